// The peak of the lake's posterior. Each station's point is normal about the lake's, with a spread
// in each coordinate that is estimated too: a station departs as far as its surveys insist.
//
// Each round is a step of Fisher's scoring. Stations are eliminated one by one, so a round's work
// grows only in proportion to their number.
import { sum } from '../../model/statistics.ts';
import {
  diagonal,
  type Gaussian,
  gaussianLoss,
  invert,
  plus,
  plusMatrix,
  times,
} from './gaussian.ts';
import type { Prior } from './priors.ts';
import { scoreAt } from './scoring.ts';
import type { Station } from './station.ts';
import { independence } from './independence.ts';

export interface Estimate {
  lake: number[];
  points: number[][];
  /** Standard deviations between stations. */
  spreads: number[];
}

/** A station's likelihood, as a normal one of the lake's point. */
export interface Site {
  precision: number[][];
  pull: number[];
  /** Of the station's own point, were the lake's known. */
  covariance: number[][];
  /** The station's best point is `covariance` times (this + the lake's point over the spreads squared). */
  ownPull: number[];
  logDeterminant: number;
}

export interface Pool extends Estimate {
  /** The lake's prior times its sites, each counted by `weight`. */
  precision: number[][];
  pull: number[];
  sites: Site[];
  /** What one station's surveys are worth to the lake, given that all stations share the weather. */
  weight: number;
  /** Of the lake's point. */
  covariance: number[][];
  /** The log of the chance of the surveys under this prior, by Laplace's method. */
  evidence: number;
  /** Minus the log posterior at the peak. */
  loss: number;
  converged: boolean;
}

export interface PoolOptions {
  /** Where the lake and every station start. */
  start: number[];
  /** Estimated unless given. */
  weight?: number;
  rounds: number;
  tick: (share: number) => void;
}

/** The prior on each spread is worth this many stations. */
const SPREAD_STRENGTH = 3;
/** No round moves a coordinate by more than this: the quadratic is not trusted further. */
const MAX_MOVE = 1;
/** A round that gains less loss than this, for each station, is calm. */
const CALM = 0.01;

const squared = (offset: number[], sds: number[]): number =>
  0.5 * sum(offset.map((value, k) => (value / sds[k]) ** 2));

function siteOf(station: Station, point: number[], spreads: number[]): Site {
  const { gradient, information } = scoreAt(station, point);
  const ties = spreads.map((spread) => spread ** -2);
  const { inverse, logDeterminant } = invert(plusMatrix(information, diagonal(ties)));
  const ownPull = plus(times(information, point), gradient, -1);
  return {
    precision: inverse.map((row, i) =>
      row.map((value, j) => ties[i] * ((i === j ? 1 : 0) - value * ties[j])),
    ),
    pull: times(inverse, ownPull).map((value, k) => ties[k] * value),
    covariance: inverse,
    ownPull,
    logDeterminant: logDeterminant - sum(ties.map(Math.log)),
  };
}

/** MacKay's update: the departures, over the number of them that the surveys fixed. */
function spreadsFrom({ lake, points, spreads }: Estimate, sites: Site[], prior: Prior): number[] {
  // One station's departure is the lake's own error.
  const free = 1 - 1 / Math.max(1, points.length);
  return spreads.map((spread, k) => {
    const squares = sum(points.map((point) => (point[k] - lake[k]) ** 2));
    const fixed = sum(sites.map(({ covariance }) => 1 - covariance[k][k] / spread ** 2));
    const guess = SPREAD_STRENGTH * prior.spreads[k] ** 2;
    return Math.sqrt((guess + squares) / (SPREAD_STRENGTH + free * fixed));
  });
}

function shortened(move: number[]): number[] {
  const longest = Math.max(MAX_MOVE, ...move.map(Math.abs));
  return move.map((value) => (value * MAX_MOVE) / longest);
}

