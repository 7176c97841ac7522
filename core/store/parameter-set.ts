import type { Calibration, LakeFit, PastForecast } from '../calibration/index.ts';
import type { StationHistory } from '../model/history.ts';
import type { SeasonalGrowth } from '../model/parameters.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { ParameterMethod } from '../records/records.ts';

export interface FittedTo {
  history: StationHistory;
  /** Seasons are listed by exclusion, so that a new season makes the set out of date. */
  excludedSeasons: number[];
  /** Of a seasonal fit: the last survey that it saw at any station, and how it did when tested. */
  lakeSeenUntil?: CalendarDate;
  pastForecasts?: PastForecast[];
}

export interface ParameterSet {
  id: string;
  stationId: string;
  madeAt: string;
  method: ParameterMethod;
  growth: SeasonalGrowth;
  fittedTo: FittedTo | null;
  calibration: Calibration | null;
}

export interface AdoptedLakeFit extends LakeFit {
  /** The date of the last survey that it saw. */
  seenUntil: CalendarDate;
}
