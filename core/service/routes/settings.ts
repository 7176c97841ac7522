import { z } from 'zod';
import { impliedRates, type ImpliedRates } from '../../calibration/index.ts';
import {
  ANSWER_NAMES,
  changedAnswers,
  differences,
  LAKE_WIDE_NAMES,
  lakeAnswers,
  lakeWith,
  PRICE_NAMES,
  stationAnswers,
  stationWith,
  type OwnAnswers,
} from '../../model/answers.ts';
import { checkParameters, type Settings } from '../../model/parameters.ts';
import { MAX_CURRENCY_LENGTH, MAX_PRICE } from '../../records/prices.ts';
import { MAX_AREA_M2 } from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Lake } from '../../store/lake.ts';
import { field, route } from './route.ts';
import { asOpened, reconciled, refuseClashes } from '../lake/reconcile.ts';
import { activeStations, stationById } from '../lake/station-model.ts';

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

const price = field.amount.max(MAX_PRICE);
const currency = z.string().trim().max(MAX_CURRENCY_LENGTH);

export const someAnswers = z
  .object({
    ...someSettings.shape,
    visit: price,
    hour: price,
    m2: price,
    chokedHectareDay: price.positive(),
    workM2PerHour: field.area,
    seasonCapM2: field.amount.max(MAX_AREA_M2),
    currency,
  })
  .partial() satisfies z.ZodType<OwnAnswers>;

function checkAnswers(answers: OwnAnswers, isForStation: boolean): void {
  checkParameters(someSettings.parse(answers));
  if (answers.hour !== undefined && answers.m2 !== undefined)
    throw new Refusal({ code: 'pricedTwice' });
  const name = LAKE_WIDE_NAMES.find((each) => each in answers);
  if (name && isForStation) throw new Refusal({ code: 'lakeWideOnly', name });
}

export const settingsRoutes = {
  saveLake: route(
    {
      name: field.name,
      seasonStartMonth: z.number().int().min(1).max(12),
      currency,
      was: asOpened,
    },
    ({ lake }, { was, ...given }) => {
      const { editId } = lake.history.edit('lake', '', () => {
        const { name, seasonStartMonth, currency } = reconciled(lake.facts(), given, was);
        lake.updateFacts({ name, seasonStartMonth, currency });
      });
      return { editId };
    },
  ),

  /** Replaces the lake's own settings, or a station's. Those left out are inherited. */
  saveSettings: route(
    { stationId: field.id.nullable(), settings: someSettings },
    ({ lake }, { stationId, settings }) => {
      checkParameters(settings);
      if (stationId === null) return lake.updateFacts({ settings }, 'settings');
      const { editId } = lake.history.edit(
        'settings',
        stationById(lake, stationId).name,
        (writer) => writer.put('stations', { ...stationById(lake, stationId), settings }),
      );
      return { editId };
    },
  ),

  /** Changes some of the lake's answers, or of a station's, and leaves the rest. */
  changeSettings: route(
    {
      stationId: field.id.nullable(),
      set: someAnswers.default({}),
      unset: z.array(z.enum(ANSWER_NAMES)).default([]),
      was: asOpened,
    },
    ({ lake }, { stationId, set, unset, was }) => {
      checkAnswers(set, stationId !== null);
      const changes = { ...Object.fromEntries(unset.map((name) => [name, undefined])), ...set };
      const isAboutPrices = PRICE_NAMES.some((name) => name in changes);
      const label = stationId === null ? '' : stationById(lake, stationId).name;
      const { editId } = lake.history.edit(
        isAboutPrices ? 'prices' : 'settings',
        label,
        (writer) => {
          const facts = { ...lake.facts(), stations: activeStations(lake) };
          const station = stationId === null ? null : stationById(lake, stationId);
          const answers = changedAnswers(facts, station, changes);
          const current = station ? stationAnswers(station) : lakeAnswers(facts);
          refuseClashes(current, differences(current, answers), was);
          if (station) writer.put('stations', stationWith(station, answers));
          else lake.updateFacts(lakeWith(answers));
        },
      );
      return { editId };
    },
  ),

  impliedRates: route({ stationId: field.id.nullable() }, ({ lake }, { stationId }) =>
    ratesInLog(lake, stationId === null ? activeStations(lake).map(({ id }) => id) : [stationId]),
  ),
};
