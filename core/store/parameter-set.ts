import type { Calibration, LakeFit } from '../calibration/index.ts';
import type { StationHistory } from '../model/history.ts';
import type { SeasonalGrowth } from '../model/parameters.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { ParameterMethod } from '../records/records.ts';

export interface ParameterSet {
  id: string;
  stationId: string;
  madeAt: string;
  method: ParameterMethod;
  growth: SeasonalGrowth;
  /** Seasons are listed by exclusion, so that a new season makes the set out of date. */
  fittedTo: { history: StationHistory; excludedSeasons: number[] } | null;
  calibration: Calibration | null;
}

export interface AdoptedLakeFit extends LakeFit {
  /** The date of the last survey that it saw. */
  seenUntil: CalendarDate;
}
