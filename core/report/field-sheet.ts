// The sheet that goes on the boat: a blank form, and each station's thresholds for the day.
import { html } from 'hono/html';
import { boatRules, type BoatRules, type WorkRule } from '../plan/boat-rules.ts';
import type { Words } from '../present/catalogue.ts';
import { measured, unitsAttached } from '../present/describe/records.ts';
import type { FieldStation, Printing } from './contents.ts';
import { credits, heading, table, type Markup } from './markup.ts';

const SPARE_ROWS = 2;

function blankForm(words: Words, print: Printing, stations: FieldStation[]): Markup {
  const { common, format } = words;
  const amounts = [common.growing, common.drifting, common.cut, common.collected].map((name) =>
    common.inUnit(name, 'm²'),
  );
  const blanks = [...amounts, common.note].map(() => '');
  const rows = stations.map(({ station, latest }) => [
    html`<strong>${station.name}</strong><br />${measured(words, station.areaM2)}`,
    latest?.surveyDate
      ? html`${format.date(latest.surveyDate)}<br />${common.growing}
          ${format.area(latest.cover.x1 * latest.areaM2)}`
      : '',
    ...blanks,
  ]);
  const spare = Array.from({ length: SPARE_ROWS }, () => ['', '', ...blanks]);
  return html`<section class="sheet">
    ${heading(words, print, words.report.kinds.field, print.lake.name, [words.report.forDay(print.date)])}
    <p class="blanks">
      <span>${common.date}</span><span>${common.observer}</span
      ><span>${words.report.stormsSince}</span>
    </p>
    ${table([common.station, words.report.previousSurvey, ...amounts, common.note], [...rows, ...spare], { kind: 'form' })}
    <p>${words.report.howToFill}</p>
    ${credits(words, print)}
  </section>`;
}

function ruleLines({ report: { boat }, format }: Words, rules: BoatRules, areaM2: number): Markup {
  const amount = (share: number): string => format.amount(share * areaM2);
  const area = (share: number): string => unitsAttached(format.area(share * areaM2));
  function lines(work: 'cut' | 'collect', rule: WorkRule | null): Markup {
    if (!rule) return html`<p>${boat[work].never}</p>`;
    const { examples, stops } = rule;
    const upTo = stops ? area(examples[examples.length - 1].found) : null;
    const amounts = examples.map(({ found, removed }) =>
      amount(removed) === amount(found) ? boat.all : amount(removed),
    );
    const isAll = amounts.every((text) => text === boat.all);
    return html`<p><strong>${boat[work].from(area(examples[0].found), upTo, isAll)}</strong></p>
      ${
        isAll
          ? ''
          : html`<table>
              <tr>
                <th scope="row">${boat[work].found}</th>
                ${examples.map(({ found }) => html`<td>${amount(found)}</td>`)}
              </tr>
              <tr>
                <th scope="row">${boat[work].removed}</th>
                ${amounts.map((text) => html`<td>${text}</td>`)}
              </tr>
            </table>`
      }`;
  }
  if (!rules.cut && !rules.collect) return html`<p>${boat.surveyOnly}</p>`;
  return html`${lines('cut', rules.cut)} ${lines('collect', rules.collect)}
  ${rules.otherwiseFrom === null ? '' : html`<p class="aside">${boat.otherwise(area(rules.otherwiseFrom))}</p>`}`;
}

function card(
  words: Words,
  { station, expected, policy, allowance, standIns }: FieldStation,
): Markup {
  function rules(): Markup {
    if (allowance.closed) return html`<p>${words.plan.closed(allowance.closed)}</p>`;
    if (!policy) return html`<p class="aside">${words.report.boat.noAdvice}</p>`;
    return ruleLines(words, boatRules(policy, allowance, expected), station.areaM2);
  }
  return html`<div class="whole card">
    <h3>${station.name}</h3>
    ${rules()}
    ${standIns.map((what) => html`<p class="small">${words.report.boat.standIns[what]}</p>`)}
  </div>`;
}

export function fieldSheet(words: Words, print: Printing, stations: FieldStation[]): Markup {
  const cap = stations.at(0)?.allowance.cap;
  const cards = html`<section class="sheet">
    <h2>${words.report.boat.title(print.date)}</h2>
    <p>${words.report.boat.key} ${cap ? words.plan.capLeft(cap) : ''}</p>
    <div class="cards">${stations.map((station) => card(words, station))}</div>
  </section>`;
  return html`${blankForm(words, print, stations)} ${stations.length > 0 ? cards : ''}`;
}
