// The sheet that goes on the boat: a blank form, and each station's harvest for any cover.
import { html } from 'hono/html';
import { lookupTable } from '../advice/index.ts';
import type { Words } from '../present/catalogue.ts';
import { LOOKUP_LEVELS } from '../present/charts/cover-map.ts';
import { measured } from '../present/describe/records.ts';
import { describeLookup } from '../present/describe/advice.ts';
import type { Report, ReportedStation } from './contents.ts';
import { credits, heading, listedName, table, type Markup } from './markup.ts';

const SPARE_ROWS = 2;

function blankForm(words: Words, report: Report): Markup {
  const { common, format } = words;
  const amounts = [common.growing, common.drifting, common.cut, common.collected].map((name) =>
    common.inUnit(name, 'm²'),
  );
  const blanks = [...amounts, common.note].map(() => '');
  const rows = report.stations.map(({ station, latest }) => [
    html`<strong>${listedName(station.name)}</strong><br />${measured(words, station.areaM2)}`,
    latest?.surveyDate
      ? html`${format.date(latest.surveyDate)}<br />${common.growing}
          ${measured(words, latest.cover.x1 * latest.areaM2)}`
      : '',
    ...blanks,
  ]);
  const spare = Array.from({ length: SPARE_ROWS }, () => ['', '', ...blanks]);
  return html`<section class="sheet">
    ${heading(words, report, words.report.kinds.field, report.lake.name, [words.report.madeOn(report.date)])}
    <p class="blanks">
      <span>${common.date}</span><span>${common.observer}</span
      ><span>${words.report.stormsSince}</span>
    </p>
    ${table([common.station, words.round.previous, ...amounts, common.note], [...rows, ...spare], { kind: 'form' })}
    <div class="whole">
      <h2>${words.report.howToLookUp}</h2>
      <ul>
        ${words.report.lookUpSteps.map((step) => html`<li>${step}</li>`)}
      </ul>
      ${credits(words, report)}
    </div>
  </section>`;
}

function lookup(words: Words, { station, policy, parameters, advised }: ReportedStation): Markup {
  const title = html`<h2>${listedName(station.name)}</h2>`;
  if (!policy)
    return html`${title}
      <p>${words.problem({ code: 'notConverged' })}</p>`;
  const { levels, rows } = lookupTable(policy, LOOKUP_LEVELS);
  const amounts = levels.map((level) => words.format.amount(level * station.areaM2));
  // Warnings about the last survey are left out: the crew is about to make a new one.
  const lasting = ['dieBack', 'failedChecks', 'parametersOutOfDate', 'demonstrationSettings'];
  const warnings =
    'code' in advised ? [] : advised.warnings.filter(({ code }) => lasting.includes(code));
  const facts = [
    words.report.parametersFrom(words.common.methods[parameters.method]),
    ...warnings.map((warning) => words.warnings.title(warning)),
  ];
  const body = rows.map(
    (cells, i1) =>
      html`<tr>
        <th scope="row">${amounts[i1]}</th>
        ${cells.map((cell) => html`<td class="${cell.abrupt ? 'abrupt' : ''}">${describeLookup(words, cell, station.areaM2)}</td>`)}
      </tr>`,
  );
  return html`<div class="whole">
    ${title}
    <p class="small">
      ${words.charts.lookupCaption} ${words.report.abruptKey}<br />${facts.join(' · ')}
    </p>
    <table class="lookup">
      <thead>
        <tr>
          <th rowspan="2">${words.common.inUnit(words.common.growing, 'm²')}</th>
          <th colspan="${amounts.length}">${words.charts.driftingAxis}</th>
        </tr>
        <tr>
          ${amounts.map((amount) => html`<th scope="col">${amount}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}

export function fieldSheet(words: Words, report: Report): Markup {
  const tables = report.stations.map((reported) => lookup(words, reported));
  return html`${blankForm(words, report)}
  ${tables.length > 0 ? html`<section class="sheet lookups">${tables}</section>` : ''}`;
}
