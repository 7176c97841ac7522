export type StormKind = 'ordinary' | 'worstCase';
export type RuleName = 'advice' | 'never' | 'collect' | 'toTarget' | 'clear';

export interface OutlookOptions {
  storms: StormKind;
  paths: number;
  seed: number;
}

/** The 10th, 50th and 90th percentiles on each day, from day 0 just after today's harvest. */
export interface Band {
  low: number[];
  median: number[];
  high: number[];
}

export interface CoverBands {
  growing: Band;
  drifting: Band;
}

/** Means over the paths. Costs are in the units of the long-run cost. */
export interface RuleResult {
  rule: RuleName;
  harvested: number;
  daysAboveTarget: number;
  meanCost: number;
  worstTenthCost: number;
}

export interface Outlook extends OutlookOptions {
  /** 0 to 90: the days of the bands. */
  days: number[];
  advice: CoverBands;
  never: CoverBands;
  seasonDays: number;
  /** The advice comes first. */
  season: RuleResult[];
}
