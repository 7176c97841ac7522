// What a report is made from. The service gathers it; nothing here reads the lake file.
import type { DayAdvice, SeasonPicture } from '../advice/index.ts';
import type { Calibration, LakeYear } from '../calibration/index.ts';
import type { StationHistory } from '../model/history.ts';
import type { Observed } from '../model/observed.ts';
import type { Cover, SeasonalGrowth, Settings } from '../model/parameters.ts';
import type { CostSource, WorkRates } from '../model/station-terms.ts';
import type { SeasonHours } from '../plan/next-season.ts';
import type { LakePlan } from '../plan/types.ts';
import type { TrackRecord } from '../present/describe/lake-fit.ts';
import type { Language } from '../present/formats.ts';
import type { Paper } from '../present/paper.ts';
import type { Allowance } from '../records/allowance.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { DayAhead } from '../records/forecast.ts';
import type {
  Advised,
  Harvest,
  ParameterMethod,
  Station,
  Storm,
  Survey,
} from '../records/records.ts';
import type { Problem } from '../records/refusal.ts';
import type { Policy, YearPolicy } from '../solver/index.ts';

/** What every printed page needs. */
export interface Printing {
  language: Language;
  paper: Paper;
  /** The day that it is for. */
  date: CalendarDate;
  version: string;
  lake: {
    name: string;
    isSample: boolean;
    isPractice: boolean;
    currency: string;
    seasonStartMonth: number;
  };
}

/** A station, and its records in the report's season. */
export interface StationSeason {
  station: Station;
  settings: Settings;
  rates: WorkRates;
  surveys: Survey[];
  harvests: (Harvest & { advised: Advised | null })[];
  storms: Storm[];
}

export interface ReportedStation extends StationSeason {
  season: number;
  history: StationHistory;
  parameters: {
    growth: SeasonalGrowth;
    method: ParameterMethod;
    madeOn: CalendarDate | null;
    calibration: Calibration | null;
  };
  defaults: Settings;
  costs: { source: CostSource; chokedDay: number | null };
  /** Null where the solve did not converge. */
  year: YearPolicy | null;
  /** The day's advice, or why there is none. */
  advised: (DayAdvice & { picture: SeasonPicture }) | Problem;
}

export interface LakeSummary {
  season: number;
  plan: LakePlan;
  stations: (StationSeason & { advised: DayAdvice | Problem; forecast: DayAhead[] })[];
  /** Null until a fit of the whole lake is adopted. */
  year: LakeYear | null;
  track: TrackRecord | null;
}

export interface FieldStation {
  station: Station;
  latest: Observed | null;
  /** The cover estimated for the day. */
  expected: Cover;
  /** For the sheet's day; null where the solve did not converge. */
  policy: Policy | null;
  allowance: Allowance;
  /** What the thresholds rest on, where that is not the manager's own. */
  standIns: ('growth' | 'costs')[];
}

export interface SeasonSummary {
  season: number;
  capM2: number | null;
  /** Archived ones too, where they have records. `allSurveys` are of every season. */
  stations: (StationSeason & { allSurveys: Survey[] })[];
  nextSeason: SeasonHours;
}

export type Contents =
  | { kind: 'station'; stations: ReportedStation[] }
  | { kind: 'lake'; summary: LakeSummary; stations: ReportedStation[] }
  | { kind: 'field'; stations: FieldStation[] }
  | { kind: 'season'; summary: SeasonSummary };

export type Report = Printing & Contents;
