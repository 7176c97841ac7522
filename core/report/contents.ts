// What a report is made from. The service gathers it; nothing here reads the lake file.
import type { Advice, RealQuantities, Warning } from '../advice/index.ts';
import type { Calibration } from '../calibration/index.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { StationHistory } from '../model/history.ts';
import type { Growth, Settings } from '../model/parameters.ts';
import type {
  Advised,
  Harvest,
  ParameterMethod,
  Station,
  Storm,
  Survey,
} from '../records/records.ts';
import type { Observed } from '../model/observed.ts';
import type { Problem } from '../records/refusal.ts';
import type { Language } from '../present/formats.ts';
import type { ReportKind } from '../present/words/report.ts';
import type { Paper } from '../present/paper.ts';
import type { Policy } from '../solver/index.ts';

export interface ReportedAdvice extends Observed {
  advice: Advice;
  warnings: Warning[];
  quantities: RealQuantities;
  done: Harvest | null;
}

export interface ReportedStation {
  station: Station;
  settings: Settings;
  parameters: {
    growth: Growth;
    method: ParameterMethod;
    madeOn: CalendarDate | null;
    calibration: Calibration | null;
    outOfDate: boolean;
  };
  /** Null where the solve did not converge. */
  policy: Policy | null;
  /** Today's advice, or why there is none. */
  advised: ReportedAdvice | Problem;
  latest: Observed | null;
  /** The chosen season, and its records. */
  season: number;
  history: StationHistory;
  surveys: Survey[];
  harvests: (Harvest & { advised: Advised | null })[];
  storms: Storm[];
}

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

export interface Report extends Printing {
  kind: ReportKind;
  stations: ReportedStation[];
}
