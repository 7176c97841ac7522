// Grouping rows by what their cells hold.
import { plain, type Row, textOf } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import { memoize } from '../memoize.ts';
import { textAt } from './context.ts';

export function splitBy(groups: Row[][], columns: (Column | null | undefined)[]): Row[][] {
  const present = columns.filter((column) => column);
  if (present.length === 0) return groups;
  const plainOf = memoize(plain);
  const keyOf = (row: Row): string =>
    present.map((column) => plainOf(textAt(row, column))).join('\t');
  return groups.flatMap((rows) =>
    rows.length > 1 ? [...Map.groupBy(rows, keyOf).values()] : [rows],
  );
}

export const shared = (groups: Row[][]): Row[][] => groups.filter((rows) => rows.length > 1);

/** Empty cells do not count. */
export function distinctIn(rows: Row[], column: Column, keyOf = plain): number {
  const texts = new Set(rows.map((row) => textAt(row, column)));
  return new Set([...texts].filter((text) => text !== '').map((text) => keyOf(text))).size;
}

/** 1, 2, 3 or Q1, Q2 or a, b: a numbering of samples, whatever its header. */
export function isCounter({ samples }: Column): boolean {
  const codes = samples.map((cell) =>
    /^(?:\p{L}{0,3}[ .-]?0*(\d{1,3})|([a-z]))$/iu.exec(textOf(cell)),
  );
  const startsAtOne = codes.some((code) => /^[1a]$/i.test(code?.[1] ?? code?.[2] ?? ''));
  return startsAtOne && codes.every(Boolean);
}

/**
 * One visit's rows of species as samples that name each species once. Where a name comes twice, one of
 * `columns` may tell the samples apart; failing that, its second row goes to a second sample.
 */
export function samplesOfSpecies(rows: Row[], species: Column, columns: Column[]): Row[][] {
  const namesEachOnce = (sample: Row[]): boolean =>
    splitBy([sample], [species]).length === sample.length;
  if (namesEachOnce(rows)) return [rows];
  const [fewest] = columns
    .map((column) => splitBy([rows], [column]))
    .filter((samples) => samples.length < rows.length && samples.every(namesEachOnce))
    .sort((a, b) => a.length - b.length);
  if (fewest) return fewest;
  const samples: Row[][] = [];
  for (const namesakes of splitBy([rows], [species]))
    namesakes.forEach((row, turn) => (samples[turn] ??= []).push(row));
  return samples;
}
