// Where the dynamics carry a station's cover when no storm or harvest intervenes.
import { seasonalCoverAfter, seasonalGrowingAfter } from './flow/seasonal.ts';
import { steadyDriftingAfter, steadyGrowingAfter } from './flow/steady.ts';
import type { Cover, SeasonalGrowth } from './parameters.ts';

/** Growing cover after `days`, starting on the day of the year `day`. */
export function growingAfter(growth: SeasonalGrowth, x1: number, days: number, day = 0): number {
  return growth.loss
    ? seasonalGrowingAfter(growth, x1, days, day)
    : steadyGrowingAfter(growth, x1, days);
}

/** Growing and drifting cover after `days`, starting on the day of the year `day`. */
export function coverAfter(
  growth: SeasonalGrowth,
  mu: number,
  cover: Cover,
  days: number,
  day = 0,
): Cover {
  if (growth.loss || growth.leave) return seasonalCoverAfter(growth, mu, cover, days, day);
  return {
    x1: steadyGrowingAfter(growth, cover.x1, days),
    x2: steadyDriftingAfter(growth, mu, cover, days),
  };
}
