import type { CellFault } from '../../records/problems/import.ts';
import { type Row, type Table, textOf } from '../cells.ts';
import type { Header } from '../layout/header.ts';
import { coverColumns, type Layout } from '../layout/layout.ts';

/** `endsEarly`: the row's last cover cells are left off, as people and some programs do. */
export type Raggedness = Extract<CellFault['code'], 'extraCells' | 'missingCells'> | 'endsEarly';

/** Makes the test for rows of a text file whose cells may have slipped out of their columns. */
export function raggednessTest(
  table: Table,
  header: Header,
  layout: Layout,
): (row: Row) => Raggedness | null {
  const { separator, rows, endsAbruptly } = table;
  if (separator === null) return () => null;
  const body = rows.slice(header.bodyAt);
  const covers = coverColumns(layout).map(({ index }) => index);
  const [firstCover, lastCover] =
    covers.length > 0 ? [Math.min(...covers), Math.max(...covers)] : [-1, -1];
  const area = layout.fields.area?.index ?? -1;
  const inUse = Object.values(layout.fields).map((column) => column?.index ?? -1);
  const lastNamed = header.columns.findLastIndex(({ own, above }) => own !== '' || above !== '');
  // The cells that a row needs, and the cells that the header's own line has.
  const needed = Math.max(lastNamed, lastCover, ...inUse) + 1;
  const spelledOut = header.rows.length > 0 ? header.rows : body.slice(0, 1);
  const width = Math.max(needed, ...spelledOut.map(({ cells }) => cells.length));

  const full = body.filter(({ cells }) => cells.length >= needed);
  const leastLength = full.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const spellsOutBlanks = full.some(({ cells }) => cells[needed - 1] === '');
  const areas = new Set(full.map(({ cells }) => cells[area]));
  const maySplitNumber = ({ cells }: Row, at: number): boolean =>
    separator === ',' &&
    /^\d+$/.test(textOf(cells[at])) &&
    /^\d+(?:\.\d+)? ?%?$/.test(textOf(cells[at + 1]));

  // 12,5 before an empty last cell pushes out nothing but that cell, and so looks like a program's
  // closing separator. It is taken for one only if every row has it, and some row cannot be 12,5.
  const endsWithSeparator =
    leastLength > width &&
    !full.every((row) => covers.some((at) => maySplitNumber(row, at) && row.cells[at + 1] !== '0'));

  const hasExtraCells = (row: Row): boolean =>
    row.cells.slice(width).some((cell) => cell !== '') ||
    maySplitNumber(row, needed - 1) ||
    (row.cells.length > (endsWithSeparator ? leastLength : width) &&
      [area, ...covers].some((at) => maySplitNumber(row, at)));

  const hasMissingCells = (row: Row): boolean => {
    const { cells } = row;
    const isCutOff = endsAbruptly && row === body.at(-1) && full.length === body.length - 1;
    const hasSlipped = spellsOutBlanks || (full.length > 0 && !areas.has(cells[area]));
    if (cells.length <= firstCover || separator === ' ') return true;
    return (isCutOff && full.length > 0) || (cells.length <= lastCover && hasSlipped);
  };

  return (row) => {
    if (row.cells.length > needed) return hasExtraCells(row) ? 'extraCells' : null;
    if (row.cells.length === needed) return null;
    if (hasMissingCells(row)) return 'missingCells';
    return row.cells.length <= lastCover ? 'endsEarly' : null;
  };
}
