import type { CalendarDate } from '../records/dates.ts';
import type { Cover } from './parameters.ts';

/** A survey day's cover, or typed cover. */
export interface Observed {
  areaM2: number;
  cover: Cover;
  driftingMeasured: boolean;
  /** Null where the cover was typed, not surveyed. */
  surveyDate: CalendarDate | null;
  /** The survey was made after that day's harvest. */
  afterHarvest: boolean;
  /** How many surveys of that day were averaged. */
  replicates: number;
}
