// The fit itself: find the lake's peak under each account of its year, weigh the accounts by their
// evidence, and draw each station's parameters given what the others say.
import type { SeasonalGrowth } from '../../model/parameters.ts';
import type { Random } from '../../model/random.ts';
import { clamp, sum } from '../../model/statistics.ts';
import { effectiveSize } from '../statistics.ts';
import type { Progress, Variation } from '../types.ts';
import { drawChain, meanPoint } from './chain.ts';
import { AT, SIZE } from './coordinates.ts';
import { evenly, fairOrder, rounded, roundedGrowth, shareOut } from './draws.ts';
import { gaussianLoss, invert, noiseWith, plus, plusMatrix, times } from './gaussian.ts';
import { evidenceOf, type Pool, pool, type PoolOptions } from './pooling.ts';
import { follow, priorFor } from './sites.ts';
import type { Hypothesis, Prior } from './priors.ts';
import { partOf } from '../progress.ts';
import { studyPriorCorrection } from './study-prior.ts';
import type { Station } from './station.ts';

/** One account of the lake's year, and its chance given the surveys. */
export interface Account {
  pooled: Pool;
  chance: number;
}

export interface Drawn {
  growth: SeasonalGrowth;
  draws: SeasonalGrowth[];
  variation: Variation;
}

export interface StationPosterior extends Drawn {
  /** Many more draws, for the intervals. */
  sample: SeasonalGrowth[];
  /** How many independent draws they are worth, for the coordinate of growth that mixes worst. */
  effectiveSize: number;
}

/** An account that is less likely than this gets no draw. */
const NEGLIGIBLE = 0.03;
/** The model is never quite right, so evidence is trusted only by this power. */
const EVIDENCE_TRUST = 0.5;
const START_PHASES = 8;
const START_WAVE = 1;

/** Where no season is expected in particular, the search starts from the best of several. */
function startOf(stations: Station[], { mean }: Prior): number[] {
  if (mean.length === SIZE.plain || mean[AT.wave + 1] !== 0) return mean;
  const starts = Array.from({ length: START_PHASES }, (_, i) => {
    const angle = (2 * Math.PI * i) / START_PHASES;
    return mean.toSpliced(
      AT.wave + 1,
      2,
      START_WAVE * Math.cos(angle),
      START_WAVE * Math.sin(angle),
    );
  });
  const losses = starts.map((start) => sum(stations.map((station) => station.loss(start))));
  return starts[losses.indexOf(Math.min(...losses))];
}

/** The likeliest first. */
export function accountsOf(
  stations: Station[],
  hypotheses: Hypothesis[],
  rounds: PoolOptions['rounds'],
  progress: Progress,
): Account[] {
  const pools: Pool[] = [];
  hypotheses.forEach(({ prior }, h) => {
    const tick = partOf(progress, h / hypotheses.length, (h + 1) / hypotheses.length);
    // Evidence can be compared only at one weight.
    const weight = pools.at(0)?.linear.weight;
    pools.push(pool(stations, prior, { start: startOf(stations, prior), weight, rounds }, tick));
  });
  const scores = hypotheses.map(
    ({ prior, chance }, h) =>
      EVIDENCE_TRUST * evidenceOf(stations, prior, pools[h]) + Math.log(chance),
  );
  const odds = scores.map((score) => Math.exp(score - Math.max(...scores)));
  const kept = odds.map((value) => (value < NEGLIGIBLE * sum(odds) ? 0 : value));
  return pools
    .map((pooled, h) => ({ pooled, chance: kept[h] / sum(kept) }))
    .filter(({ chance }) => chance > 0)
    .sort((a, b) => b.chance - a.chance);
}

/** The chain's mean, unless that lies off a curved posterior: then the state nearest to it. */
function typicalOf(
  states: number[][],
  loss: (point: number[]) => number,
  nearness: (point: number[]) => number,
): number[] {
  const centre = meanPoint(states);
  const worst = Math.max(...evenly(states, 10).map(loss));
  if (loss(centre) <= worst) return centre;
  return states.reduce((best, state) =>
    nearness(plus(state, centre, -1)) < nearness(plus(best, centre, -1)) ? state : best,
  );
}

function drawUnder(
  pooled: Pool,
  station: Station,
  i: number,
  steps: number,
  random: Random,
  progress: Progress,
): { typical: number[]; states: number[][]; shake: (point: number[]) => number[] } {
  const { linear } = pooled;
  const [prior, peak] = [priorFor(linear, i), pooled.points[i]];
  const priorLoss = gaussianLoss(prior);
  const loss = (point: number[]): number =>
    station.loss(point) + priorLoss(point) + (station.seasonal ? 0 : studyPriorCorrection(point));
  const curvature = plusMatrix(linear.sites[i].information, invert(prior.covariance).inverse);
  const guide = { mean: peak, covariance: invert(curvature).inverse };
  const states = drawChain(loss, peak, guide, steps, random, progress);
  const typical = typicalOf(states, loss, (offset) =>
    sum(times(curvature, offset).map((v, k) => v * offset[k])),
  );

  // The chain counted the other stations in full. What they have in common is put back here, as an
  // error in the lake's point, which the station follows as far as its own surveys let it.
  const lakeError = noiseWith(linear.covariance, random);
  const size = Math.sqrt(1 - linear.weight);
  const shake = (point: number[]): number[] => plus(point, follow(linear, i, lakeError()), size);
  return { typical, states, shake };
}

const SAMPLE_SIZE = 400;

/** Station `i` of those that the accounts were fitted to. */
export function drawStation(
  accounts: Account[],
  station: Station,
  i: number,
  { steps, count }: { steps: number; count: number },
  random: Random,
  progress: Progress,
): StationPosterior {
  const shares = accounts.map(({ chance }) => chance);
  const chains = accounts.map(({ pooled, chance }, h) => {
    const from = sum(shares.slice(0, h));
    const own = steps * clamp(chance, 0.25, 1);
    return drawUnder(pooled, station, i, own, random, partOf(progress, from, from + chance));
  });
  const sampleOf = (size: number): SeasonalGrowth[] =>
    shareOut(size, shares).flatMap((own, h) =>
      evenly(chains[h].states, own).map((state) => station.growthAt(chains[h].shake(state))),
    );
  const [{ typical, states }] = chains;
  const tidy = (growth: SeasonalGrowth): SeasonalGrowth => ({
    ...roundedGrowth(growth),
    ...station.held,
  });
  const growthCoordinates = [AT.net, AT.crowding, AT.split, AT.seeding];
  return {
    growth: tidy(station.growthAt(typical)),
    draws: fairOrder(sampleOf(count).map(tidy)),
    variation: rounded(station.variationAt(typical), 4),
    sample: sampleOf(Math.min(SAMPLE_SIZE, 5 * count)).map(
      station.seasonal ? (growth) => growth : tidy,
    ),
    effectiveSize: Math.min(
      ...growthCoordinates.map((k) => effectiveSize(states.map((state) => state[k]))),
    ),
  };
}
