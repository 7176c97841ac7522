import type { CalendarDate } from '../records/dates.ts';
import type { Cover } from './parameters.ts';

/** The cover that advice starts from. */
export interface Observed {
  areaM2: number;
  cover: Cover;
  driftingMeasured: boolean;
  /** Null where the cover was typed, not surveyed. */
  surveyDate: CalendarDate | null;
  /** How many surveys of that day were averaged. */
  replicates: number;
}
