// Whether there is anything to say about calibration. It is asked often, so it fits nothing itself.
import type { FitNotice } from '../../records/fit-notice.ts';
import type { ParameterMethod } from '../../records/records.ts';
import type { Workspace } from '../hosting/session.ts';
import { activeSet, activeStations, stationById } from './station-model.ts';

/** Typed parameters have no season either, but they are the manager's own choice. */
const SEASON_BLIND: ParameterMethod[] = ['study', 'exact', 'published'];

/** For the lake, or for one station. */
export function fitNotice({ lake }: Workspace, stationId?: string): FitNotice | null {
  if (lake.largeFact('lakeFit')) return null;
  const stations = stationId ? [stationById(lake, stationId)] : activeStations(lake);
  const methods = stations
    .filter(({ id }) => lake.lastSurveys(id, 1).length > 0)
    .map((station) => activeSet(lake, station)?.method ?? 'default');
  if (methods.includes('default')) return { code: 'notFitted' };
  return methods.some((method) => SEASON_BLIND.includes(method)) ? { code: 'seasonBlind' } : null;
}
