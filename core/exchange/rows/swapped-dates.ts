// A spreadsheet set to month first turns 05/06 into 6 May, and leaves 22/05 as text.
import { type CalendarDate, calendarDate, dayNumber } from '../../records/dates.ts';
import type { CellPlace } from '../../records/problems/import.ts';
import type { Findings } from '../findings.ts';

export interface SeenDate {
  date: CalendarDate;
  /** A date cell, or else text in an order of its own. */
  isCell: boolean;
  place: CellPlace;
}

const dayOf = (date: CalendarDate): number => Number(date.slice(8));

export function swapDayAndMonth(date: CalendarDate): CalendarDate {
  const [year, month, day] = date.split('-').map(Number);
  return calendarDate(year, day, month) ?? date;
}

/** The days travelled in going through the dates in the table's order: least where they run one way. */
function journey(dates: CalendarDate[]): number {
  return dates
    .slice(1)
    .reduce((days, date, at) => days + Math.abs(dayNumber(date) - dayNumber(dates[at])), 0);
}

const runsOneWay = (dates: CalendarDate[]): boolean =>
  journey(dates) === journey([dates[0], dates[dates.length - 1]]);

/** Whether the date cells are to be swapped. Asked where text begins exactly where a month's number ends. */
export function settleSwap(seen: SeenDate[], findings: Findings): boolean {
  const { true: cells = [], false: texts = [] } = Object.groupBy(seen, ({ isCell }) => `${isCell}`);
  const telling = cells.find(({ date }) => swapDayAndMonth(date) !== date);
  if (!telling || cells.some(({ date }) => dayOf(date) > 12)) return false;
  if (findings.given.dateCells) return findings.given.dateCells === 'swapped';
  if (texts.length === 0 || texts.some(({ date }) => dayOf(date) <= 12)) return false;
  const shown = seen.map(({ date }) => date);
  const swapped = seen.map(({ date, isCell }) => (isCell ? swapDayAndMonth(date) : date));
  if (runsOneWay(shown) && journey(shown) < journey(swapped)) return false;
  const answer = findings.answer('dateCells');
  const question = {
    ...telling.place,
    date: swapDayAndMonth(telling.date),
    otherValue: texts[0].place.value,
  };
  if (!answer) findings.ask({ code: 'swappedDates', ...question });
  return answer === 'swapped';
}
