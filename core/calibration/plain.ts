import type { Growth } from '../model/parameters.ts';
import { centralInterval } from './statistics.ts';
import type { Interval } from './types.ts';

/** The growth parameters as a manager would put them, at the height of the growing season. */
export interface PlainGrowth {
  /** Days in which a small cover doubles by its own growth. Null if it does not grow. */
  doublingDays: number | null;
  /** The share of the strip at which growing cover levels off: below Q, since plants come loose. */
  levelsOffAt: number;
  /** The share of the growing plants that comes loose in a week. */
  loosePerWeek: number;
  /** The share of the bare bed that is colonised from outside in 30 days. */
  colonisedPerMonth: number;
}

export type PlainRanges = { [Name in keyof PlainGrowth]: [PlainGrowth[Name], PlainGrowth[Name]] };

function doublingDays(netRate: number): number | null {
  return netRate > 0 ? Math.LN2 / netRate : null;
}

/** The larger root of the growing drift. */
function levelsOffAt({ r, d, alpha, Q }: Growth): number {
  const slope = r - d - alpha;
  const root = Math.sqrt(slope * slope + 4 * alpha * r);
  if (slope > 0) return Q * Math.min(1, (slope + root) / (2 * r));
  return alpha > 0 ? Q * Math.min(1, (2 * alpha) / (root - slope)) : 0;
}

export function plainGrowth(growth: Growth): PlainGrowth {
  return {
    doublingDays: doublingDays(growth.r - growth.d),
    levelsOffAt: levelsOffAt(growth),
    loosePerWeek: -Math.expm1(-7 * growth.d),
    colonisedPerMonth: -Math.expm1(-30 * growth.alpha),
  };
}

/**
 * The 90% intervals of the plain quantities, or null with no draws. They cannot be had from the
 * parameters' own intervals, because r and d err together. A null doubling time is "never".
 */
export function plainRanges(estimate: Growth, draws: Growth[]): PlainRanges | null {
  if (draws.length === 0) return null;
  // Each is widened to hold the estimate, which in sets of release 1.0 is the posterior's peak.
  const rangeOf = (quantity: (growth: Growth) => number): Interval => {
    const [low, high] = centralInterval(draws.map(quantity));
    return [Math.min(low, quantity(estimate)), Math.max(high, quantity(estimate))];
  };
  const [slowest, fastest] = rangeOf(({ r, d }) => r - d);
  return {
    doublingDays: [doublingDays(fastest), doublingDays(slowest)],
    levelsOffAt: rangeOf(levelsOffAt),
    loosePerWeek: rangeOf((growth) => plainGrowth(growth).loosePerWeek),
    colonisedPerMonth: rangeOf((growth) => plainGrowth(growth).colonisedPerMonth),
  };
}
