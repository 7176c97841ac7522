import { z } from 'zod';
import type { ExportedSurvey, LakeRows } from '../../exchange/index.ts';
import { today } from '../../records/dates.ts';
import type { Lake } from '../../store/lake.ts';
import { safeFileName } from './lakes.ts';
import { route } from './route.ts';

export const EXPORT_FORMATS = ['csv', 'xlsx'] as const;

/** By station, then by date. */
export function namedSurveys(lake: Lake): ExportedSurvey[] {
  return lake.stations().flatMap(({ id, name }) =>
    lake
      .surveysOf(id)
      .map(
        ({
          date,
          areaM2,
          growingM2,
          driftingM2,
          observer,
          note,
          leftOutBecause,
          afterHarvest,
        }) => ({
          station: name,
          date,
          areaM2,
          growingM2,
          driftingM2,
          observer,
          note,
          leftOutBecause,
          afterHarvest,
        }),
      ),
  );
}

function lakeRows(lake: Lake): LakeRows {
  const stations = lake.stations();
  const byId = new Map(stations.map((station) => [station.id, station]));
  return {
    surveys: namedSurveys(lake),
    harvests: stations.flatMap(({ id, name }) =>
      lake.harvestsOf(id).map((row) => ({ ...row, station: name })),
    ),
    storms: lake.tables.storms
      .all()
      .sort((a, b) => a.date.localeCompare(b.date))
      .map(({ stationId, date, note }) => {
        const station = byId.get(stationId ?? '');
        return { station: station?.name ?? null, areaM2: station?.areaM2 ?? null, date, note };
      }),
    parameters: stations.flatMap((station) =>
      lake.parameterSetsOf(station.id).map(({ id, madeAt, method, growth }) => ({
        station: station.name,
        madeOn: today(new Date(madeAt)),
        method,
        active: id === station.parameterSetId,
        ...growth,
      })),
    ),
  };
}

export const exportRoutes = {
  exportLake: route(
    { format: z.enum(EXPORT_FORMATS) },
    async ({ lake, compute, files }, { format }, control) => {
      const rows = lakeRows(lake);
      const bytes = await compute.run('writeFile', { format, rows }, control);
      return {
        fileId: files.put(new Uint8Array(bytes)),
        name: `${safeFileName(lake.facts().name)} ${today()}.${format}`,
        surveys: rows.surveys.length,
      };
    },
  ),
};
