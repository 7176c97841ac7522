import { dayNumber, type CalendarDate } from '../records/dates.ts';

export const YEAR_DAYS = 365;

/** Pondweed's additions to the study's dynamics. With none of them the model is the study's. */
export interface Season {
  /** m(t): the extra loss a day, at times evenly spaced round the year from 1 January. */
  loss: number[];
  /** Rate at which drifting plants sink, rot or wash ashore. */
  leave: number;
  /** The share of the plants dying back that drift rather than sink. */
  shed: number;
}

/** 0 for 1 January, to 364. 29 February counts as 28 February. */
export function dayOfYear(date: CalendarDate): number {
  const monthAndDay = date.slice(5).replace('02-29', '02-28');
  return dayNumber(`2001-${monthAndDay}`) - dayNumber('2001-01-01');
}

/** m(t), on straight lines between the rates. `day` may lie in any year. */
export function lossAt(loss: number[] | undefined, day: number): number {
  if (!loss) return 0;
  const years = day / YEAR_DAYS;
  const place = (years - Math.floor(years)) * loss.length;
  const below = Math.floor(place);
  const from = loss[below % loss.length];
  return from + (place - below) * (loss[(below + 1) % loss.length] - from);
}

/** The days from `day` to the next of the list's rates, over which m(t) is a straight line. */
export function daysToNextRate(loss: number[] | undefined, day: number): number {
  if (!loss || loss.length === 1) return Infinity;
  const spacing = YEAR_DAYS / loss.length;
  // A day that rounding has left just short of a rate is on it.
  return (Math.floor(day / spacing + 1e-9) + 1) * spacing - day;
}

/** Whether the date matters. It does not with no loss, or with a constant one. */
export function variesThroughYear({ loss }: Partial<Season>): boolean {
  return loss?.some((rate) => rate !== loss[0]) ?? false;
}
