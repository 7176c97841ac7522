// Is there a season, and of what kind? The lake is pooled under each hypothesis, and these are weighed by their evidence.
import { sum } from '../../model/statistics.ts';
import { partOf } from '../progress.ts';
import type { Progress } from '../types.ts';
import { AT, SIZE } from './coordinates.ts';
import { evenly } from './draws.ts';
import { evidenceOf, type Pool, pool, type PoolOptions } from './pooling.ts';
import type { Hypothesis, Prior } from './priors.ts';
import { findPeak } from './search.ts';
import type { Station } from './station.ts';

/** One account of the lake's year, and its chance given the surveys. */
export interface Account {
  pooled: Pool;
  chance: number;
}

/** An account that is less likely than this gets no draw. */
const NEGLIGIBLE = 0.03;
/** The model is never quite right, so evidence is trusted only by this power. */
const EVIDENCE_TRUST = 0.3;
const TRIAL = { stations: 5, rounds: 2 };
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

/** The index of the prior under which a few of the stations are fitted best, after a step or two. */
export function bestPrior(stations: Station[], priors: Prior[]): number {
  const surveyed = stations.filter(({ timeline }) => timeline.length > 0);
  const few = evenly(surveyed, Math.min(TRIAL.stations, surveyed.length));
  const losses = priors.map(
    (prior) => findPeak(few, prior, prior.mean, TRIAL.rounds, () => {}).loss,
  );
  return losses.indexOf(Math.min(...losses));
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
