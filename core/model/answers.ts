// Everything that a manager answers about aims, crew and money, as one flat list of names.
// The lake file keeps them in several places; forms and the command see only this list.
import type { Prices } from '../records/prices.ts';
import { STUDY_SETTINGS, type Settings } from './parameters.ts';
import { moneyAt, type LakeTerms, type StationTerms } from './station-terms.ts';

export interface Answers extends Settings, Prices {
  workM2PerHour: number;
  seasonCapM2: number;
  currency: string;
}

export type AnswerName = keyof Answers;

/** A name that is missing is inherited. */
export type OwnAnswers = Partial<Answers>;

export interface LakeAnswers extends LakeTerms {
  seasonCapM2: number | null;
  currency: string;
}

export const MODEL_NAMES = Object.keys(STUDY_SETTINGS) as (keyof Settings)[];
export const PRICE_NAMES = ['visit', 'hour', 'm2', 'chokedHectareDay'] as const;
export const LAKE_WIDE_NAMES = ['seasonCapM2', 'currency'] as const;
export const ANSWER_NAMES: AnswerName[] = [
  ...MODEL_NAMES,
  ...PRICE_NAMES,
  'workM2PerHour',
  ...LAKE_WIDE_NAMES,
];

function pick<Name extends AnswerName>(
  answers: OwnAnswers,
  names: readonly Name[],
): Partial<Pick<Answers, Name>> {
  const given = names.filter((name) => answers[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, answers[name]])) as OwnAnswers;
}

export function lakeAnswers(lake: LakeAnswers): OwnAnswers {
  const more = {
    workM2PerHour: lake.workM2PerHour ?? undefined,
    seasonCapM2: lake.seasonCapM2 ?? undefined,
    currency: lake.currency || undefined,
  };
  return pick({ ...lake.settings, ...lake.prices, ...more }, ANSWER_NAMES);
}

export function stationAnswers(station: StationTerms): OwnAnswers {
  const more = {
    m2: station.pricePerM2 ?? undefined,
    workM2PerHour: station.workM2PerHour ?? undefined,
  };
  return pick({ ...station.settings, ...station.prices, ...more }, ANSWER_NAMES);
}

export function lakeWith(answers: OwnAnswers): LakeAnswers {
  return {
    settings: pick(answers, MODEL_NAMES),
    prices: pick(answers, PRICE_NAMES),
    workM2PerHour: answers.workM2PerHour ?? null,
    seasonCapM2: answers.seasonCapM2 ?? null,
    currency: answers.currency ?? '',
  };
}

export function stationWith<Row extends StationTerms>(station: Row, answers: OwnAnswers): Row {
  const { m2 = null, ...prices } = pick(answers, PRICE_NAMES);
  const settings = pick(answers, MODEL_NAMES);
  const workM2PerHour = answers.workM2PerHour ?? null;
  return { ...station, settings, prices, pricePerM2: m2, workM2PerHour };
}

/** The lake and its stations, with one scope's answers in place: a station's, or the lake's. */
export function withAnswers<Row extends StationTerms>(
  lake: LakeAnswers,
  station: Row | null,
  answers: OwnAnswers,
): { lake: LakeAnswers; station: Row | null } {
  if (station) return { lake, station: stationWith(station, answers) };
  return { lake: lakeWith(answers), station };
}

/**
 * One scope's answers after some are changed; undefined takes one back. The newest word stands:
 * a price by the hour replaces one by the m² and the other way round, and prices that are enough
 * to work from replace a typed c0 and c1.
 */
export function changedAnswers(
  lake: LakeAnswers & { stations: StationTerms[] },
  station: StationTerms | null,
  changes: OwnAnswers,
): OwnAnswers {
  const own = station ? stationAnswers(station) : lakeAnswers(lake);
  if (changes.hour !== undefined) delete own.m2;
  if (changes.m2 !== undefined) delete own.hour;
  const next = withAnswers(lake, station, pick({ ...own, ...changes }, ANSWER_NAMES));
  const hasMoney = (at?: StationTerms): boolean => moneyAt(next.lake, at) !== null;
  const isEveryStationPriced =
    !station && lake.stations.length > 0 && lake.stations.every(hasMoney);
  const isPriced = hasMoney(next.station ?? undefined) || isEveryStationPriced;
  const isAboutMoney = PRICE_NAMES.some((name) => changes[name] !== undefined);
  const replaced = isPriced && isAboutMoney ? { c0: undefined, c1: undefined } : {};
  return pick({ ...own, ...replaced, ...changes }, ANSWER_NAMES);
}

/** What turns `from` into `to`. */
export function differences(from: OwnAnswers, to: OwnAnswers): OwnAnswers {
  const names = ANSWER_NAMES.filter((name) => from[name] !== to[name]);
  return Object.fromEntries(names.map((name) => [name, to[name]]));
}
