import type { Growth } from '../model/parameters.ts';
import type { Random } from '../model/random.ts';
import type { Point, Posterior } from './posterior.ts';
import { normalPool } from './proposals.ts';
import { Sampler } from './sampler.ts';
import { effectiveSize } from './statistics.ts';
import { clamp, mean } from '../model/statistics.ts';
import type { Progress } from './types.ts';

export interface Sample {
  /** Over a thousand states, evenly spaced along the chain. */
  states: number[][];
  /** How many independent draws they are worth, for the parameter that mixes worst. */
  effectiveSize: number;
}

const POOL = 400;
const STATES = 1400;
const TUNING_ROUNDS = 5;
const TUNING_SHARE = 0.3;
/** Sweeps are as many as `work` pays for, in the posterior's steps, within these limits. */
const SWEEPS = { work: 5e6, min: 2000, max: 30_000 };
/** A chain worth fewer draws than this runs on, for up to EXTENSIONS times as long again. */
const WANTED_SIZE = 150;
const EXTENSIONS = 2;
const EXTENSION_WORK = 6e6;

function worth({ free, growthOffset }: Posterior, states: number[][]): number {
  return Math.min(
    ...free.map((_, j) => effectiveSize(states.map((state) => state[growthOffset + j]))),
  );
}

/** Samples a posterior that has a free parameter, from its peak. Each survey counts as `weight`. */
export function sample(
  posterior: Posterior,
  peak: Point,
  weight: number,
  random: Random,
  progress: Progress,
): Sample {
  const sampler = new Sampler(posterior, peak, random, weight);
  const costOver = (states: number[][]): number =>
    mean(
      states
        .filter((_, i) => i % 20 === 0)
        .map((state) => posterior.cost(posterior.growthAt(state))),
    );
  const sweepsOver = (states: number[][]): number =>
    clamp(SWEEPS.work / costOver(states), SWEEPS.min, SWEEPS.max);

  let pool = normalPool(posterior, peak, POOL, random);
  for (let round = 0; round < TUNING_ROUNDS; round++) {
    sampler.learn(pool);
    const sweeps = (sweepsOver(pool) * TUNING_SHARE) / TUNING_ROUNDS;
    const visited = sampler.run(sweeps, POOL / 2, true, (share) =>
      progress((TUNING_SHARE * (round + share)) / TUNING_ROUNDS),
    );
    pool = [...pool, ...visited].slice(-1.5 * POOL);
  }
  sampler.learn(pool);

  const sweeps = sweepsOver(pool) * (1 - TUNING_SHARE);
  const states = sampler.run(sweeps, STATES, false, (share) =>
    progress(TUNING_SHARE + (1 - TUNING_SHARE) * share),
  );
  const affordable = Math.min(EXTENSIONS, Math.floor(EXTENSION_WORK / (sweeps * costOver(states))));
  for (let extra = 0; extra < affordable && worth(posterior, states) < WANTED_SIZE; extra++) {
    states.push(...sampler.run(sweeps, STATES, false, () => progress(1)));
  }
  return { states, effectiveSize: worth(posterior, states) };
}

const DRAWS = 200;
/** Every run of 20 takes one draw from each twentieth of the sample, at these places within it. */
const PLACES = [5, 2, 7, 0, 9, 4, 6, 3, 8, 1];

/** 200 of the chain's states, so ordered that each run of 20 spans the range of net growth evenly. */
export function fairDraws(chain: Growth[]): Growth[] {
  const spaced = Array.from(
    { length: DRAWS },
    (_, i) => chain[Math.floor(((i + 0.5) * chain.length) / DRAWS)],
  );
  const ranked = spaced.sort((a, b) => a.r - a.d - (b.r - b.d));
  const strata = DRAWS / PLACES.length;
  // A stride with no factor in common with 20 mixes slow and fast draws within a run as well.
  return PLACES.flatMap((place) =>
    Array.from(
      { length: strata },
      (_, i) => ranked[((10 + 7 * i) % strata) * PLACES.length + place],
    ),
  );
}
