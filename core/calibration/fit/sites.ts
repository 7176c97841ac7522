// The lake as a linear model. Each station's point is normal about the lake's, and its likelihood
// is a quadratic. Stations are eliminated one by one, so the work grows only with their number.
import { sum } from '../../model/statistics.ts';
import { diagonal, type Gaussian, invert, plus, plusMatrix, times } from './gaussian.ts';
import type { Prior } from './priors.ts';
import type { Quadratic } from './scoring.ts';

/** A station's likelihood as a quadratic in the lake's point, and its own point given the lake's. */
export interface Site extends Quadratic {
  /** The curvature of the likelihood in the station's own point. */
  information: number[][];
  covariance: number[][];
  /** The station's mean, were the lake's point zero. */
  intercept: number[];
  logDeterminant: number;
}

export interface LinearLake extends Gaussian, Quadratic {
  sites: Site[];
  /** Standard deviations between stations. */
  spreads: number[];
  /** What one station's surveys are worth to the lake, given that all stations share the weather. */
  weight: number;
  /** How far the surveys have narrowed the prior: the log of the ratio of their volumes. */
  narrowing: number;
}

/** The prior on each spread is worth this many stations. */
const SPREAD_STRENGTH = 3;

function siteOf({ precision, pull }: Quadratic, spreads: number[]): Site {
  const ties = spreads.map((spread) => spread ** -2);
  const { inverse, logDeterminant } = invert(plusMatrix(precision, diagonal(ties)));
  const intercept = times(inverse, pull);
  return {
    precision: inverse.map((row, i) =>
      row.map((value, j) => ties[i] * (Number(i === j) - value * ties[j])),
    ),
    pull: intercept.map((value, k) => ties[k] * value),
    information: precision,
    covariance: inverse,
    intercept,
    logDeterminant: logDeterminant - sum(ties.map(Math.log)),
  };
}

export function solveLake(
  prior: Prior,
  quadratics: Quadratic[],
  spreads: number[],
  weight: number,
): LinearLake {
  const sites = quadratics.map((quadratic) => siteOf(quadratic, spreads));
  const before = invert(prior.covariance);
  const precision = sites.reduce(
    (all, site) => plusMatrix(all, site.precision, weight),
    before.inverse,
  );
  const pull = sites.reduce(
    (all, site) => plus(all, site.pull, weight),
    times(before.inverse, prior.mean),
  );
  const { inverse: covariance, logDeterminant } = invert(precision);
  const ofStations = sum(sites.map((site) => site.logDeterminant));
  const narrowing = (weight * ofStations + logDeterminant + before.logDeterminant) / 2;
  return {
    mean: times(covariance, pull),
    covariance,
    precision,
    pull,
    sites,
    spreads,
    weight,
    narrowing,
  };
}

/** How far station `i` follows a move of the lake's point: the less, the more its own surveys say. */
export function follow({ sites, spreads }: LinearLake, i: number, move: number[]): number[] {
  return times(
    sites[i].covariance,
    move.map((value, k) => value / spreads[k] ** 2),
  );
}

export function stationMean(linear: LinearLake, i: number, lake: number[]): number[] {
  return plus(linear.sites[i].intercept, follow(linear, i, lake));
}

/** MacKay's update: the stations' squared departures, over how many of them the surveys fixed. */
export function spreadsFrom(linear: LinearLake, prior: Prior): number[] {
  const { mean, sites } = linear;
  const points = sites.map((_, i) => stationMean(linear, i, mean));
  // One station's departure is the lake's own error.
  const free = 1 - 1 / Math.max(1, sites.length);
  return linear.spreads.map((spread, k) => {
    const squares = sum(points.map((point) => (point[k] - mean[k]) ** 2));
    const fixed = sum(sites.map(({ covariance }) => 1 - covariance[k][k] / spread ** 2));
    const guess = SPREAD_STRENGTH * prior.spreads[k] ** 2;
    return Math.sqrt((guess + free * squares) / (SPREAD_STRENGTH + free * fixed));
  });
}

/** What the prior and the other stations say of station `i`, or of a new one. */
export function priorFor(linear: LinearLake, i: number | 'new'): Gaussian {
  const { sites, weight } = linear;
  let { precision, pull } = linear;
  if (i !== 'new') {
    precision = plusMatrix(precision, sites[i].precision, -weight);
    pull = plus(pull, sites[i].pull, -weight);
  }
  const { inverse } = invert(precision);
  const between = diagonal(linear.spreads.map((spread) => spread * spread));
  // A station's own surveys share the lake's weather, so beside them the others count in full.
  const covariance = plusMatrix(between, inverse, i === 'new' ? 1 : weight);
  return { mean: times(inverse, pull), covariance };
}
