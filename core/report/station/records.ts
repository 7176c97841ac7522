// A season's surveys, harvests and storms, as tables.
import { html } from 'hono/html';
import type { Words } from '../../present/catalogue.ts';
import { harvestDetails, measured, surveyDetails } from '../../present/describe/records.ts';
import type { Printing, StationSeason } from '../contents.ts';
import { table, unbroken, type Column, type Markup } from '../markup.ts';

function section(words: Words, title: string, count: number, body: () => Markup): Markup {
  return html`<h2>${title}</h2>
    ${count > 0 ? body() : html`<p>${words.report.noneLogged}</p>`}`;
}

function surveyTable(words: Words, { surveys, station }: StationSeason): Markup {
  const { common, format, records } = words;
  const rows = surveys.map((survey) => [
    unbroken(format.date(survey.date)),
    measured(words, survey.growingM2),
    measured(words, survey.driftingM2),
    surveyDetails(words, survey, station.areaM2),
  ]);
  return table([common.date, [common.growing], [common.drifting], records.details], rows, {
    kind: 'records',
  });
}

function harvestTable(words: Words, { harvests }: StationSeason, currency: string): Markup {
  const { common, format, records, report } = words;
  type Row = (typeof harvests)[number];
  const amounts: [heading: string, (row: Row) => number | null | undefined][] = [
    [report.advisedCut, (row) => row.advised?.cutM2],
    [report.doneCut, (row) => row.cutM2],
    [report.advisedCollect, (row) => row.advised?.collectM2],
    [report.doneCollect, (row) => row.collectedM2],
  ];
  const sum = (of: (row: Row) => number | null | undefined): number | null => {
    const known = harvests.flatMap((row) => of(row) ?? []);
    return known.length > 0 ? known.reduce((a, b) => a + b) : null;
  };
  const area = (m2: number | null | undefined): string =>
    typeof m2 === 'number' ? format.area(m2) : '—';
  const rows = harvests.map((row) => [
    unbroken(format.date(row.date)),
    ...amounts.map(([, of]) => area(of(row))),
    harvestDetails(words, row, currency),
  ]);
  const effort = {
    crewHours: sum((row) => row.crewHours),
    wetWeightKg: sum((row) => row.wetWeightKg),
    cost: sum((row) => row.cost),
  };
  const total = [
    report.total,
    ...amounts.map(([, of]) => area(sum(of))),
    harvestDetails(words, effort, currency),
  ];
  const columns: Column[] = [
    common.date,
    ...amounts.map(([name]): Column => [name]),
    records.details,
  ];
  return html`${table(columns, rows, { total, kind: 'records' })}
  ${harvests.some(({ advised }) => !advised) ? html`<p class="small">${report.noAdviceStored}</p>` : ''}`;
}

function stormTable({ common, format, report }: Words, { storms }: StationSeason): Markup {
  const rows = storms.map(({ date, stationId, note }) => [
    unbroken(format.date(date)),
    stationId === null ? common.wholeLake : report.thisStation,
    note,
  ]);
  return table([common.date, report.extent, common.note], rows, { kind: 'records' });
}

export function stationRecords(words: Words, report: Printing, reported: StationSeason): Markup {
  const { kinds } = words.records;
  return html`${section(words, kinds.surveys, reported.surveys.length, () => surveyTable(words, reported))}
  ${section(words, kinds.harvests, reported.harvests.length, () => harvestTable(words, reported, report.lake.currency))}
  ${section(words, kinds.storms, reported.storms.length, () => stormTable(words, reported))}`;
}
