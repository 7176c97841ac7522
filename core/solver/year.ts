// The policy through the year, and the one way to ask for a day's.
import { checkRange, type PlantModel, plantModel } from '../model/parameters.ts';
import { variesThroughYear, YEAR_DAYS } from '../model/season.ts';
import { type Policy, solvePolicy } from './policy.ts';
import {
  isAcceptable,
  type SeasonalSolution,
  sketchSeasons,
  solveSeasons,
} from './schemes/seasonal.ts';
import { upTo, valuesOn } from './seasons/slices.ts';
import type { Window } from './seasons/steps.ts';

/** The days of the year from `from` to `from + days`, both included. It may cross New Year. */
export interface Span {
  from: number;
  days: number;
}

export const WHOLE_YEAR: Span = { from: 0, days: YEAR_DAYS };

/** F on a span of days, as plain data. Read it with `policyOn`. */
export interface SeasonalPolicy extends Omit<Policy, 'day' | 'value'> {
  span: Span;
  /** The day of each slice, latest first. They count on past New Year. */
  days: number[];
  /** The slices one after another, each laid out like a policy's `value`. */
  value: Float32Array;
  /** The parts of `errorEstimate` that the grid and the steps make. */
  errors: { space: number; time: number } | null;
}

/** With no season, one policy serves every day. */
export type YearPolicy = Policy | SeasonalPolicy;

export interface YearOptions {
  span?: Span;
  /** One coarse march, with no estimate of its error: for a fit's many draws. */
  rough?: boolean;
  /** Called every step with a share that never falls. It may throw to cancel. */
  onProgress?: (share: number) => void;
}

const withinYear = (day: number): number => day - YEAR_DAYS * Math.floor(day / YEAR_DAYS);

export function windowOf({ from, days }: Span): Window {
  checkRange('from', from, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  checkRange('days', days, 0, Number.MAX_SAFE_INTEGER);
  const start = days < YEAR_DAYS ? withinYear(from) : 0;
  return { start, end: start + Math.min(days, YEAR_DAYS) };
}

export function solveYear(given: PlantModel, options: YearOptions = {}): YearPolicy {
  const { span = WHOLE_YEAR, rough = false, onProgress = () => {} } = options;
  const model = plantModel(given, given, given.mu);
  const seasonal = variesThroughYear(model);
  if (!seasonal && !rough) return solvePolicy(model, { onProgress });
  const window = windowOf(seasonal ? span : { from: 0, days: 0 });
  const solution = rough
    ? { march: sketchSeasons(model, window, onProgress), errors: null }
    : solveSeasons(model, window, onProgress);
  const year = asSeasonalPolicy(model, window, solution);
  onProgress(1);
  return seasonal ? year : withoutDays(year, new Float64Array(year.value));
}

export function asSeasonalPolicy(
  model: PlantModel,
  window: Window,
  solution: SeasonalSolution,
): SeasonalPolicy {
  const { march, errors } = solution;
  const { axis1, axis2 } = march.F;
  const { days, values } = upTo(march, window.end);
  const value = new Float32Array(days.length * values[0].length);
  values.forEach((slice, k) => value.set(slice, k * slice.length));
  return {
    model,
    x1: axis1.nodes,
    x2: axis2.nodes,
    features1: axis1.features,
    features2: axis2.features,
    stormSizes: march.stormSizes,
    converged: isAcceptable(solution),
    residual: march.unsettled,
    errorEstimate: errors && errors.space + errors.time,
    errors,
    span: { from: window.start, days: window.end - window.start },
    days,
    value,
  };
}

export function withoutDays(year: SeasonalPolicy, value: Float64Array): Policy {
  const { model, x1, x2, features1, features2, stormSizes, converged, residual, errorEstimate } =
    year;
  return {
    model,
    x1,
    x2,
    value,
    features1,
    features2,
    stormSizes,
    converged,
    residual,
    errorEstimate,
  };
}

/** Whole days are kept, since a reader prepares its search once for each policy object. */
const daysRead = new Map<SeasonalPolicy, Map<number, Policy>>();
const YEARS_KEPT = 8;

function daysReadOf(year: SeasonalPolicy): Map<number, Policy> {
  let read = daysRead.get(year);
  if (!read) {
    daysRead.set(year, (read = new Map()));
    if (daysRead.size > YEARS_KEPT) daysRead.delete([...daysRead.keys()][0]);
  }
  return read;
}

/** The policy on a day of the year, 0 being 1 January. The day must lie in the solved span. */
export function policyOn(year: YearPolicy, anyDay: number): Policy {
  if (!('days' in year)) return year;
  const day = withinYear(anyDay);
  const read = daysReadOf(year);
  const policy = read.get(day) ?? { ...withoutDays(year, valuesOnDay(year, day)), day };
  if (Number.isInteger(day)) read.set(day, policy);
  return policy;
}

/** Rounding may put a day this far outside its span. */
const DAY_ROUNDING = 1e-9;

export function valuesOnDay({ span, days, value }: SeasonalPolicy, day: number): Float64Array {
  const since = withinYear(day - span.from + DAY_ROUNDING) - DAY_ROUNDING;
  if (!(since <= span.days + DAY_ROUNDING)) {
    throw new Error(`Day ${day} is outside the ${span.days} days solved from day ${span.from}.`);
  }
  const size = value.length / days.length;
  const values = days.map((_, k) => value.subarray(k * size, (k + 1) * size));
  return valuesOn({ days, values }, span.from + since);
}
