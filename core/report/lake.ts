import { html } from 'hono/html';
import type { Words } from '../present/catalogue.ts';
import { measured, unitsAttached } from '../present/describe/records.ts';
import type { Report, ReportedStation } from './contents.ts';
import {
  credits,
  heading,
  listedName,
  table,
  unbroken,
  type Cell,
  type Column,
  type Markup,
} from './markup.ts';

/** With more stations than this, the type shrinks, so that the summary stays on one page for longer. */
const ROOMY_STATIONS = 16;

const harvested = ({ harvests }: ReportedStation): number =>
  harvests.reduce((sum, { cutM2, collectedM2 }) => sum + cutM2 + collectedM2, 0);

const isToDo = ({ advised }: ReportedStation): boolean =>
  !('code' in advised) && !advised.done && advised.advice.kind !== 'nothing';

function adviceCell(words: Words, reported: ReportedStation): Cell {
  const { advised } = reported;
  if ('code' in advised)
    return advised.code === 'noSurvey' ? words.lake.noSurvey : words.problem(advised);
  if (advised.done) return `✓ ${words.adviceScreen.doneShort(advised.done.date)}`;
  const text = unitsAttached(words.advice.short(advised.advice, advised.areaM2));
  return isToDo(reported) ? html`<strong>${text}</strong>` : text;
}

function row(words: Words, reported: ReportedStation): Cell[] {
  const { station, latest, advised } = reported;
  const warning = 'code' in advised ? undefined : advised.warnings.at(0);
  return [
    listedName(station.name),
    latest?.surveyDate ? unbroken(words.format.date(latest.surveyDate)) : '—',
    latest ? measured(words, latest.cover.x1 * latest.areaM2) : '—',
    latest
      ? measured(words, latest.driftingMeasured ? latest.cover.x2 * latest.areaM2 : null)
      : '—',
    adviceCell(words, reported),
    words.format.area(harvested(reported)),
    warning ? words.warnings.title(warning) : '',
  ];
}

/** Said once for the lake, since it would otherwise hide behind each station's first warning. */
function demonstration(words: Words, stations: ReportedStation[]): Markup | '' {
  const warnings = stations.flatMap(({ advised }) => ('code' in advised ? [] : advised.warnings));
  const warning = warnings.find(({ code }) => code === 'demonstrationSettings');
  return warning ? html`<p>${words.warnings.message(warning, stations[0].station.areaM2)}</p>` : '';
}

/** The stations come in the order of the work list. */
export function lakeSummary(words: Words, report: Report): Markup {
  const { common, lake, format } = words;
  const { stations } = report;
  const isRoomy = stations.length <= ROOMY_STATIONS;
  const seasons = stations
    .slice(0, 1)
    .map(({ season }) =>
      words.report.forSeason(common.season(season, report.lake.seasonStartMonth)),
    );
  const columns: Column[] = [
    common.station,
    lake.lastSurvey,
    [common.growing],
    [common.drifting],
    lake.advice,
    [words.report.harvested],
    lake.attention,
  ];
  const rows = stations.map((reported) => row(words, reported));
  const total = [
    words.report.total,
    '',
    '',
    '',
    '',
    format.area(stations.map(harvested).reduce((a, b) => a + b, 0)),
    '',
  ];
  return html`<section class="sheet">
    ${heading(words, report, words.report.kinds.lake, report.lake.name, [words.report.madeOn(report.date), ...seasons])}
    <div class="answer">
      <p class="headline">
        ${stations.length > 0 ? lake.summary(stations.filter(isToDo).length, stations.length) : common.noStations}
      </p>
      <p>${lake.lead} ${words.report.onStrips}</p>
    </div>
    ${table(columns, rows, { total, kind: isRoomy ? 'summary' : 'dense' })}
    ${demonstration(words, stations)}
    <p class="small">${words.report.methodText.at(-1)}</p>
    ${credits(words, report)}
  </section>`;
}
