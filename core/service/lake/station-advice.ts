// One station's advice for one day: the decision, with all that is said around it.
import {
  adviceWarnings,
  advisedRemoval,
  comeBack,
  driftingThreshold,
  noticesFor,
  realQuantities,
  seasonPicture,
  type DayAdvice,
  type SeasonPicture,
  type Warning,
} from '../../advice/index.ts';
import { workRates } from '../../model/station-terms.ts';
import { allowance, type Allowance } from '../../records/allowance.ts';
import { tidy } from '../../records/cover-units.ts';
import { seasonOf, today, type CalendarDate } from '../../records/dates.ts';
import type { FitNotice } from '../../records/fit-notice.ts';
import type { Harvest, ParameterMethod } from '../../records/records.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { Workspace } from '../hosting/session.ts';
import { fitNotice } from './fit-notice.ts';
import type { SolveOptions } from './policies.ts';
import { stationDecision, type Asked, type StationDecision } from './station-decision.ts';
import { growthOf, historyOf, isOutOfDate, type StationGrowth } from './station-model.ts';

export interface StationAdvice extends DayAdvice {
  stationId: string;
  method: ParameterMethod;
  parameterSetId: string | null;
  errorEstimate: number | null;
}

function warningsOf(
  lake: Lake,
  station: StoredStation,
  { evidence, decision, visit, year }: StationDecision,
  { growth: { method, set }, fit }: { growth: StationGrowth; fit: FitNotice | null },
): Warning[] {
  const newest = lake.lastSurveys(station.id, 1).at(0)?.date ?? '';
  const isAhead = newest > today() && newest > evidence.date;
  const { driftingMeasured } = evidence.observed;
  return adviceWarnings({
    evidence,
    decision,
    future: isAhead ? { surveyDate: newest, today: today() } : null,
    driftingThreshold: driftingMeasured ? null : driftingThreshold(visit, decision.cover.x1),
    method,
    // The lake's fit follows new surveys by itself, and speaks up when it has to be made again.
    outOfDate: method === 'seasonal' ? fit !== null : isOutOfDate(set, historyOf(lake, station.id)),
    fittedSurveys: set?.fittedTo?.history.surveys ?? null,
    checks: set?.calibration?.checks ?? [],
    model: year.model,
  });
}

function doneAt(
  lake: Lake,
  stationId: string,
  { evidence, decision }: StationDecision,
): Harvest | null {
  if (decision.verdict !== 'done') return null;
  const last = lake.harvestsOf(stationId).findLast(({ date }) => date <= evidence.date);
  if (!last) return null;
  const { u1, u2 } = decision.removed;
  return { ...last, cutM2: tidy(u1 * last.areaM2), collectedM2: tidy(u2 * last.areaM2) };
}

/** What is allowed on a later day, if nothing more is cut before it. A new season has a new cap. */
function allowanceLater(
  station: StoredStation,
  { evidence, decision }: StationDecision,
  later: CalendarDate,
): Allowance {
  const { seasonStartMonth } = evidence.history;
  const isSameSeason =
    seasonOf(later, seasonStartMonth) === seasonOf(evidence.date, seasonStartMonth);
  return allowance(station, later, isSameSeason ? decision.allowance.cap : null);
}

export async function stationAdvice(
  workspace: Workspace,
  station: StoredStation,
  asked: Asked,
  options: SolveOptions,
): Promise<StationAdvice> {
  const { lake } = workspace;
  const growth = asked.growth ?? growthOf(lake, station);
  const decided = await stationDecision(workspace, station, { ...asked, growth }, options);
  const { evidence, decision, year } = decided;
  const fit = fitNotice(workspace, station.id);
  const warnings = warningsOf(lake, station, decided, { growth, fit });
  const rates = workRates(lake.facts(), station);
  return {
    ...evidence.observed,
    ...decision,
    stationId: station.id,
    date: evidence.date,
    model: year.model,
    method: growth.method,
    parameterSetId: station.parameterSetId,
    errorEstimate: year.errorEstimate,
    quantities: realQuantities(station, rates, advisedRemoval(decision.advice)),
    done: doneAt(lake, station.id, decided),
    comeBack: comeBack(year, evidence, decision, (later) =>
      allowanceLater(station, decided, later),
    ),
    warnings,
    notices: noticesFor(decision.verdict, warnings, fit),
  };
}

export async function stationPicture(
  workspace: Workspace,
  station: StoredStation,
  asked: Asked,
  options: SolveOptions,
): Promise<SeasonPicture> {
  const { evidence, decision, year } = await stationDecision(workspace, station, asked, options);
  return seasonPicture(evidence, decision, year.model.target);
}
