import type { Observed } from '../model/observed.ts';
import type { PlantModel } from '../model/parameters.ts';
import type { CalendarDate } from '../records/dates.ts';
import type { Harvest } from '../records/records.ts';
import type { ComeBack } from './come-back.ts';
import type { Decision } from './decide.ts';
import type { Notice } from './notices.ts';
import type { RealQuantities } from './quantities.ts';
import type { Warning } from './warnings.ts';

/** All that is said of a station on a day. Its `cover` is the decision's estimate, not the survey's. */
export interface DayAdvice extends Observed, Decision {
  date: CalendarDate;
  model: PlantModel;
  /** Of the advised harvest. */
  quantities: RealQuantities;
  /** Where the verdict is `done`: the last harvest, with the amounts of all since the survey. */
  done: Harvest | null;
  comeBack: ComeBack | null;
  warnings: Warning[];
  notices: Notice[];
}
