// Draws from one station's posterior, by an adaptive Metropolis chain.
import type { Random } from '../../model/random.ts';
import { mean } from '../../model/statistics.ts';
import type { Progress } from '../types.ts';
import { type Gaussian, gaussianLoss, noiseWith, plus } from './gaussian.ts';

const TUNING_ROUNDS = 4;
const TUNING_SHARE = 0.35;
const WANTED_ACCEPTANCE = 0.25;
/** States that the chain keeps, in all and in each round of tuning. */
const KEPT = { final: 400, tuning: 150 };

export function meanPoint(points: number[][]): number[] {
  return points[0].map((_, k) => mean(points.map((point) => point[k])));
}

/** The states' own mean and covariance, as far as `trust` goes, and otherwise the guide's. */
function blend(guide: Gaussian, states: number[][], trust: number): Gaussian {
  const centre = meanPoint(states);
  const covariance = guide.covariance.map((row) => row.map((value) => (1 - trust) * value));
  for (const state of states) {
    const offset = plus(state, centre, -1);
    covariance.forEach((row, i) => {
      for (let j = 0; j < row.length; j++)
        row[j] += (trust * offset[i] * offset[j]) / states.length;
    });
  }
  return { mean: plus(guide.mean, plus(centre, guide.mean, -1), trust), covariance };
}

/**
 * `guide` is a normal distribution near the posterior. Most moves are Crank and Nicolson's, which
 * keep it unchanged and so stay long in many dimensions. The rest are a random walk, for the tails.
 */
export function drawChain(
  loss: (point: number[]) => number,
  start: number[],
  firstGuide: Gaussian,
  steps: number,
  random: Random,
  progress: Progress,
): number[][] {
  let [point, here] = [start, loss(start)];
  const lengths = [0.5, 0.5, 2 / Math.sqrt(start.length)];
  let done = 0;

  function run(guide: Gaussian, count: number, kept: number, tuning: boolean): number[][] {
    const noise = noiseWith(guide.covariance, random);
    const guideLoss = gaussianLoss(guide);
    let guideHere = guideLoss(point);
    const every = Math.ceil(count / kept);
    return Array.from({ length: kept }, (_, state) => {
      if (state % 10 === 0) progress(Math.min(1, done / steps));
      for (let i = 0; i < every; i++, done++) {
        const kind = done % lengths.length;
        const walks = kind === 2;
        const inwards = walks ? 0 : 1 - Math.sqrt(1 - lengths[kind] ** 2);
        const next = noise().map(
          (value, k) => point[k] + inwards * (guide.mean[k] - point[k]) + lengths[kind] * value,
        );
        const [there, guideThere] = [loss(next), guideLoss(next)];
        const accepted = Math.log(random()) < here - there + (walks ? 0 : guideThere - guideHere);
        if (accepted) [point, here, guideHere] = [next, there, guideThere];
        if (tuning)
          lengths[kind] = Math.min(
            1,
            lengths[kind] * Math.exp(0.1 * (Number(accepted) - WANTED_ACCEPTANCE)),
          );
      }
      return point;
    });
  }

  let guide = firstGuide;
  const seen: number[][] = [];
  for (let round = 0; round < TUNING_ROUNDS; round++) {
    seen.push(...run(guide, (steps * TUNING_SHARE) / TUNING_ROUNDS, KEPT.tuning, true));
    // A covariance needs many independent states for each dimension, and each costs many steps.
    const trust = done / (done + 4 * start.length ** 2);
    guide = blend(firstGuide, seen.slice(Math.floor(seen.length / 5)), trust);
  }
  return run(guide, steps * (1 - TUNING_SHARE), KEPT.final, false);
}
