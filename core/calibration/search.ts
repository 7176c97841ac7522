import { DEFAULT_GROWTH, type Growth } from '../model/parameters.ts';
import { normalDraw, type Random } from '../model/random.ts';
import { type Descent, descend } from './descend.ts';
import type { Point, Posterior } from './posterior.ts';
import { PRIOR_LOG_SD } from './priors.ts';
import { clamp } from '../model/statistics.ts';
import type { Progress } from './types.ts';

const EXACT_STARTS = 8;
/** Each start is the best of this many guesses. */
const GUESSES = 12;
/** Long Euler steps make the loss a field of narrow pits, so that fit takes many more starts. */
const PUBLISHED_STARTS = { work: 12_000, min: 16, max: 300 };

/** Every other guess is a bed that grows, which the priors alone would often miss. */
function guess(random: Random): Growth {
  const spread = (name: keyof Growth): number =>
    DEFAULT_GROWTH[name] * Math.exp(0.7 * PRIOR_LOG_SD[name] * normalDraw(random));
  const r = spread('r');
  const d = random() < 0.5 ? spread('d') : r * random();
  return { r, d, alpha: spread('alpha'), Q: 1 - 0.8 * random() ** 2 };
}

function startingPoint(posterior: Posterior, random: Random, power: number): Point {
  const points = Array.from({ length: GUESSES }, () => posterior.pointFrom(guess(random), power));
  return points.reduce((best, point) => (point.loss < best.loss ? point : best));
}

export function bestFirst(descents: Descent[]): Descent[] {
  return descents.toSorted((a, b) => a.point.loss - b.point.loss);
}

/** Descends from several starts. `effort` scales their number. */
export function search(
  posterior: Posterior,
  random: Random,
  progress: Progress,
  effort = 1,
): Descent[] {
  const { work, min, max } = PUBLISHED_STARTS;
  const usual = posterior.published
    ? clamp(work / posterior.cost(DEFAULT_GROWTH), min, max)
    : EXACT_STARTS;
  const count = Math.ceil(usual * effort);
  const descents = Array.from({ length: count }, (_, i) => {
    // Half the starts suppose errors that grow with the cover.
    const start =
      i === 0
        ? posterior.pointFrom(DEFAULT_GROWTH)
        : startingPoint(posterior, random, (i % 2) * 0.6);
    return descend(posterior, start, () => progress(i / count));
  });
  return bestFirst(descents);
}
