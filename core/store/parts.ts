// A row as the parts that can be changed apart from each other, such as one setting or one closure.
import { isDeepStrictEqual } from 'node:util';
import { NO_SITE, type Closure } from '../records/site.ts';
import { UNTOLD_FACTS, type FactName } from './facts.ts';
import type { AnyRow, TableName } from './rows.ts';

type Fields = Record<string, unknown>;

/** A part that was left blank is absent. 0 and false are values. */
export type Parts = Map<string, unknown>;

/** The part of a record that says what was found or done, where and when. */
export const OBSERVATION = 'observation';

/** Fields that mean something only together. */
const GROUPS: { [Name in TableName]?: Record<string, string[]> } = {
  stations: { position: ['latitude', 'longitude'] },
  surveys: {
    [OBSERVATION]: [
      'stationId',
      'date',
      'afterHarvest',
      'areaM2',
      'growingM2',
      'driftingM2',
      'observer',
    ],
  },
  harvests: { [OBSERVATION]: ['stationId', 'date', 'areaM2', 'cutM2', 'collectedM2'] },
  storms: { [OBSERVATION]: ['stationId', 'date'] },
};
/** Objects whose every key is a part. */
const KEYED = ['settings', 'prices'];
/** Work is priced by the one or the other. */
const WORK_PRICES = ['hour', 'm2'];
const TEXTS = ['note', 'method', 'disposalSite'];

const closureKey = ({ from, to, everyYear, reason }: Closure): string =>
  JSON.stringify([from, to, everyYear, reason]);

/** A fact is laid out like a station's field of the same name. */
function fieldsOf(row: AnyRow): Fields {
  return 'value' in row ? { [row.id]: row.value } : { ...row, id: null };
}

function blankFor(table: TableName, field: string): unknown {
  if (table === 'facts') return structuredClone(UNTOLD_FACTS[field as FactName]);
  if (KEYED.includes(field)) return {};
  if (table === 'stations' && field in NO_SITE)
    return structuredClone(NO_SITE[field as 'closures']);
  return TEXTS.includes(field) ? '' : null;
}

/** Null for a row that is no record. */
export function observationOf(table: TableName, row: AnyRow): unknown[] | null {
  return GROUPS[table]?.[OBSERVATION]?.map((field) => Reflect.get(row, field)) ?? null;
}

export function partsOf(table: TableName, row: AnyRow): Parts {
  const fields = fieldsOf(row);
  const groups = Object.entries(GROUPS[table] ?? {});
  const parts: Parts = new Map();
  for (const [field, value] of Object.entries(fields)) {
    const [group, members] = groups.find(([, names]) => names.includes(field)) ?? [field, [field]];
    if (KEYED.includes(field)) {
      for (const [key, one] of Object.entries(value as Fields)) {
        const name = `${field}.${WORK_PRICES.includes(key) ? 'work' : key}`;
        parts.set(name, { ...(parts.get(name) as Fields), [key]: one });
      }
    } else if (field === 'closures') {
      for (const one of value as Closure[]) parts.set(`${field}.${closureKey(one)}`, one);
    } else if (!isDeepStrictEqual(value, blankFor(table, field))) {
      parts.set(group, Object.fromEntries(members.map((name) => [name, fields[name]])));
    }
  }
  return parts;
}

/** The row that has these parts, and is otherwise blank. `like` gives its id and its fields. */
export function rowOf(table: TableName, like: AnyRow, parts: Parts): AnyRow {
  const names = Object.keys(fieldsOf(like));
  const fields: Fields = Object.fromEntries(names.map((name) => [name, blankFor(table, name)]));
  for (const [name, part] of parts) {
    const [field] = name.split('.');
    if (KEYED.includes(field)) Object.assign(fields[field] as Fields, part);
    else if (field === 'closures') (fields[field] as unknown[]).push(part);
    else Object.assign(fields, part);
  }
  const row = table === 'facts' ? { value: fields[like.id] } : fields;
  return { ...row, id: like.id } as AnyRow;
}
