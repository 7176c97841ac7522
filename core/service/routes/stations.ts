import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { Refusal } from '../../records/refusal.ts';
import { NO_SITE } from '../../records/site.ts';
import { stationKey } from '../../records/text.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import { field, route } from './route.ts';
import { stationById } from '../lake/station-model.ts';

export function newStation(name: string, areaM2: number): StoredStation {
  return {
    id: randomUUID(),
    name,
    areaM2,
    note: '',
    archived: false,
    managedAreaM2: null,
    wetKgPerM2: null,
    workM2PerHour: null,
    pricePerM2: null,
    ...NO_SITE,
    settings: {},
    prices: {},
    parameterSetId: null,
  };
}

function findByName(lake: Lake, name: string): StoredStation | undefined {
  return lake.stations().find((station) => stationKey(station.name) === stationKey(name));
}

export function stationNamed(lake: Lake, name: string): StoredStation {
  const station = findByName(lake, name);
  if (station) return station;
  throw new Refusal({ code: 'noSuchStation', name, known: lake.stations().map((s) => s.name) });
}

const optionalSize = z.number().positive().nullable().default(null);

export const stationRoutes = {
  saveStation: route(
    {
      id: field.id.optional(),
      name: field.name,
      areaM2: field.area,
      note: field.note,
      archived: z.boolean().default(false),
      managedAreaM2: optionalSize,
      wetKgPerM2: optionalSize,
      workM2PerHour: optionalSize,
      pricePerM2: field.optionalAmount,
    },
    ({ lake }, { id, ...given }) =>
      lake.history.edit('station', given.name, (writer) => {
        const namesake = findByName(lake, given.name);
        if (namesake && namesake.id !== id)
          throw new Refusal({ code: 'nameTaken', name: namesake.name });
        const base =
          id === undefined ? newStation(given.name, given.areaM2) : stationById(lake, id);
        writer.put('stations', { ...base, ...given });
        return { id: base.id };
      }).result,
  ),
};
