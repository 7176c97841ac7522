// Two versions of a stored row, side by side: for a row's history, and for a merge's conflicts.
import type { Settings } from '../model/parameters.ts';
import type { Words } from './catalogue.ts';
import { describeSetting } from './describe/settings.ts';
import { SETTING_NAMES } from './setting-scales.ts';

type Field = keyof Words['records']['fields'];
type Row = Partial<Record<Field, unknown>> | null;
type Stations = { id: string; name: string }[];

const ID_SHOWN = 6;

function describeField(words: Words, stations: Stations, row: Row, field: Field): string {
  const value = row?.[field];
  if (value === undefined) return '—';
  if (field === 'stationId')
    return stations.find(({ id }) => id === value)?.name ?? words.common.wholeLake;
  if (field === 'parameterSetId') {
    return value
      ? words.records.ownParameters(String(value).slice(0, ID_SHOWN))
      : words.common.methods.default;
  }
  if (field === 'date') return words.format.date(String(value));
  if (field === 'settings') {
    const own = value as Partial<Settings>;
    const texts = SETTING_NAMES.filter((name) => name in own).map(
      (name) =>
        `${words.settings.each[name].name} ${describeSetting(words, name, own[name] ?? null)}`,
    );
    return texts.join('; ') || '—';
  }
  if (value === null && field === 'driftingM2') return words.common.notMeasured;
  if (typeof value === 'boolean') return value ? words.records.yes : words.records.no;
  return typeof value === 'number' ? words.format.exact(value) : String(value ?? '') || '—';
}

/** The fields that differ. A null row is one that does not exist on that side. */
export function describeDifferences(
  words: Words,
  stations: Stations,
  before: Row,
  after: Row,
): { field: string; before: string; after: string }[] {
  return (Object.keys(words.records.fields) as Field[])
    .filter((field) => JSON.stringify(before?.[field]) !== JSON.stringify(after?.[field]))
    .map((field) => ({
      field: words.records.fields[field],
      before: describeField(words, stations, before, field),
      after: describeField(words, stations, after, field),
    }))
    .filter((difference) => difference.before !== '—' || difference.after !== '—');
}

/** Which row it is, such as "Survey, Station 1, 19 May 2022". */
export function describeRow(words: Words, stations: Stations, row: Row): string {
  const { common } = words;
  if (!row) return '';
  if ('name' in row) return `${common.station}, ${String(row.name)}`;
  const kind = 'growingM2' in row ? common.survey : 'cutM2' in row ? common.harvest : common.storm;
  return [
    kind,
    ...(['stationId', 'date'] as const).map((field) => describeField(words, stations, row, field)),
  ].join(', ');
}
