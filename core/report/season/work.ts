// The season's work: its totals against the cap, by month and station, and where it was taken.
import { html } from 'hono/html';
import type { Words } from '../../present/catalogue.ts';
import { withCurrency } from '../../present/formats.ts';
import { stationKey } from '../../records/text.ts';
import type { SeasonSummary } from '../contents.ts';
import { figures, table, unbroken, type Cell, type Column, type Markup } from '../markup.ts';
import { entryOf, MEASURES, tally, type Entry, type Measure, type Tally } from './ledger.ts';

function amount({ format }: Words, of: Tally, measure: Measure, currency: string): string {
  const { value, isEstimated, isPartial } = of[measure];
  if (value === null) return '—';
  const text =
    measure === 'money' ? withCurrency(format.number(value), currency) : format.fixed(value, 1);
  return `${isEstimated ? '≈ ' : ''}${text}${isPartial ? ' +' : ''}`;
}

const byMonth = (entries: Entry[]): [string, Entry[]][] =>
  [...Map.groupBy(entries, ({ month }) => month)].sort(([a], [b]) => a.localeCompare(b));

const entriesOf = ({ stations }: SeasonSummary): Entry[] =>
  stations.flatMap((station) => station.harvests.map((harvest) => entryOf(station, harvest)));

export function totals(words: Words, summary: SeasonSummary, currency: string): Markup {
  const { seasonReport: season, format } = words;
  const all = tally(entriesOf(summary));
  const { capM2 } = summary;
  const known = MEASURES.filter((measure) => all[measure].value !== null);
  const cap =
    capM2 === null
      ? ''
      : html`<p>
          ${all.cutM2 > capM2 ? html`<strong>${season.overCap(all.cutM2 - capM2, capM2)}</strong>` : season.underCap(capM2 - all.cutM2, capM2)}
        </p>`;
  return html`<p class="headline">
      ${all.count === 0 ? season.noWork : season.headline(all.count, format.area(all.cutM2), format.area(all.collectedM2))}
    </p>
    ${figures(known.map((measure) => [season.measures[measure], amount(words, all, measure, currency)]))}
    ${cap}`;
}

export function workTables(words: Words, summary: SeasonSummary, currency: string): Markup | '' {
  const { seasonReport: season, common, format, report } = words;
  const entries = entriesOf(summary);
  if (entries.length === 0) return '';
  const columns: Column[] = [
    [season.harvests],
    [common.inUnit(common.cut, 'm²')],
    [common.inUnit(common.collected, 'm²')],
    ...MEASURES.map((measure): Column => [season.measures[measure]]),
  ];
  const cells = (some: Entry[]): string[] => {
    const all = tally(some);
    const counts = [all.count, all.cutM2, all.collectedM2].map((value) => format.number(value));
    return [...counts, ...MEASURES.map((measure) => amount(words, all, measure, currency))];
  };
  const { capM2 } = summary;
  const capUsed = (until: string): string[] =>
    capM2
      ? [format.percent(tally(entries.filter(({ month }) => month <= until)).cutM2 / capM2)]
      : [];
  const months = byMonth(entries).map(([month, some]) => [
    unbroken(format.monthAndYear(month)),
    ...cells(some),
    ...capUsed(month),
  ]);

  const stations = summary.stations.flatMap((station): Cell[][] => {
    const own = station.harvests.map((harvest) => entryOf(station, harvest));
    const parts = byMonth(own).map(([month, some]) => [
      unbroken(format.monthAndYear(month)),
      ...cells(some),
    ]);
    const name = html`<strong>${station.station.name}</strong>`;
    if (parts.length <= 1) return parts.map((part) => [name, ...part]);
    const whole = [season.wholeSeason, ...cells(own)].map((cell) => html`<strong>${cell}</strong>`);
    return [[name, ...whole], ...parts.map((part) => ['', ...part])];
  });
  const sites = [
    ...Map.groupBy(entries, ({ disposalSite }) => stationKey(disposalSite)).values(),
  ].map((some) => [some[0].disposalSite || season.noSite, ...cells(some).slice(0, 4)]);
  const all = tally(entries);
  const key = [
    season.overManaged,
    MEASURES.some((measure) => all[measure].isEstimated) && season.estimatedKey,
    MEASURES.some((measure) => all[measure].isPartial) && season.partialKey,
  ];
  return html`<h2>${season.byMonth}</h2>
    ${table([season.month, ...columns, ...(capM2 ? [[season.capUsed] as Column] : [])], months, { total: [report.total, ...cells(entries), ...(capM2 ? [''] : [])] })}
    <p class="small">${key.filter(Boolean).join(' ')}</p>
    <h2>${season.byStation}</h2>
    ${table([common.station, season.month, ...columns], stations)}
    <h2>${season.disposal}</h2>
    ${table([season.site, ...columns.slice(0, 4)], sites)}`;
}
