// What the fit in use says of the lake's year, and how its forecasts have done.
import {
  forecastsSince,
  skillOf,
  verdictOf,
  type LakeYear,
  type PastForecast,
} from '../../calibration/index.ts';
import type { TrackRecord, Verdict } from '../../present/describe/lake-fit.ts';
import { today } from '../../records/dates.ts';
import type { Lake } from '../../store/lake.ts';
import type { ParameterSet } from '../../store/parameter-set.ts';
import type { StoredStation } from '../../store/rows.ts';
import { activeStations, growthOf, historyOf } from './station-model.ts';

/** More would only blacken the chart. */
const FORECASTS_SHOWN = 300;

export function lakeYear(lake: Lake): LakeYear | null {
  return lake.largeFact('lakeFit')?.year ?? null;
}

/** The station's surveys that its growth has not seen, each forecast from the one before. */
export function forecastsSinceFit(lake: Lake, station: StoredStation): PastForecast[] {
  const { set, basis } = growthOf(lake, station);
  // Whoever typed parameters had seen the surveys up to that day.
  const seenUntil =
    set && (set.fittedTo?.history.surveys.at(-1)?.date ?? today(new Date(set.madeAt)));
  const history = historyOf(lake, station.id);
  const after = seenUntil ?? history.surveys.at(0)?.date;
  const isNew = after !== undefined && history.surveys.some(({ date }) => date > after);
  return isNew ? forecastsSince(history, basis, after) : [];
}

/** Those that tested the fit when it was made, and those since. */
export function pastForecasts(lake: Lake, station: StoredStation): PastForecast[] {
  const tested = growthOf(lake, station).set?.fittedTo?.pastForecasts ?? [];
  return [...tested, ...forecastsSinceFit(lake, station)];
}

export function trackOf(stations: { stationId: string; past: PastForecast[] }[]): TrackRecord {
  const forecasts = stations
    .flatMap(({ stationId, past }) => past.map((forecast) => ({ stationId, ...forecast })))
    .sort((a, b) => a.date.localeCompare(b.date));
  return { skill: skillOf(forecasts), forecasts: forecasts.slice(-FORECASTS_SHOWN) };
}

/** Null until a lake-wide fit is adopted. */
export function trackRecord(lake: Lake): TrackRecord | null {
  if (!lakeYear(lake)) return null;
  return trackOf(
    activeStations(lake).map((station) => ({
      stationId: station.id,
      past: pastForecasts(lake, station),
    })),
  );
}

/** A fit of one station alone keeps no past forecasts, only their score among its checks. */
export function verdictOn(set: ParameterSet | null, past: PastForecast[]): Verdict | null {
  const skill = skillOf(past);
  if (skill || set?.method === 'seasonal') return skill;
  const finding = set?.calibration?.checks.find(({ name }) => name === 'hindcast')?.finding;
  if (!finding || !('lastSurveyError' in finding)) return null;
  const { error, lastSurveyError } = finding;
  return { error, lastSurveyError, verdict: verdictOf(error, lastSurveyError) };
}
