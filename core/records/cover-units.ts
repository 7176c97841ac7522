import { typedNumber, type Typed } from './typing.ts';

/** How a crew writes cover down: an area, a percentage, or squares occupied out of those examined. */
export const ENTRY_UNITS = ['m2', 'percent', 'squares'] as const;
export type EntryUnit = (typeof ENTRY_UNITS)[number];

/** Without the stray last digits that arithmetic leaves, such as 33.599999999999994. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** What a fully covered strip reads in a unit. */
export function wholeStrip(unit: EntryUnit, areaM2: number, squaresExamined: number): number {
  return { m2: areaM2, percent: 100, squares: squaresExamined }[unit];
}

/** Typed cover in m². `whole` is what a fully covered strip reads in the unit. */
export function typedCover(
  text: string,
  unit: EntryUnit,
  whole: number,
  areaM2: number,
): Typed<number> {
  const digits = unit === 'percent' ? text.replace(/(?<=\S)\s*[%％]\s*$/, '') : text;
  const typed = typedNumber(digits, { max: whole, whole: unit === 'squares' });
  if (typed.problem || unit === 'm2') return typed;
  return { value: Math.min(areaM2, tidy((typed.value / whole) * areaM2)) };
}
