// Gathers what is known of a station on a day, and decides on it.
import { isDeepStrictEqual } from 'node:util';
import {
  decide,
  knowsItsErrors,
  type Decision,
  type Evidence,
  type Visit,
} from '../../advice/index.ts';
import type { Observed } from '../../model/observed.ts';
import type { Settings } from '../../model/parameters.ts';
import { mean } from '../../model/statistics.ts';
import { allowance, type SeasonCap } from '../../records/allowance.ts';
import { tidy } from '../../records/cover-units.ts';
import type { CalendarDate } from '../../records/dates.ts';
import type { Survey } from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import type { YearPolicy } from '../../solver/index.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { Workspace } from '../hosting/session.ts';
import { seasonCap } from './allowance.ts';
import { growthOf, historyOf, type StationGrowth } from './station-model.ts';
import { yearPolicy, type PolicyOptions } from './station-policy.ts';
import { settingsOf } from './station-settings.ts';

export interface Asked {
  date: CalendarDate;
  /** In place of the surveys. */
  typed?: Observed;
  /** In place of the growth in use. */
  growth?: StationGrowth;
  /** Changes to the settings that are not saved. */
  tried?: Partial<Settings>;
  /** The lake's, for a caller that asks about many stations: it takes all their harvests to count. */
  cap?: SeasonCap | null;
}

export interface StationDecision {
  evidence: Evidence;
  decision: Decision;
  /** The day's policy, under today's terms. */
  visit: Visit;
  year: YearPolicy;
}

/**
 * One day's surveys as one cover: those after its harvest, if there are any. Drifting plants count
 * as none where nobody measured them.
 */
export function observedIn(day: Survey[]): Observed {
  const afterHarvest = day.some((survey) => survey.afterHarvest);
  const surveys = day.filter((survey) => survey.afterHarvest === afterHarvest);
  const { areaM2, date } = surveys[surveys.length - 1];
  const drifting = surveys.flatMap((s) => (s.driftingM2 === null ? [] : s.driftingM2 / s.areaM2));
  const x1 = tidy(mean(surveys.map((s) => s.growingM2 / s.areaM2)));
  const driftingMeasured = drifting.length > 0;
  const cover = { x1, x2: driftingMeasured ? tidy(mean(drifting)) : 0 };
  return {
    areaM2,
    cover,
    driftingMeasured,
    surveyDate: date,
    afterHarvest,
    replicates: surveys.length,
  };
}

/** The last day's surveys that the manager has not left out; if all are, those of the last day. */
function trustedSurveys(lake: Lake, stationId: string, date: CalendarDate): Survey[] {
  const isTrusted = (survey: Survey): boolean => survey.leftOutBecause === null;
  const last = lake.lastSurveys(stationId, 1, date);
  if (last.every(isTrusted)) return last;
  const trusted = lake.surveysOf(stationId).filter((each) => isTrusted(each) && each.date <= date);
  return trusted.length > 0 ? trusted.filter((each) => each.date === trusted.at(-1)?.date) : last;
}

function latestObserved(
  lake: Lake,
  station: StoredStation,
  date: CalendarDate,
  { basis }: StationGrowth,
): Observed {
  // A forecast cannot start from a survey that the fit leaves out. Released advice did.
  const surveys = knowsItsErrors(basis)
    ? trustedSurveys(lake, station.id, date)
    : lake.lastSurveys(station.id, 1, date);
  if (surveys.length > 0) return observedIn(surveys);
  const hasLater = lake.lastSurveys(station.id, 1).length > 0;
  throw new Refusal({ code: 'noSurvey', station: station.name, until: hasLater ? date : null });
}

/** Each station's last decision from a policy, so that planning again costs no forecasts. */
const lastDecided = new WeakMap<YearPolicy, Map<string, StationDecision>>();

export async function stationDecision(
  workspace: Workspace,
  station: StoredStation,
  asked: Asked,
  options: PolicyOptions,
): Promise<StationDecision> {
  const { lake } = workspace;
  const { date, growth = growthOf(lake, station), cap = seasonCap(lake, date) } = asked;
  const observed = asked.typed ?? latestObserved(lake, station, date, growth);
  const history = historyOf(lake, station.id, date);
  const evidence = { date, observed, history, basis: growth.basis };
  const allowed = allowance(station, date, cap);
  const year = await yearPolicy(workspace, growth, settingsOf(lake, station, asked.tried), options);

  const decided = lastDecided.get(year) ?? new Map<string, StationDecision>();
  const last = decided.get(station.id);
  if (last && isDeepStrictEqual([last.evidence, last.decision.allowance], [evidence, allowed])) {
    return last;
  }
  const fresh = { evidence, year, ...decide(year, evidence, allowed) };
  lastDecided.set(year, decided.set(station.id, fresh));
  return fresh;
}
