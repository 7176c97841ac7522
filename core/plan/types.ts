// Covers and removals are shares of the strip. Areas in m² are over the managed area.
import type { Cover, Removal, Settings } from '../model/parameters.ts';
import type { ClosedUntil, SeasonCap } from '../records/allowance.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { Problem } from '../records/refusal.ts';
import type { LimitUnit, RoundLimit } from '../records/round-wishes.ts';
import type { Position, Shoreline } from '../records/site.ts';

export interface Named {
  stationId: string;
  station: string;
}

interface Placed extends Named {
  position: Position | null;
}

/** Each is null unless the station has the rate that it needs. */
export type Quantities = Record<LimitUnit, number | null>;

/** A station with its own advice for the day. */
export interface Candidate extends Placed {
  stripM2: number;
  areaM2: number;
  /** Turns its long-run cost into the lake's: area times priority and worth. */
  weight: number;
  cover: Cover;
  /** Equally likely true covers. */
  likelyCovers: Cover[];
  /** `capped`: the cap alone keeps it from work. */
  verdict: 'work' | 'optional' | 'nothing' | 'capped' | 'done' | 'surveyFirst' | 'closed';
  closed: ClosedUntil | null;
  advised: Removal;
  terms: Pick<Settings, 'target' | 'capacity' | 'floor'>;
  cost(cover: Cover, removal: Removal): number;
  /** Each is a fixed part, where there is work, plus a part in proportion to it. */
  quantities(removal: Removal): Quantities;
}

export interface Unadvised extends Placed {
  problem: Problem;
}

/** What some station's advice rests on in place of the lake's own costs or growth. */
export type Guess = 'costs' | 'growth';

/** The lake on one day, as the plan needs it. */
export interface LakeDay {
  date: CalendarDate;
  candidates: Candidate[];
  unadvised: Unadvised[];
  guesses: Guess[];
  cap: SeasonCap | null;
  launch: Position | null;
  shoreline: Shoreline | null;
}

export interface Work extends Quantities {
  cutM2: number;
  collectM2: number;
  /** Cut and collected. */
  areaM2: number;
}

/** What stands between a station and the whole of its own advice. */
export type Shortage = 'limit' | 'cap';

export interface Stop extends Placed, Work {
  removal: Removal;
  stripM2: number;
  /** The area that the removal is a share of. */
  workedAreaM2: number;
  cover: Cover;
  shortOf: Shortage | null;
  forced: boolean;
  optional: boolean;
}

export type Omission =
  | { why: Shortage; wanted: Work | null }
  | { why: 'closed'; closed: ClosedUntil }
  | { why: 'problem'; problem: Problem }
  | { why: 'keptOut' | 'surveyFirst' | 'noSurvey' | 'done' | 'nothing' };

export type LeftOut = Placed & Omission & { cover: Cover | null; forced: boolean };

export interface SurveyNext extends Named {
  /** That a fresh survey changes the station's work. Null where nothing can be planned without one. */
  chance: number | null;
}

/** `share` is of the gain that work with no limit would bring. */
export interface GainPoint {
  amount: number;
  share: number;
}

export interface MapStation extends Named {
  position: Position;
  cover: Cover | null;
  /** Its number in the round, from 1, and the area worked. */
  stop: { number: number; areaM2: number } | null;
  closed: boolean;
}

export interface MapView {
  stations: MapStation[];
  launch: Position | null;
  shoreline: Shoreline | null;
}

/** Plain JSON. */
export interface LakePlan {
  date: CalendarDate;
  limit: RoundLimit | null;
  /** In the order of the round. Those with no position come last. */
  stops: Stop[];
  totals: Work;
  /** The totals with no limit. */
  whole: Work;
  gainShare: number;
  /** With one more crew day, or a quarter more money or tonnes. Null where the limit does not bind. */
  withMore: GainPoint | null;
  leftOut: LeftOut[];
  surveyNext: SurveyNext[];
  guesses: Guess[];
  /** As it stands before this round. */
  cap: SeasonCap | null;
  /** Along straight lines. Null with fewer than two places to join. */
  roundKm: number | null;
  map: MapView | null;
}
