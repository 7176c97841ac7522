// What holds at a station: its own answers, else the lake's, else the study's.
import { workedAreaM2 } from '../records/allowance.ts';
import { M2_PER_HECTARE, type Prices, type StationPrices } from '../records/prices.ts';
import type { Station } from '../records/records.ts';
import { costsFrom, type StationMoney } from './money.ts';
import { STUDY_SETTINGS, type Settings } from './parameters.ts';

export interface LakeTerms {
  settings: Partial<Settings>;
  prices: Partial<Prices>;
  workM2PerHour: number | null;
}

export interface StationTerms extends Pick<
  Station,
  'areaM2' | 'managedAreaM2' | 'workM2PerHour' | 'pricePerM2'
> {
  settings: Partial<Settings>;
  prices: Partial<StationPrices>;
}

export interface WorkRates {
  /** The managed area, or the strip where none is given. */
  areaM2: number;
  m2PerHour: number | null;
  moneyPerM2: number | null;
  /** Set-up included. */
  visitMoney: number | null;
  /** What a clear hectare is worth here, where the lake's is 1. */
  worth: number;
}

/** Where c0 and c1 come from. */
export type CostSource = 'money' | 'typed' | 'study';

/** Stands for the lake as a whole, since costs in money depend on a station's size. */
const ONE_HECTARE: StationTerms = {
  areaM2: M2_PER_HECTARE,
  managedAreaM2: null,
  workM2PerHour: null,
  pricePerM2: null,
  settings: {},
  prices: {},
};

export function workRates(lake: LakeTerms, station: StationTerms): WorkRates {
  const m2PerHour = station.workM2PerHour ?? lake.workM2PerHour;
  const byHour = (hour?: number): number | null =>
    hour !== undefined && m2PerHour ? hour / m2PerHour : null;
  const [own, lakes] = [station.prices, lake.prices];
  return {
    areaM2: workedAreaM2(station),
    m2PerHour,
    moneyPerM2: station.pricePerM2 ?? byHour(own.hour) ?? lakes.m2 ?? byHour(lakes.hour),
    visitMoney: own.visit ?? lakes.visit ?? null,
    worth:
      own.chokedHectareDay && lakes.chokedHectareDay
        ? own.chokedHectareDay / lakes.chokedHectareDay
        : 1,
  };
}

/** Null until both the work and a choked day have a price. A visit with no price is free. */
export function moneyAt(lake: LakeTerms, station = ONE_HECTARE): StationMoney | null {
  const { areaM2, moneyPerM2, visitMoney } = workRates(lake, station);
  const hectareDay = station.prices.chokedHectareDay ?? lake.prices.chokedHectareDay;
  if (moneyPerM2 === null || !hectareDay) return null;
  return {
    visit: visitMoney ?? 0,
    clearing: moneyPerM2 * areaM2,
    chokedDay: (hectareDay * areaM2) / M2_PER_HECTARE,
  };
}

export type MissingPrice = 'work' | 'rate' | 'worth';

/** What must still be answered before `moneyAt` gives anything. */
export function missingPrices(lake: LakeTerms, station = ONE_HECTARE): MissingPrice[] {
  const { hour, chokedHectareDay } = { ...lake.prices, ...station.prices };
  const missing: MissingPrice[] = chokedHectareDay ? [] : ['worth'];
  if (workRates(lake, station).moneyPerM2 !== null) return missing;
  return [...missing, hour === undefined ? 'work' : 'rate'];
}

type Costs = Partial<Pick<Settings, 'c0' | 'c1'>>;

const costsIn = ({ c0, c1 }: Partial<Settings>): Costs => ({
  ...(c0 !== undefined && { c0 }),
  ...(c1 !== undefined && { c1 }),
});

/** A typed c0 or c1 stands before money, except that a station's own prices stand before the lake's. */
function typedCosts(lake: LakeTerms, station: StationTerms): Costs {
  const isPricedItself = Object.keys(station.prices).length > 0 && moneyAt(lake, station) !== null;
  return { ...(!isPricedItself && costsIn(lake.settings)), ...costsIn(station.settings) };
}

export function costSource(lake: LakeTerms, station = ONE_HECTARE): CostSource {
  if (Object.keys(typedCosts(lake, station)).length > 0) return 'typed';
  return moneyAt(lake, station) ? 'money' : 'study';
}

/**
 * The study's 30-day horizon is part of its demonstration: it hardly sees August's bloom from June,
 * and so passes up cheap early cuts. Real prices get a season's.
 */
const PRICED_DEFAULTS: Settings = { ...STUDY_SETTINGS, delta: 1 / 90 };

export function defaultsAt(lake: LakeTerms, station = ONE_HECTARE): Settings {
  return costSource(lake, station) === 'money' ? PRICED_DEFAULTS : STUDY_SETTINGS;
}

/** `tried` are changes that are not saved. Costs in money follow its target and p. */
export function settingsAt(
  lake: LakeTerms,
  station = ONE_HECTARE,
  tried: Partial<Settings> = {},
): Settings {
  const settings = {
    ...defaultsAt(lake, station),
    ...lake.settings,
    ...station.settings,
    ...tried,
  };
  const money = moneyAt(lake, station);
  if (!money) return settings;
  const costs = { ...costsFrom(money, settings), ...typedCosts(lake, station) };
  return { ...settings, ...costs, ...costsIn(tried) };
}
