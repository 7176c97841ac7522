// The crew hours that a season is likely to need, by playing it many times under the advice.
import {
  coverLeft,
  realQuantities,
  stormSize,
  visitAt,
  worthwhileRemoval,
} from '../advice/index.ts';
import { coverAfter } from '../model/flow.ts';
import type { Cover, SeasonalGrowth } from '../model/parameters.ts';
import { normalDraw, seededRandom, type Random } from '../model/random.ts';
import { dayOfYear, YEAR_DAYS } from '../model/season.ts';
import type { WorkRates } from '../model/station-terms.ts';
import { clamp, quantile, sum } from '../model/statistics.ts';
import { allowance, type SeasonCap } from '../records/allowance.ts';
import { dateOfDay, dayNumber, type CalendarDate } from '../records/dates.ts';
import type { Station } from '../records/records.ts';
import { policyOn, type YearPolicy } from '../solver/index.ts';

export interface StationAhead {
  station: Station;
  rates: WorkRates;
  year: YearPolicy;
  /** Equally likely growths. */
  draws: SeasonalGrowth[];
  /** Its last survey before the season. */
  start: { date: CalendarDate; cover: Cover };
}

export interface SeasonAhead {
  from: CalendarDate;
  until: CalendarDate;
  capM2: number | null;
  stations: StationAhead[];
}

/** The middle 80% of the plays, and their median. */
export interface HoursRange {
  low: number;
  median: number;
  high: number;
}

export interface SeasonHours {
  /** Null where no station could be played. */
  hours: HoursRange | null;
  /** Stations with no work rate, no survey or no policy. */
  leftOut: string[];
}

/** Station-seasons in all, so that a large lake takes no longer than a small one. */
const EFFORT = 2000;
/** The log standard deviation of a whole year's growth rate. It is assumed, not fitted. */
const YEARLY_VIGOUR = 0.15;
const PLAYS = [40, 200] as const;

interface Event {
  day: number;
  index: number;
  /** The share that a storm removes; null for a visit. */
  storm: number | null;
}

/** Visits are evenly spaced. Every station draws the same numbers, so storms strike the whole lake. */
function eventsAt(
  { year: { model }, start }: StationAhead,
  index: number,
  [first, last]: number[],
  random: Random,
): Event[] {
  const events: Event[] = [];
  for (let day = first + random() / model.lambdaZ; day < last; day += 1 / model.lambdaZ) {
    events.push({ day: Math.floor(day), index, storm: null });
  }
  const wait = (): number => -Math.log(1 - random()) / model.lambdaN;
  for (let day = first + wait(); day < last; day += wait()) {
    events.push({ day: Math.floor(day), index, storm: stormSize(random()) });
  }
  return events.filter(({ day }) => day > dayNumber(start.date));
}

function play({ from, until, capM2, stations }: SeasonAhead, number: number): number {
  const states = stations.map(({ start }) => ({ day: dayNumber(start.date), cover: start.cover }));
  const span = [
    Math.max(dayNumber(from) - YEAR_DAYS, Math.min(...states.map(({ day }) => day))),
    dayNumber(until),
  ];
  const events = stations.flatMap((station, i) => eventsAt(station, i, span, seededRandom(number)));
  const random = seededRandom(~number);
  const vigour = Math.exp(YEARLY_VIGOUR * normalDraw(random));
  const leastGain = random() < 0.5 ? 0 : undefined;
  const hours: number[] = [];
  let cutM2 = 0;
  for (const { day, index, storm } of events.sort((a, b) => a.day - b.day)) {
    const { station, rates, year, draws } = stations[index];
    const state = states[index];
    const growth = draws[number % draws.length];
    const date = dateOfDay(day);
    const cover = coverAfter(
      { ...growth, r: vigour * growth.r },
      year.model.mu,
      state.cover,
      day - state.day,
      dayOfYear(dateOfDay(state.day)),
    );
    if (storm !== null) {
      states[index] = { day, cover: { x1: cover.x1 * (1 - storm), x2: cover.x2 * (1 - storm) } };
      continue;
    }
    const cap: SeasonCap | null =
      capM2 === null || date < from ? null : { capM2, cutM2, leftM2: Math.max(0, capM2 - cutM2) };
    const terms = { allowance: allowance(station, date, cap), begun: 0 };
    const removal = worthwhileRemoval(
      visitAt(policyOn(year, dayOfYear(date)), cover, terms),
      cover,
      leastGain,
    );
    states[index] = { day, cover: coverLeft(cover, removal) };
    if (date < from) continue;
    cutM2 += removal.u1 * rates.areaM2;
    hours.push(realQuantities(station, rates, removal).hours ?? 0);
  }
  return sum(hours);
}

/** Each play takes one of the fit's draws as the truth. In half of them the crew does optional work too. */
export function seasonHours(season: SeasonAhead): HoursRange | null {
  if (season.stations.length === 0) return null;
  const length = clamp(Math.round(EFFORT / season.stations.length), ...PLAYS);
  const totals = Float64Array.from({ length }, (_, number) => play(season, number)).sort();
  return { low: quantile(totals, 0.1), median: quantile(totals, 0.5), high: quantile(totals, 0.9) };
}
