// One station's advice for one day: the cover that it starts from, the harvest, and the warnings.
import {
  advise,
  adviceWarnings,
  driftingThreshold,
  realQuantities,
  type Advice,
  type RealQuantities,
  type Warning,
} from '../../advice/index.ts';
import { tidy } from '../../records/cover-units.ts';
import type { CalendarDate } from '../../records/dates.ts';
import type { PlantModel } from '../../model/parameters.ts';
import type { Harvest, ParameterMethod, Survey } from '../../records/records.ts';
import type { Observed } from '../../model/observed.ts';
import { mean } from '../../model/statistics.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { SolveOptions } from './policies.ts';
import type { Workspace } from '../hosting/session.ts';
import { activeSet, historyOf, isOutOfDate, modelOf } from './station-model.ts';

export interface StationAdvice extends Observed {
  stationId: string;
  date: CalendarDate;
  advice: Advice;
  warnings: Warning[];
  quantities: RealQuantities;
  model: PlantModel;
  method: ParameterMethod;
  parameterSetId: string | null;
  errorEstimate: number | null;
  /** What was recorded as done since the survey, if anything. */
  done: Harvest | null;
}

/** One day's surveys as one cover. Drifting plants count as none where nobody measured them. */
export function observedIn(surveys: Survey[]): Observed {
  const { areaM2, date } = surveys[surveys.length - 1];
  const drifting = surveys.flatMap((s) => (s.driftingM2 === null ? [] : s.driftingM2 / s.areaM2));
  const x1 = tidy(mean(surveys.map((s) => s.growingM2 / s.areaM2)));
  const driftingMeasured = drifting.length > 0;
  const cover = { x1, x2: driftingMeasured ? tidy(mean(drifting)) : 0 };
  return { areaM2, cover, driftingMeasured, surveyDate: date, replicates: surveys.length };
}

export function latestObserved(lake: Lake, station: StoredStation, until?: CalendarDate): Observed {
  const surveys = lake.lastSurveys(station.id, 1, until);
  if (surveys.length > 0) return observedIn(surveys);
  throw new Refusal({ code: 'noSurvey', station: station.name, until: until ?? null });
}

export async function stationAdvice(
  { lake, policies }: Workspace,
  station: StoredStation,
  { observed, date }: { observed: Observed; date: CalendarDate },
  options: SolveOptions,
): Promise<StationAdvice> {
  const { cover, driftingMeasured, surveyDate } = observed;
  const set = activeSet(lake, station);
  const method = set?.method ?? 'default';
  const model = modelOf(lake, station);
  const policy = await policies.get(model, options);
  const advice = advise(policy, cover);
  const history = historyOf(lake, station.id);
  const warnings = adviceWarnings({
    today: date,
    surveyDate,
    driftingMeasured,
    driftingThreshold: driftingMeasured ? null : driftingThreshold(policy, cover.x1),
    method,
    outOfDate: isOutOfDate(set, history),
    fittedSurveys: set?.fittedTo?.history.surveys ?? null,
    checks: set?.calibration?.checks ?? [],
    history,
    settings: model,
  });
  const isSinceSurvey = (harvest: Harvest): boolean =>
    surveyDate !== null && harvest.date >= surveyDate && harvest.date <= date;
  return {
    ...observed,
    stationId: station.id,
    date,
    advice,
    warnings,
    quantities: realQuantities(station, advice.removal),
    model,
    method,
    parameterSetId: station.parameterSetId,
    errorEstimate: policy.errorEstimate,
    done: lake.harvestsOf(station.id).findLast(isSinceSurvey) ?? null,
  };
}
