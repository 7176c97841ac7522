import { DEFAULT_GROWTH, type Growth, RANGES } from '../model/parameters.ts';
import type { GrowthName, Interval } from './types.ts';

/** The priors are log-normal about DEFAULT_GROWTH, as wide as the study's seven stations differ. */
export const PRIOR_LOG_SD: Growth = { r: 1.8, d: 2.5, alpha: 1.5, Q: 0.15 };

/** Where a free parameter may lie. The rates' lower limits are too slow to tell from zero. */
export const LIMITS: Record<GrowthName, Interval> = {
  r: [1e-5, RANGES.r[1]],
  d: [1e-6, RANGES.d[1]],
  alpha: [1e-7, RANGES.alpha[1]],
  Q: [...RANGES.Q],
};

export function priorLogMedian(name: GrowthName): number {
  return Math.log(DEFAULT_GROWTH[name]);
}
