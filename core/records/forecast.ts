import type { CalendarDate } from './dates.ts';

/** One day of a station's forecast, in m² on the strip. */
export interface DayAhead {
  date: CalendarDate;
  /** The median. A survey should fall between `lowM2` and `highM2` four times in five. */
  growingM2: number;
  lowM2: number;
  highM2: number;
  driftingM2: number;
}
