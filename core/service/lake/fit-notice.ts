// Whether there is anything to say about calibration. It is asked often, so it fits nothing itself.
import type { FitNotice } from '../../records/fit-notice.ts';
import type { ParameterMethod } from '../../records/records.ts';
import type { Workspace } from '../hosting/session.ts';
import { activeSet, activeStations, stationById } from './station-model.ts';

/** Typed parameters have no season either, but they are the manager's own choice. */
const SEASON_BLIND: ParameterMethod[] = ['study', 'exact', 'published'];

/** For the lake, or for one station. */
export function fitNotice({ lake, refits }: Workspace, stationId?: string): FitNotice | null {
  const stations = stationId ? [stationById(lake, stationId)] : activeStations(lake);
  const setsInUse = new Map(stations.map(({ id, parameterSetId }) => [id, parameterSetId]));
  for (const code of ['adviceWouldChange', 'forecastsOff'] as const) {
    // A finding holds for as long as the station keeps the growth that it was about.
    const stationIds = refits.found[code]
      .filter(({ id, parameterSetId }) => setsInUse.get(id) === parameterSetId)
      .map(({ id }) => id);
    if (stationIds.length > 0) return { code, stationIds };
  }
  if (lake.largeFact('lakeFit')) return null;
  const methods = stations
    .filter(({ id }) => lake.lastSurveys(id, 1).length > 0)
    .map((station) => activeSet(lake, station)?.method ?? 'default');
  if (methods.includes('default')) return { code: 'notFitted' };
  return methods.some((method) => SEASON_BLIND.includes(method)) ? { code: 'seasonBlind' } : null;
}
