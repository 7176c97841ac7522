// Times of day matter only where they are in UTC, and so may fall on another day at the lake.
import { type CalendarDate, dayNumber } from '../../records/dates.ts';
import { type Cell, isTyped, textOf } from '../cells.ts';
import { memoize } from '../memoize.ts';

export const MINUTES_PER_DAY = 1440;
/** Every zone is a whole number of these from UTC. */
const STEP_MINUTES = 15;

export const localZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';

export function isTimeZone(zone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: zone }));
  } catch {
    return false;
  }
}

/** Minutes since midnight; null where the cell gives no time. */
export function minutesIn(cell: Cell): number | null {
  if (isTyped(cell, 'date')) return cell.minutes ?? null;
  const text = textOf(cell).normalize('NFKC').toLowerCase();
  const [, hour, minute] =
    /(?<![\d:])(\d\d?):(\d\d)/.exec(text) ?? /^\d{8}t(\d\d)(\d\d)/.exec(text) ?? [];
  if (hour === undefined) {
    const serial = /^\d{5}\.\d+$/.test(text);
    return serial ? Math.round((Number(text) % 1) * MINUTES_PER_DAY) % MINUTES_PER_DAY : null;
  }
  const half = /p\.?m\b|午後/.test(text) ? 12 : /a\.?m\b|午前/.test(text) ? 0 : null;
  return (half === null ? +hour : (+hour % 12) + half) * 60 + +minute;
}

/** The zone that a stamp itself names. */
export function zoneIn(text: string): 'utc' | 'other' | null {
  const [, name = '', offset = ''] =
    /(?::\d\d(?:[.,]\d+)?|t\d{4,6})(?: ?[ap]m)? ?(z|[a-z]{3,4})? ?([+-][\d:]+)?(?: \d{4}| \(.*\))?$/i.exec(
      text,
    ) ?? [];
  if (/[1-9]/.test(offset)) return 'other';
  if (offset || /^(?:z|utc|gmt)$/i.test(name)) return 'utc';
  return name ? 'other' : null;
}

/** Makes a reader of the day on which a UTC time falls in this zone. */
export function daysIn(timeZone: string): (date: CalendarDate, minutes: number) => CalendarDate {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  });
  const dayAt = memoize((step: number) => {
    const [month, day, year] = format.format(step * STEP_MINUTES * 60_000).split('/');
    return `${year}-${month}-${day}`;
  });
  return (date, minutes) =>
    dayAt(Math.floor((dayNumber(date) * MINUTES_PER_DAY + minutes) / STEP_MINUTES));
}
