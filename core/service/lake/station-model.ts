// What the mathematics needs to know of a station, gathered from the lake file.
import { isDeepStrictEqual } from 'node:util';
import { seasonOf } from '../../records/dates.ts';
import type { StationHistory } from '../../model/history.ts';
import { DEFAULT_GROWTH, plantModel, type PlantModel } from '../../model/parameters.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { ParameterSet } from '../../store/parameter-set.ts';
import { settingsOf } from './station-settings.ts';

export function stationById(lake: Lake, id: string): StoredStation {
  const station = lake.tables.stations.get(id);
  if (!station) throw new Refusal({ code: 'rowGone' });
  return station;
}

export function activeStations(lake: Lake): StoredStation[] {
  return lake.stations().filter(({ archived }) => !archived);
}

export function activeSet(lake: Lake, station: StoredStation): ParameterSet | null {
  const id = station.parameterSetId;
  return id === null ? null : lake.tables.parameter_sets.get(id);
}

export function modelOf(lake: Lake, station: StoredStation): PlantModel {
  return plantModel(activeSet(lake, station)?.growth ?? DEFAULT_GROWTH, settingsOf(lake, station));
}

/** Without the surveys that the manager left out. */
export function historyOf(lake: Lake, stationId: string): StationHistory {
  return {
    surveys: lake
      .surveysOf(stationId)
      .filter(({ leftOutBecause }) => leftOutBecause === null)
      .map(({ date, areaM2, growingM2, driftingM2, afterHarvest }) => ({
        date,
        growing: growingM2 / areaM2,
        drifting: driftingM2 === null ? null : driftingM2 / areaM2,
        // Absent unless true, as in the histories that released parameter sets hold.
        ...(afterHarvest && { afterHarvest }),
      })),
    harvests: lake
      .harvestsOf(stationId)
      .filter(({ cutM2, collectedM2 }) => cutM2 + collectedM2 > 0)
      .map(({ date, areaM2, cutM2, collectedM2 }) => ({
        date,
        cut: cutM2 / areaM2,
        collected: collectedM2 / areaM2,
      })),
    storms: [...new Set(lake.stormsAt(stationId).map(({ date }) => date))],
    seasonStartMonth: lake.facts().seasonStartMonth,
  };
}

/** The part of a history that a fit uses: the chosen seasons, and no event after the last survey. */
export function fittedPart(history: StationHistory, excludedSeasons: number[]): StationHistory {
  const { seasonStartMonth } = history;
  const isChosen = (date: string): boolean =>
    !excludedSeasons.includes(seasonOf(date, seasonStartMonth));
  const surveys = history.surveys.filter(({ date }) => isChosen(date));
  const last = surveys.at(-1)?.date ?? '';
  return {
    surveys,
    harvests: history.harvests.filter(({ date }) => isChosen(date) && date < last),
    storms: history.storms.filter((date) => isChosen(date) && date <= last),
    seasonStartMonth,
  };
}

export function isOutOfDate(set: ParameterSet | null, history: StationHistory): boolean {
  if (!set?.fittedTo) return false;
  const { history: fitted, excludedSeasons } = set.fittedTo;
  return !isDeepStrictEqual(fitted, fittedPart(history, excludedSeasons));
}
