import { z } from 'zod';
import { impliedRates, type ImpliedRates } from '../../calibration/index.ts';
import { checkParameters, type Settings } from '../../model/parameters.ts';
import type { Lake } from '../../store/lake.ts';
import { field, route } from './route.ts';
import { activeStations, stationById } from '../lake/station-model.ts';

const MAX_CURRENCY_LENGTH = 12;

export const someSettings = z
  .object({
    target: z.number(),
    c0: z.number(),
    c1: z.number(),
    lambdaZ: z.number(),
    lambdaN: z.number(),
    delta: z.number(),
    p: z.number(),
    psi: z.number(),
    capacity: z.number().nullable(),
    floor: z.number(),
  })
  .partial() satisfies z.ZodType<Partial<Settings>>;

function ratesInLog(lake: Lake, stationIds: string[]): ImpliedRates {
  const logs = stationIds.map((id) => ({
    surveyDates: lake.surveyDates(id),
    harvestDates: lake.harvestsOf(id).map(({ date }) => date),
    stormDates: lake.stormsAt(id).map(({ date }) => date),
  }));
  return impliedRates(logs, lake.facts().seasonStartMonth);
}

export const settingsRoutes = {
  saveLake: route(
    {
      name: field.name,
      seasonStartMonth: z.number().int().min(1).max(12),
      currency: z.string().trim().max(MAX_CURRENCY_LENGTH),
    },
    ({ lake }, facts) => lake.updateFacts(facts),
  ),

  /** Replaces the lake's own settings, or a station's. Those left out are inherited. */
  saveSettings: route(
    { stationId: field.id.nullable(), settings: someSettings },
    ({ lake }, { stationId, settings }) => {
      checkParameters(settings);
      if (stationId === null) return lake.updateFacts({ settings });
      lake.history.edit('settings', '', (writer) =>
        writer.put('stations', { ...stationById(lake, stationId), settings }),
      );
    },
  ),

  impliedRates: route({ stationId: field.id.nullable() }, ({ lake }, { stationId }) =>
    ratesInLog(lake, stationId === null ? activeStations(lake).map(({ id }) => id) : [stationId]),
  ),
};
