import type { CalendarDate } from '../records/dates.ts';
import type { Growth } from '../model/parameters.ts';

export type GrowthName = keyof Growth;
export type Interval = [low: number, high: number];
export type CalibrationMethod = 'exact' | 'published';

export interface CalibrationOptions {
  method: CalibrationMethod;
  /** Parameters to hold at these values. */
  fixed?: Partial<Growth>;
}

/** Told the share of the work that is done. It may throw to cancel. */
export type Progress = (share: number) => void;

/** Plain JSON, kept in the lake file. Areas are shares of the strip. */
export interface Calibration {
  method: CalibrationMethod;
  growth: Growth;
  fixed: GrowthName[];
  /** Posterior draws, of which the first 20, 40, ... are a fair sample. None for `published`. */
  draws: Growth[];
  /** 90% intervals. Null for `published`. */
  intervals: Record<GrowthName, Interval> | null;
  /** The standard deviation of one survey's growing cover about the curve. */
  noise: number;
  /** The sum of squared errors in growing cover, over every survey. */
  squaredError: number;
  surveyCount: number;
  checks: Check[];
}

/** What the stations of a lake share, and what a new one starts from. */
export interface LakeFit {
  growth: Growth;
}

/** `harvests` is checked only where there are any, and `steps` only for `published`. */
export type CheckName =
  | 'data'
  | 'converged'
  | 'starts'
  | 'bounds'
  | 'identified'
  | 'noise'
  | 'residuals'
  | 'harvests'
  | 'dieBack'
  | 'hindcast'
  | 'steps';

export type CheckStatus = 'pass' | 'warn' | 'tooFewData';

export interface Check {
  name: CheckName;
  status: CheckStatus;
  finding: Finding;
}

/** `month` is 1 for January. */
export interface DayOfYear {
  month: number;
  day: number;
}

/** What a check found. Stored for good, so a code keeps its meaning and its fields. */
export type Finding =
  | { code: 'noSurveys' }
  | { code: 'noPairs' }
  | { code: 'allZero' }
  | { code: 'fewSurveys'; days: number; more: number }
  | { code: 'stillRising'; highest: number }
  | { code: 'enoughSurveys'; days: number; seasons: number }
  | { code: 'needsSurveys'; more: number }
  | { code: 'needsPlants' }
  | { code: 'allHeld' }
  | { code: 'settled' }
  | { code: 'searchUnsettled' }
  | { code: 'rangesUnsettled' }
  | { code: 'startsAgree'; agreeing: number; starts: number }
  | { code: 'startsDiffer'; agreeing: number; starts: number }
  | { code: 'rivalFit'; names: GrowthName[] }
  | { code: 'insideBounds' }
  | { code: 'atBound'; names: GrowthName[] }
  | { code: 'fillsStrip' }
  | { code: 'fixedByData' }
  | { code: 'needsDrifting'; fromData: GrowthName[]; fromPrior: GrowthName[] }
  | { code: 'leansOnPrior'; fromData: GrowthName[]; fromPrior: GrowthName[] }
  | { code: 'publishedAmbiguous' }
  | { code: 'publishedNoRanges' }
  | { code: 'closeFit'; miss: number }
  | { code: 'looseFit'; miss: number }
  | { code: 'looseDrifting'; miss: number }
  | { code: 'replicatesScatter'; scatter: number }
  | { code: 'noPattern' }
  | { code: 'runs'; of: 'growing' | 'drifting'; correlation: number }
  | { code: 'outlier'; of: 'growing' | 'drifting'; date: CalendarDate; miss: number }
  | { code: 'harvestsFit' }
  | { code: 'harvestTooLarge'; date: CalendarDate; count: number }
  | { code: 'noDieBack' }
  | ({ code: 'diesBack' } & DayOfYear)
  | { code: 'beatsLastSurvey'; forecasts: number; error: number; lastSurveyError: number }
  | { code: 'noBetterThanLastSurvey'; forecasts: number; error: number; lastSurveyError: number }
  | { code: 'stepsShort' }
  | { code: 'stepsTooLong'; longestGap: number; difference: number };

/** A harvest shows as two points on one date. */
export interface CurvePoint {
  date: CalendarDate;
  growing: number;
  drifting: number;
}

export interface BandPoint {
  date: CalendarDate;
  low: number;
  high: number;
}

/** One line, and one band, for each stretch of a history. */
export interface Curves {
  curve: CurvePoint[][];
  band: BandPoint[][];
}
