import { IMPORT_FIELDS, type ImportField } from '../../records/import/choices.ts';
import type { ColumnRole } from '../../records/import/reading.ts';
import { columnLetter, plain, type Row, textOf } from '../cells.ts';
import type { Findings } from '../findings.ts';
import { M2_PER_UNIT } from '../values/units.ts';
import { type Column, withoutUnit } from './columns.ts';

/** Null: the user says that there is no such column. */
export type Fields = Partial<Record<ColumnRole, Column | null>>;

export function namesOf(columns: Column[]): string[] {
  return columns.map(({ name }) => name);
}

function columnNamed(columns: Column[], header: string): Column | undefined {
  const wanted = plain(header);
  const tests: ((column: Column) => boolean)[] = [
    ({ name }) => name === header,
    ({ name }) => plain(name) === wanted,
    ({ own }) => plain(own) === wanted,
    ({ own }) => plain(withoutUnit(own)) === wanted,
    ({ above }) => plain(above) === wanted,
    ({ index }) => columnLetter(index) === header,
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length === 1)?.[0];
}

/** The columns that the user has named, now or for this layout before. */
export function chosenFields(columns: Column[], findings: Findings): Fields {
  const fields: Fields = {};
  const ownerOf = (column: Column): ImportField | undefined =>
    IMPORT_FIELDS.find((field) => fields[field] === column);
  for (const field of IMPORT_FIELDS) {
    const header = findings.given.columns?.[field];
    if (header === undefined) continue;
    const column = header === null ? null : columnNamed(columns, header);
    const otherField = column ? ownerOf(column) : undefined;
    if (column === undefined) {
      findings.ask({ code: 'noSuchColumn', field, header: `${header}`, headers: namesOf(columns) });
    } else if (column && otherField) {
      findings.ask({ code: 'columnUsedTwice', field, otherField, header: column.name });
    }
    fields[field] = column ?? null;
  }
  for (const field of IMPORT_FIELDS) {
    const header = findings.remembered.columns?.[field];
    if (header === undefined || field in fields) continue;
    const column = header === null ? null : columnNamed(columns, header);
    if (column === undefined || (column && ownerOf(column))) continue;
    fields[field] = column;
    findings.recalled.add('columns');
  }
  return fields;
}

/** Whether two rows with one `inner` value have different `outer` values. */
function splits(outer: Column, inner: Column, body: Row[]): boolean {
  const seen = new Map<string, string>();
  return body.some(({ cells }) => {
    const [name, place] = [textOf(cells[inner.index]), textOf(cells[outer.index])];
    if (name === '' || place === '') return false;
    if (!seen.has(name)) seen.set(name, place);
    return seen.get(name) !== place;
  });
}

/** The best candidates for a role: more than one where the headers do not settle it. */
function rivalsFor(role: ColumnRole, free: Column[], body: Row[]): Column[] {
  const candidates = free.filter(({ match }) => match?.role === role);
  const top = Math.max(...candidates.map(({ match }) => match?.rank ?? 0));
  const best = candidates.filter(({ match }) => match?.rank === top);
  if (role === 'station' && best.length === 1) {
    // "Station 1" at two sites, or two transects at one site, may be one station or two.
    return candidates.filter((column) => column === best[0] || splits(column, best[0], body));
  }
  if (role === 'observer' || role === 'note') return best.slice(0, 1);
  // The same cover as an area and as a percentage: the area is the measurement.
  const areas = best.filter(({ unit }) => unit && M2_PER_UNIT[unit]);
  return areas.length === 1 && best.every(({ unit }) => unit) ? areas : best;
}

/** Gives each of these roles, unless the user has, the free column whose header names it. */
export function matchFields(
  fields: Fields,
  roles: ColumnRole[],
  table: { columns: Column[]; body: Row[] },
  findings: Findings,
): void {
  for (const role of roles.filter((role) => !(role in fields))) {
    const taken = Object.values(fields);
    const free = table.columns.filter((column) => !taken.includes(column));
    const rivals = rivalsFor(role, free, table.body);
    const field = IMPORT_FIELDS.find((field) => field === role);
    if (rivals.length > 1 && field) {
      findings.ask({ code: 'severalColumns', field, headers: namesOf(rivals) });
    } else if (rivals.length > 0) {
      fields[role] = rivals[0];
    }
  }
}
