import type { SeasonalGrowth } from './parameters.ts';
import { lossAt } from './season.ts';

/** a1 under the loss m: the daily change of growing cover. At m = 0 it is the study's (67). */
export function growingDriftUnder(
  { r, d, alpha, Q }: SeasonalGrowth,
  m: number,
  x1: number,
): number {
  return r * x1 * (1 - x1 / Q) - (d + m) * x1 + alpha * Math.max(Q - x1, 0);
}

/** a2 under the loss m: the daily change of drifting cover. Above Q it takes no more plants in. */
export function driftingDriftUnder(
  { r, d, Q, leave = 0, shed = 0 }: SeasonalGrowth,
  mu: number,
  m: number,
  x1: number,
  x2: number,
): number {
  const room = 1 - x2 / Q;
  const own = r * x2 * room;
  const gained = room > 0 ? Math.min(1, room / mu) * (own + (d + shed * m) * x1) : own;
  return gained - (leave + m) * x2;
}

/** a1 on a day of the year. */
export function growingDrift(growth: SeasonalGrowth, x1: number, day = 0): number {
  return growingDriftUnder(growth, lossAt(growth.loss, day), x1);
}

/** a2 on a day of the year. */
export function driftingDrift(
  growth: SeasonalGrowth,
  mu: number,
  x1: number,
  x2: number,
  day = 0,
): number {
  return driftingDriftUnder(growth, mu, lossAt(growth.loss, day), x1, x2);
}

/** The density of the share z that a storm removes. */
export function stormDensity(z: number): number {
  return 2 * (1 - z);
}
