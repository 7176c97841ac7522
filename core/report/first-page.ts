// Page one of a station's report, which stands alone.
import { html } from 'hono/html';
import { policyMap } from '../advice/index.ts';
import { curvesOf } from '../calibration/index.ts';
import type { Words } from '../present/catalogue.ts';
import { HARVEST_PARTS, MAP_CELLS, policyChart } from '../present/charts/cover-map.ts';
import { LIGHT } from '../present/charts/palette.ts';
import { seasonChart } from '../present/charts/season.ts';
import { measured, unitsAttached } from '../present/describe/records.ts';
import { describeBasis, describeDone, describeQuantities } from '../present/describe/advice.ts';
import type { Report, ReportedStation } from './contents.ts';
import { chart, heading, type Markup } from './markup.ts';

export const MAIN_WARNINGS = 3;

function answer(
  words: Words,
  report: Report,
  { advised, settings, station }: ReportedStation,
): Markup {
  if ('code' in advised) return html`<div class="answer"><p>${words.problem(advised)}</p></div>`;
  const { advice, areaM2, done, warnings } = advised;
  const explanation = [
    advice.kind === 'nothing' ? '' : words.advice.left(advice, areaM2),
    describeQuantities(words, advised.quantities, station.managedAreaM2, report.lake.currency),
    ...advice.binding.map((limit) => words.advice.binding(limit, settings, areaM2)),
    ...advice.why.map((reason) => words.advice.why(reason, areaM2)),
  ];
  return html`<div class="answer">
      ${done ? html`<p><strong>✓ ${describeDone(words, done)}</strong> ${words.adviceScreen.doneHint}</p>` : ''}
      <p class="headline">${unitsAttached(words.advice.headline(advice, areaM2))}</p>
      <p>${unitsAttached(explanation.join(' '))}</p>
      <p class="small">${describeBasis(words, advised)}</p>
    </div>
    <ul class="warnings">
      ${warnings.slice(0, MAIN_WARNINGS).map(
        (warning) =>
          html`<li>
            <strong>${words.warnings.title(warning)}:</strong>
            ${words.warnings.message(warning, areaM2)}
          </li>`,
      )}
    </ul>`;
}

function seasonFigure(words: Words, reported: ReportedStation): Markup {
  const { station, settings, history, parameters, surveys, harvests, storms } = reported;
  if (surveys.length === 0) return html`<p>${words.report.noSurveys}</p>`;
  const active = curvesOf(history, parameters.growth, parameters.calibration);
  const data = {
    areaM2: station.areaM2,
    target: settings.target,
    surveys,
    harvests,
    active,
    proposed: null,
  };
  const option = seasonChart(
    { words, palette: LIGHT },
    { ...data, storms: storms.map(({ date }) => date) },
  );
  return chart(words.growth.chart, option, 800, 250);
}

function maps(words: Words, { policy, advised, station }: ReportedStation): Markup | '' {
  if (!policy) return '';
  const { advice, areaM2 } = 'code' in advised ? { advice: null, areaM2: station.areaM2 } : advised;
  const map = policyMap(policy, MAP_CELLS);
  const figures = HARVEST_PARTS.map((part) =>
    chart(
      words.charts.maps[part],
      policyChart({ words, palette: LIGHT }, { map, part, areaM2, advice }),
      420,
      270,
    ),
  );
  return html`<div class="whole">
    <div class="pair">${figures}</div>
    <p class="small">${advice ? words.adviceScreen.mapHint : ''}</p>
  </div>`;
}

export function firstPage(words: Words, report: Report, reported: ReportedStation): Markup {
  const { station, season } = reported;
  const facts = [
    words.report.madeOn(report.date),
    words.report.forSeason(words.common.season(season, report.lake.seasonStartMonth)),
    `${words.common.strip} ${measured(words, station.areaM2)}`,
  ];
  return html`<section class="sheet">
    ${heading(words, report, words.report.kinds.station, station.name, facts)}
    ${answer(words, report, reported)} ${seasonFigure(words, reported)} ${maps(words, reported)}
  </section>`;
}