export function pool(stations: Station[], prior: Prior, options: PoolOptions): Pool {
  let [lake, points, spreads] = [options.start, stations.map(() => options.start), prior.spreads];
  let losses = stations.map((station, i) => station.loss(points[i]));
  let weight = options.weight ?? 1;
  const priorLoss = gaussianLoss(prior);
  const { inverse: priorPrecision, logDeterminant: priorVolume } = invert(prior.covariance);
  const tied = (point: number[], centre: number[]): number =>
    squared(plus(point, centre, -1), spreads);
  const total = (centre: number[], own: number[][], ownLosses: number[]): number =>
    priorLoss(centre) / weight + sum(own.map((point, i) => ownLosses[i] + tied(point, centre)));

  for (let round = 0, calmRounds = 0; ; round++) {
    const sites = stations.map((station, i) => {
      options.tick(Math.min(1, (round + i / stations.length) / (options.rounds + 1)));
      return siteOf(station, points[i], spreads);
    });
    weight = options.weight ?? independence(stations, points);
    const precision = sites.reduce(
      (all, site) => plusMatrix(all, site.precision, weight),
      priorPrecision,
    );
    const pull = sites.reduce(
      (all, site) => plus(all, site.pull, weight),
      times(priorPrecision, prior.mean),
    );
    const { inverse: covariance, logDeterminant } = invert(precision);
    const before = total(lake, points, losses);
    if (calmRounds === 2 || round === options.rounds) {
      const occam =
        weight * sum(sites.map((site) => site.logDeterminant)) + logDeterminant + priorVolume;
      const evidence = -weight * before - occam / 2;
      const converged = calmRounds > 0;
      return {
        lake,
        points,
        spreads,
        precision,
        pull,
        sites,
        weight,
        covariance,
        evidence,
        loss: before,
        converged,
      };
    }

    const move = shortened(plus(times(covariance, pull), lake, -1));
    let gain = 0;
    for (let length = 1; length > 0.01; length /= 3) {
      const centre = plus(lake, move, length);
      const pulled = centre.map((value, k) => value / spreads[k] ** 2);
      const moved = stations.map((station, i) => {
        const { covariance, ownPull } = sites[i];
        const along = plus(
          points[i],
          times(
            covariance,
            move.map((v, k) => v / spreads[k] ** 2),
          ),
          length,
        );
        const own = shortened(plus(times(covariance, plus(ownPull, pulled)), along, -1));
        let best = { point: along, loss: Infinity, value: Infinity };
        for (const share of [1, 0.4, 0.1, 0]) {
          const point = plus(along, own, share);
          const loss = station.loss(point);
          const value = loss + tied(point, centre);
          if (value >= best.value && best.value < Infinity) break;
          best = { point, loss, value };
        }
        return best;
      });
      const [nextPoints, nextLosses] = [
        moved.map(({ point }) => point),
        moved.map(({ loss }) => loss),
      ];
      const after = total(centre, nextPoints, nextLosses);
      if (!(after < before)) continue;
      [lake, points, losses, gain] = [centre, nextPoints, nextLosses, before - after];
      break;
    }
    calmRounds = gain < CALM * (stations.length + 2) ? calmRounds + 1 : 0;
    spreads = spreadsFrom({ lake, points, spreads }, sites, prior);
  }
}

/** What the prior and the other stations say of station `i`, or of a new one. */
export function priorFor(pooled: Pool, i: number | 'new'): Gaussian {
  const { sites, weight } = pooled;
  let { precision, pull } = pooled;
  if (i !== 'new') {
    precision = plusMatrix(precision, sites[i].precision, -weight);
    pull = plus(pull, sites[i].pull, -weight);
  }
  const { inverse } = invert(precision);
  const between = diagonal(pooled.spreads.map((spread) => spread * spread));
  // A station's own surveys share the lake's weather, so beside them the others count in full.
  const covariance = plusMatrix(between, inverse, i === 'new' ? 1 : weight);
  return { mean: times(inverse, pull), covariance };
}
