// A form's repeat group is exported as a sheet of its own, and its date stays behind on the parent's sheet.
import { type Cell, checkSize, plain, type Row, type Table, textOf } from '../cells.ts';
import { isFormMetadata, roleOf } from '../layout/header-words.ts';
import type { Sheet } from './grid.ts';

/** The child's column and the parent's, as KoboToolbox, ODK, ArcGIS and Epicollect name them. */
const LINKS = [
  ['_parent_index', '_index'],
  ['_submission__uuid', '_uuid'],
  ['_submission__id', '_id'],
  ['parent_key', 'key'],
  ['parentglobalid', 'globalid'],
  ['parentrowid', 'uniquerowid'],
  ['ec5_branch_owner_uuid', 'ec5_uuid'],
  ['ec5_parent_uuid', 'ec5_uuid'],
];

/** A sheet with its first rows. */
export interface Opened {
  sheet: Sheet;
  head: Row[];
  /** The sheets that lend it columns, nearest first. */
  parents: string[];
}

const headersOf = (rows: Row[]): string[] => rows.at(0)?.cells.map(textOf) ?? [];

/** Each row with its parent's cells, under those headers that say something new. */
function joined(child: Table, parent: Table, [from, to]: number[]): Table {
  const own = headersOf(child.rows);
  const roles = new Set(
    own.filter((header) => !isFormMetadata(header)).map((header) => roleOf(header)),
  );
  const lent = headersOf(parent.rows).flatMap((header, at) => {
    const role = roleOf(header);
    return own.includes(header) || (role && roles.has(role)) ? [] : at;
  });
  checkSize(0, child.rows.length * (own.length + lent.length));
  const byKey = new Map(parent.rows.map((row) => [textOf(row.cells[to]), row]));
  const rows = child.rows.map((row, at) => {
    const above = at === 0 ? parent.rows[0] : byKey.get(textOf(row.cells[from]));
    const cells: Cell[] = own.map((_, index) => row.cells[index] ?? '');
    return { ...row, cells: cells.concat(lent.map((index) => above?.cells[index] ?? '')) };
  });
  return { ...child, rows };
}

/** The sheet with its parent's columns, where it lacks a date or a station of its own. */
export function withParent(child: Opened, others: Opened[]): Opened {
  const headers = headersOf(child.head);
  const roles = headers.filter((header) => !isFormMetadata(header)).map((header) => roleOf(header));
  if (roles.includes('date') && roles.includes('station')) return child;
  const valueAt = (header: string): string =>
    textOf(child.head.at(1)?.cells[headers.map(plain).indexOf(header)]);
  // Kobo numbers every sheet's rows from 1, and names the parent's sheet.
  const isNamed = ({ sheet }: Opened): boolean =>
    sheet.name !== '' && valueAt('_parent_table_name').startsWith(sheet.name);
  for (const [from, to] of LINKS.filter(([from]) => valueAt(from) !== '')) {
    const keyIn = ({ head }: Opened): number => headersOf(head).map(plain).indexOf(to);
    const holders = others.filter((other) => other !== child && keyIn(other) >= 0);
    const found =
      holders.findLast(isNamed) ??
      holders.find((other) =>
        other.head.some(({ cells }) => textOf(cells[keyIn(other)]) === valueAt(from)),
      ) ??
      holders.at(0);
    if (!found) continue;
    const parent = withParent(
      found,
      others.filter((other) => other !== child),
    );
    const keys = [headers.map(plain).indexOf(from), keyIn(found)];
    const read: Sheet['read'] = (limit) =>
      joined(child.sheet.read(limit), parent.sheet.read(10 * limit), keys);
    return {
      sheet: { ...child.sheet, read },
      head: read(child.head.length).rows,
      parents: [found.sheet.name, ...parent.parents],
    };
  }
  return child;
}
