// How the import's messages point to cells, rows and names.
import type { CellPlace } from '../../records/problems/import.ts';
import { FORMATS } from '../formats.ts';

type Place = CellPlace & { sheet?: string };

const { en: fe, ja: fj } = FORMATS;
const LISTED = 15;

export function listEn(names: string[]): string {
  const shown = names.slice(0, LISTED).map((name) => `“${name}”`);
  return fe.list(names.length > LISTED ? [...shown, `${names.length - LISTED} more`] : shown);
}

export function listJa(names: string[]): string {
  const shown = names.slice(0, LISTED).map((name) => `「${name}」`);
  return shown.join('') + (names.length > LISTED ? `ほか${names.length - LISTED}件` : '');
}

export const at = ({ row, column, sheet }: Place): string =>
  `${sheet ? `Sheet “${sheet}”, row` : 'Row'} ${row}, column “${column}”:`;
export const cell = (place: Place): string => `${at(place)} “${place.value}”`;
export const tally = ({ count, row }: { count: number; row: number }): string =>
  count === 1 ? `1 (row ${row})` : `${fe.number(count)} (the first in row ${row})`;

export const atJa = ({ row, column, sheet }: Place): string =>
  `${sheet ? `シート「${sheet}」の` : ''}${row}行目の列「${column}」`;
export const cellJa = (place: Place): string => `${atJa(place)}の「${place.value}」`;
export const tallyJa = ({ count, row }: { count: number; row: number }): string =>
  count === 1 ? `（1件、${row}行目）` : `（${fj.number(count)}件、最初は${row}行目）`;
