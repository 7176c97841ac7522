// The policy through the year, and the one way to ask for a day's.
import { type PlantModel, plantModel } from '../model/parameters.ts';
import { variesThroughYear } from '../model/season.ts';
import { type Policy, solvePolicy } from './policy.ts';
import { ACCEPTABLE_ERROR } from './schemes/converged.ts';
import { type Errors, sketchSeasons, solveSeasons } from './schemes/seasonal.ts';
import type { March } from './seasons/march.ts';
import { changeInTime } from './seasons/refinement.ts';
import { type Slices, thinned, upTo, valuesOn } from './seasons/slices.ts';
import {
  ANY_DAY,
  type Span,
  WHOLE_YEAR,
  type Window,
  windowOf,
  withinYear,
} from './seasons/window.ts';

/** A year is thinned to this size where its accuracy allows. */
export const YEAR_BYTES = 2e6;
/** Steps that were left with a larger residual make the error estimate unsound. */
const ACCEPTABLE_RESIDUAL = 0.05;

/** F on a span of days, as plain data. Read it with `policyOn`. */
export interface SeasonalPolicy extends Omit<Policy, 'day' | 'value'> {
  span: Span;
  /** The day of each slice, latest first. They count on past New Year. */
  days: number[];
  /** The slices one after another, each laid out like a policy's `value`. */
  value: Float32Array;
  /** The parts of `errorEstimate` that the grid and the steps make. */
  errors: Errors | null;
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

export function solveYear(given: PlantModel, options: YearOptions = {}): YearPolicy {
  const { span = WHOLE_YEAR, rough = false, onProgress = () => {} } = options;
  const model = plantModel(given, given, given.mu);
  const seasonal = variesThroughYear(model);
  if (!seasonal && !rough) return solvePolicy(model, { onProgress });
  const window = windowOf(seasonal ? span : ANY_DAY);
  const { march, errors } = rough
    ? { march: sketchSeasons(model, window, onProgress), errors: null }
    : solveSeasons(model, window, onProgress);
  const year = asSeasonalPolicy(model, window, march, errors);
  onProgress(1);
  return seasonal ? year : withoutDays(year, new Float64Array(year.value));
}

/** The slices to keep, and the errors with what dropping the others adds. */
function compacted(march: March, window: Window, errors: Errors | null): [Slices, Errors | null] {
  const bytes = ({ values }: Slices): number => (values.length + 1) * values[0].byteLength;
  let kept: [Slices, Errors | null] = [upTo(march, window.end), errors];
  for (let fewer = thinned(march); errors && bytes(kept[0]) > YEAR_BYTES; fewer = thinned(fewer)) {
    const time = errors.time + changeInTime(march, fewer, window);
    if (errors.space + time > ACCEPTABLE_ERROR) break;
    kept = [upTo(fewer, window.end), { ...errors, time }];
  }
  return kept;
}

export function asSeasonalPolicy(
  model: PlantModel,
  window: Window,
  march: March,
  estimated: Errors | null,
): SeasonalPolicy {
  const { axis1, axis2 } = march.F;
  const [{ days, values }, errors] = compacted(march, window, estimated);
  const errorEstimate = errors && errors.space + errors.time;
  const accurate =
    errorEstimate === null ||
    (errorEstimate <= ACCEPTABLE_ERROR && march.residual <= ACCEPTABLE_RESIDUAL);
  const value = new Float32Array(days.length * values[0].length);
  values.forEach((slice, k) => value.set(slice, k * slice.length));
  return {
    model,
    x1: axis1.nodes,
    x2: axis2.nodes,
    features1: axis1.features,
    features2: axis2.features,
    stormSizes: march.stormSizes,
    converged: accurate && value.every(Number.isFinite),
    residual: Number.isFinite(march.residual) ? march.residual : Number.MAX_VALUE,
    errorEstimate,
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

function valuesOnDay({ span, days, value }: SeasonalPolicy, day: number): Float64Array {
  const since = withinYear(day - span.from + DAY_ROUNDING) - DAY_ROUNDING;
  if (!(since <= span.days + DAY_ROUNDING)) {
    throw new Error(`Day ${day} is outside the ${span.days} days solved from day ${span.from}.`);
  }
  const size = value.length / days.length;
  const values = days.map((_, k) => value.subarray(k * size, (k + 1) * size));
  return valuesOn({ days, values }, span.from + since);
}
