import { type Growth, GROWTH_NAMES } from '../model/parameters.ts';
import type { Random } from '../model/random.ts';
import { type Descent, descend } from './descend.ts';
import type { Point, Posterior } from './posterior.ts';
import { LIMITS } from './priors.ts';
import { surveyWeight } from './residuals.ts';
import { fairDraws, sample } from './sample.ts';
import { bestFirst, search } from './search.ts';
import { centralInterval } from './statistics.ts';
import { clamp } from '../model/statistics.ts';
import type { Calibration, GrowthName, Interval, Progress } from './types.ts';

export interface Fit extends Pick<Calibration, 'growth' | 'draws' | 'intervals'> {
  posterior: Posterior;
  peak: Point;
  /** Every start's end, the best first. */
  descents: Descent[];
  /** How many independent draws lie behind the intervals. Null where nothing was sampled. */
  effectiveSize: number | null;
}

const SEARCH_SHARE = 0.25;
/** Keeps the stored draws short. */
const DRAW_DIGITS = 6;

/** The free parameters tidied: exp(ln x) may stray past a limit by a rounding error. */
function tidy({ free }: Posterior, growth: Growth, digits: number): Growth {
  const tidied = { ...growth };
  for (const name of free)
    tidied[name] = clamp(Number(growth[name].toPrecision(digits)), ...LIMITS[name]);
  return tidied;
}

/** An estimate on a limit lies outside the middle 90% of the draws; the interval is widened to hold it. */
function intervalsOf(chain: Growth[], estimate: Growth): Record<GrowthName, Interval> {
  const entries = GROWTH_NAMES.map((name) => {
    const [low, high] = centralInterval(chain.map((growth) => growth[name]));
    return [name, [Math.min(low, estimate[name]), Math.max(high, estimate[name])]];
  });
  return Object.fromEntries(entries);
}

export function fit(posterior: Posterior, random: Random, progress: Progress): Fit {
  const searchShare = posterior.published ? 1 : SEARCH_SHARE;
  let descents = search(posterior, random, (share) => progress(share * searchShare));
  let chain = [descents[0].point.growth];
  let effectiveSize: number | null = null;

  if (!posterior.published && posterior.free.length > 0) {
    const start = descents[0].point;
    const drawn = sample(posterior, start, surveyWeight(posterior, start), random, (share) =>
      progress(searchShare + share * (1 - searchShare)),
    );
    chain = drawn.states.map((state) => tidy(posterior, posterior.growthAt(state), DRAW_DIGITS));
    effectiveSize = drawn.effectiveSize;
    // The chain may have wandered into a better valley than any start found.
    const last = posterior.pointAt(
      posterior.within(drawn.states[drawn.states.length - 1]),
      start.noise,
    );
    const found = descend(posterior, last, () => progress(1));
    if (found.point.loss < start.loss - 0.1) descents = bestFirst([found, ...descents]);
  }

  const peak = descents[0].point;
  const growth = tidy(posterior, peak.growth, 12);
  const draws = posterior.published ? [] : fairDraws(chain);
  const intervals = posterior.published ? null : intervalsOf(chain, growth);
  return { posterior, peak, descents, effectiveSize, growth, draws, intervals };
}
