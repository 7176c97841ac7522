import type { Growth } from '../model/parameters.ts';
import { normalDraw, type Random } from '../model/random.ts';
import { Chain } from './chain.ts';
import type { Point, Posterior } from './posterior.ts';
import { PRIOR_LOG_SD } from './priors.ts';
import { leap, normalPool, splitPool } from './proposals.ts';
import { clamp, effectiveSize, mean, sum } from './statistics.ts';
import type { Progress } from './types.ts';

export interface Sample {
  /** A few thousand states, evenly spaced along the chain. */
  states: number[][];
  /** How many independent draws they are worth, for the parameter that mixes worst. */
  effectiveSize: number;
}

const POOL = 400;
const STATES = 2000;
const TUNING_ROUNDS = 5;
const TUNING_SHARE = 0.3;
/** Sweeps are as many as `work` pays for, in the posterior's steps, within these limits. */
const SWEEPS = { work: 8e6, min: 3000, max: 30_000 };
const TARGET_ACCEPTANCE = 0.28;
/** A chain worth fewer draws than this runs on, for up to EXTENSIONS times as long again. */
const WANTED_SIZE = 150;
const EXTENSIONS = 2;
const EXTENSION_WORK = 6e6;

class Sampler {
  readonly chain: Chain;
  private logs: number[][] = [];
  private values: number[][] = [];
  private starts: number[][] = [];
  private readonly scales = new Map<string, number>();
  private tuning = true;
  private sweeps = 0;
  private readonly posterior: Posterior;
  private readonly random: Random;

  constructor(posterior: Posterior, start: Point, random: Random, weight: number) {
    this.posterior = posterior;
    this.random = random;
    this.chain = new Chain(posterior, start, random, weight);
  }

  learn(pool: number[][]): void {
    const { growthOffset } = this.posterior;
    ({ withGrowth: this.logs, startsAlone: this.starts } = splitPool(pool, growthOffset));
    this.values = splitPool(
      pool.map((state) => state.map(Math.exp)),
      growthOffset,
    ).withGrowth;
  }

  /** Returns `keep` states. Only a chain that is no longer `tuning` has the posterior as its law. */
  run(sweeps: number, keep: number, tuning: boolean, progress: Progress): number[][] {
    this.tuning = tuning;
    return Array.from({ length: keep }, (_, i) => {
      if (i % 20 === 0) progress(i / keep);
      for (let sweep = 0; sweep < Math.max(1, Math.round(sweeps / keep)); sweep++) this.sweep();
      return this.chain.unknowns;
    });
  }

  private sweep(): void {
    const { chain, random, posterior } = this;
    const turn = this.sweeps++;
    this.move('logs', (scale) => chain.tryAll(leap(chain.unknowns, this.logs, scale, random), 0));
    // Growing cover alone leaves a thin ridge that is bent in the logarithms, but straight in the values.
    this.move('values', (scale) => {
      const from = chain.unknowns;
      const to = leap(from.map(Math.exp), this.values, scale, random).map(Math.log);
      return chain.tryAll(to, sum(from) - sum(to));
    });
    chain.tryStarts(leap(chain.unknowns, this.starts, 0.3 + 1.4 * random(), random));
    if (turn % 2 === 0) {
      // A rate too small to matter has a long tail, which only a step as wide as its prior explores.
      const j = (turn / 2) % posterior.free.length;
      const to = [...chain.unknowns];
      to[posterior.growthOffset + j] +=
        PRIOR_LOG_SD[posterior.free[j]] * random() * normalDraw(random);
      chain.tryAll(to, 0);
      return;
    }
    for (const series of posterior.series) {
      const { learned } = chain.noise[series];
      const name = learned[((turn - 1) / 2) % learned.length];
      if (name)
        this.move(series + name, (scale) =>
          chain.tryNoise(series, name, scale * normalDraw(random)),
        );
    }
  }

  /** Tries one kind of move at about its own scale, which tuning steers to a good acceptance rate. */
  private move(kind: string, attempt: (scale: number) => boolean): void {
    const scale = this.scales.get(kind) ?? 0.5;
    const accepted = attempt(scale * Math.exp(2 * this.random() - 1));
    if (!this.tuning) return;
    this.scales.set(
      kind,
      clamp(scale * Math.exp(0.04 * (Number(accepted) - TARGET_ACCEPTANCE)), 1e-3, 2),
    );
  }
}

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
