// Fitting the lake, or one station, to the records. Nothing here changes the lake.
import { createHash, randomUUID } from 'node:crypto';
import type { CalibrationMethod, StationFit } from '../../calibration/index.ts';
import type { RunOptions } from '../../compute/queue.ts';
import { checkParameters, type Growth } from '../../model/parameters.ts';
import type { CalendarDate } from '../../records/dates.ts';
import type { SeasonAnswers } from '../../records/season-answers.ts';
import type { Lake } from '../../store/lake.ts';
import type { FittedTo, ParameterSet } from '../../store/parameter-set.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { Session } from '../hosting/session.ts';
import type { LakeRefit } from './refits.ts';
import { activeSet, activeStations, fittedPart, historyOf } from './station-model.ts';

export interface Choices {
  excludedSeasons: number[];
  fixed: Partial<Growth>;
}

export interface LakeRequest {
  /** Later records are left out. */
  until?: CalendarDate;
  /** In place of the lake's own. */
  answers?: SeasonAnswers;
  /** In place of a station's last choices. */
  choicesFor?(station: StoredStation): Partial<Choices>;
}

/** A station's last refit chose seasons and held parameters; later refits keep to that. */
export function lastChoices(lake: Lake, station: StoredStation): Choices {
  const set = activeSet(lake, station);
  const held = set?.calibration?.fixed.map((name) => [name, set.growth[name]]) ?? [];
  return { excludedSeasons: set?.fittedTo?.excludedSeasons ?? [], fixed: Object.fromEntries(held) };
}

export function newSet(made: Omit<ParameterSet, 'id' | 'madeAt'>): ParameterSet {
  return { id: randomUUID(), madeAt: new Date().toISOString(), ...made };
}

function fittedSet(
  stationId: string,
  fittedTo: FittedTo,
  { calibration, pastForecasts }: Pick<StationFit, 'calibration'> & Partial<StationFit>,
): ParameterSet {
  const { method, growth } = calibration;
  const tested = { ...fittedTo, ...(pastForecasts && { pastForecasts }) };
  return newSet({ stationId, method, growth, calibration, fittedTo: tested });
}

/** One fit for all the stations that are not archived. Asked twice of the same records, it fits once. */
export async function fitTheLake(
  { workspace: { lake, refits }, compute }: Session,
  { until, answers = lake.facts().seasonAnswers ?? undefined, choicesFor }: LakeRequest,
  options: RunOptions,
): Promise<LakeRefit> {
  const stations = activeStations(lake).map((station) => {
    const { excludedSeasons, fixed } = { ...lastChoices(lake, station), ...choicesFor?.(station) };
    checkParameters(fixed);
    const history = fittedPart(historyOf(lake, station.id, until), excludedSeasons);
    return { id: station.id, history, excludedSeasons, fixed };
  });
  const input = { stations, answers: answers ?? null };
  const digest = createHash('sha256').update(JSON.stringify(input)).digest('hex');
  if (refits.latest?.digest === digest) return refits.latest.refit;

  const fitted = await compute.run('fitLake', input, options);
  const lastDates = stations.map(({ history }) => history.surveys.at(-1)?.date ?? '');
  const seenUntil = lastDates.sort().at(-1) ?? '';
  const refit = {
    fit: { ...fitted.lake, seenUntil },
    sets: stations.map(({ id, history, excludedSeasons }, index) =>
      fittedSet(id, { history, excludedSeasons, lakeSeenUntil: seenUntil }, fitted.stations[index]),
    ),
  };
  refits.latest = { digest, refit };
  return refit;
}

export async function fitOneStation(
  session: Session,
  station: StoredStation,
  { method, until, ...choices }: Choices & { method: CalibrationMethod; until?: CalendarDate },
  options: RunOptions,
): Promise<ParameterSet> {
  const { lake, compute } = session;
  const { excludedSeasons, fixed } = choices;
  checkParameters(fixed);
  const history = fittedPart(historyOf(lake, station.id, until), excludedSeasons);
  const fittedTo = { history, excludedSeasons };
  if (method !== 'seasonal') {
    const input = { history, options: { method, fixed } };
    const calibration = await compute.run('calibrate', input, options);
    return fittedSet(station.id, fittedTo, { calibration });
  }
  const fit = lake.largeFact('lakeFit');
  // With no lake's season to lean on yet, the station borrows from a fit of the whole lake.
  if (!fit && !station.archived) {
    const choicesFor = ({ id }: StoredStation): Partial<Choices> =>
      id === station.id ? choices : {};
    const { sets } = await fitTheLake(session, { until, choicesFor }, options);
    return sets.filter(({ stationId }) => stationId === station.id)[0];
  }
  const input = { station: { history, fixed }, lake: fit, answers: lake.facts().seasonAnswers };
  const fitted = await compute.run('refitStation', input, options);
  return fittedSet(station.id, { ...fittedTo, lakeSeenUntil: fit?.seenUntil }, fitted);
}
