import { html } from 'hono/html';
import { policyMap } from '../../advice/index.ts';
import { curvesOf } from '../../calibration/index.ts';
import { dayOfYear } from '../../model/season.ts';
import type { Words } from '../../present/catalogue.ts';
import { HARVEST_PARTS, MAP_CELLS, policyChart } from '../../present/charts/cover-map.ts';
import { LIGHT } from '../../present/charts/palette.ts';
import { seasonChart } from '../../present/charts/season.ts';
import { policyOn } from '../../solver/index.ts';
import type { Printing, ReportedStation } from '../contents.ts';
import { chart, credits, type Markup } from '../markup.ts';
import { growthAndSettings } from './basis.ts';
import { firstPage } from './first-page.ts';
import { stationRecords } from './records.ts';

function fitThroughSeason(words: Words, reported: ReportedStation): Markup | '' {
  const { station, settings, history, parameters, surveys, harvests, storms } = reported;
  if (surveys.length === 0) return '';
  const data = {
    areaM2: station.areaM2,
    target: settings.target,
    surveys,
    harvests,
    storms: storms.map(({ date }) => date),
    active: curvesOf(history, parameters.growth, parameters.calibration),
    proposed: null,
  };
  return chart(words.report.fitChart, seasonChart({ words, palette: LIGHT }, data), 760, 230);
}

function policyMaps(
  words: Words,
  { date }: Printing,
  { year, advised, station }: ReportedStation,
): Markup | '' {
  if (!year) return '';
  const isKnown = !('code' in advised) && advised.verdict !== 'surveyFirst';
  const { advice, areaM2 } = isKnown ? advised : { advice: null, areaM2: station.areaM2 };
  const map = policyMap(policyOn(year, dayOfYear(date)), MAP_CELLS);
  const maps = HARVEST_PARTS.map((part) =>
    chart(
      words.charts.maps[part],
      policyChart({ words, palette: LIGHT }, { map, part, areaM2, advice }),
      400,
      260,
    ),
  );
  return html`<div class="whole">
    <h2>${words.report.otherCovers(date)}</h2>
    <div class="pair">${maps}</div>
  </div>`;
}

export function stationReport(words: Words, print: Printing, reported: ReportedStation): Markup {
  const season = words.common.season(reported.season, print.lake.seasonStartMonth);
  return html`${firstPage(words, print, reported)}
    <section class="sheet">
      <h2>${words.report.forSeason(season)}</h2>
      ${fitThroughSeason(words, reported)} ${stationRecords(words, print, reported)}
      ${policyMaps(words, print, reported)} ${growthAndSettings(words, print, reported)}
      <div class="whole">
        <h2>${words.report.method}</h2>
        ${words.report.methodText.map((paragraph) => html`<p>${paragraph}</p>`)}
        ${credits(words, print)}
      </div>
    </section>`;
}
