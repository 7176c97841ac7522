// Where cells copied from a spreadsheet belong in a grid of stations.
import { stationKey } from './text.ts';

export interface Grid {
  /** Each row's station. */
  names: string[];
  /** Each column's heading, with any unit in brackets. */
  headings: string[];
}

export interface Place {
  row: number;
  column: number;
}

export type Pasted =
  | { cells: (Place & { text: string })[]; leftOver: string[]; otherUnit?: never }
  /** A pasted heading whose unit is not the grid's. Nothing is placed. */
  | { otherUnit: string };

/** A spreadsheet quotes a cell that holds a tab or a line break. */
function rowsOf(text: string): string[][] {
  const unquoted = text.replace(/(?<=^|\t)"((?:[^"]|"")*)"(?=\t|$)/gm, (_, cell: string) =>
    cell.replaceAll('""', '"').replace(/\s+/g, ' '),
  );
  const lines = unquoted.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
  return lines.map((line) => line.split('\t').map((cell) => cell.trim()));
}

const isWord = (cell: string): boolean => /^\p{L}/u.test(cell);

function headingParts(heading: string): { name: string; unit: string } {
  const [name, unit = ''] = stationKey(heading.normalize('NFKC')).split(/[()]/);
  return { name: name.trim(), unit: unit.trim() };
}

/** Names that are numbers could be amounts, so they count only in the grid's own order. */
function startsWithNames(rows: string[][], keys: string[], at: Place): boolean {
  const firsts = rows.map(([first]) => stationKey(first));
  if (rows.every((row) => row.length === 1)) return false;
  if (firsts.some((key) => !/^[\d.,]*$/.test(key) && keys.includes(key))) return true;
  return rows.length > 1 && firsts.every((key, index) => key === keys[at.row + index]);
}

/**
 * Null for a single cell, which is ordinary typing. Rows that start with a station's name go to
 * that station, and columns under a known heading go to that column. The rest fill in from `at`.
 */
export function placeCells(text: string, { names, headings }: Grid, at: Place): Pasted | null {
  const all = rowsOf(text);
  if (all.length === 1 && all[0].length === 1) return null;
  const keys = names.map(stationKey);
  const own = headings.map(headingParts);
  const theirs = all[0].map(headingParts);
  const headed = theirs.map(({ name }) => own.findIndex((heading) => heading.name === name));
  const otherUnit = theirs.findIndex(
    ({ unit }, index) => headed[index] >= 0 && unit !== '' && unit !== own[headed[index]].unit,
  );
  if (otherUnit >= 0) return { otherUnit: all[0][otherUnit] };

  const hasKnownHeading = all.length > 1 && headed.some((column) => column >= 0);
  const isTitleRow =
    all[0].length > 1 && all[0].every(isWord) && !keys.includes(stationKey(all[0][0]));
  const rows = hasKnownHeading || (all.length > 1 && isTitleRow) ? all.slice(1) : all;
  const isNamed = startsWithNames(rows, keys, at);
  const columnOf = (index: number): number =>
    hasKnownHeading ? (headed[index] ?? -1) : at.column + index - Number(isNamed);

  const cells: (Place & { text: string })[] = [];
  const leftOver: string[] = [];
  const filled = new Set<number>();
  rows.forEach((texts, offset) => {
    const row = isNamed ? keys.indexOf(stationKey(texts[0])) : at.row + offset;
    if (row < 0 || row >= names.length || filled.has(row)) {
      leftOver.push(texts.join(' ').trim());
      return;
    }
    filled.add(row);
    texts.forEach((cell, index) => {
      const column = columnOf(index);
      if (isNamed && index === 0) return;
      if (column >= 0 && column < headings.length) cells.push({ row, column, text: cell });
      else leftOver.push(cell);
    });
  });
  return { cells, leftOver: leftOver.filter(Boolean) };
}
