// How the readings of one population stray from the model's path. A day's readings share a
// `misfit`, and each has its own `scatter`, so that no number of replicates outweighs other days.
import { logNormalBelow } from './statistics.ts';
import { mean } from '../model/statistics.ts';
import type { Readings } from './stretches.ts';

export type NoiseName = 'misfit' | 'scatter' | 'power';

export interface Noise {
  /** Standard deviations at the `typical` cover. */
  misfit: number;
  scatter: number;
  /** Errors grow as this power of the cover: 0 is even, 1 is in proportion. */
  power: number;
  typical: number;
  /** The parts that these readings can tell. The others are zero. */
  learned: NoiseName[];
}

/** No reading is taken as finer than this, however well the readings agree. */
const FINEST = 3e-4;
/** Keeps errors that grow with the cover from vanishing on a bare bed. */
const BARE = 0.01;
/** Fewer days cannot tell errors that grow with the cover from a poor fit. */
const MIN_DAYS_FOR_POWER = 12;
const PRIORS = { misfit: { median: 0.04, logSd: 1.2 }, scatter: { median: 0.02, logSd: 1.5 } };

export function startingNoise(readings: Readings[], power: number): Noise {
  const replicated = readings.some(({ count }) => count > 1);
  const learned: NoiseName[] = readings.length > 0 ? ['misfit'] : [];
  if (replicated) learned.push('scatter');
  if (readings.length >= MIN_DAYS_FOR_POWER) learned.push('power');
  return {
    misfit: PRIORS.misfit.median,
    scatter: replicated ? PRIORS.scatter.median : 0,
    power: learned.includes('power') ? power : 0,
    typical: Math.exp(mean(readings.map((day) => Math.log(day.mean + BARE)))),
    learned,
  };
}

/** Standard deviations move by a factor of e^step, and the power by the step itself. */
export function shiftNoise(noise: Noise, name: NoiseName, step: number): Noise {
  const shifted = { ...noise };
  shifted[name] = name === 'power' ? noise.power + step : noise[name] * Math.exp(step);
  return shifted;
}

/** A loss is minus a log density, here and throughout. The power's prior is even on [0, 1]. */
export function noisePriorLoss(noise: Noise): number {
  let loss = 0;
  for (const name of noise.learned) {
    if (name === 'power') continue;
    loss += 0.5 * (Math.log(noise[name] / PRIORS[name].median) / PRIORS[name].logSd) ** 2;
  }
  return loss;
}

function varianceFactor({ power, typical }: Noise, cover: number): number {
  return power === 0 ? 1 : Math.exp(2 * power * Math.log((cover + BARE) / typical));
}

/** The variance of the mean of `count` replicates, where the path is at `cover`. */
export function varianceOfMean(noise: Noise, cover: number, count: number): number {
  const factor = varianceFactor(noise, cover);
  return noise.misfit ** 2 * factor + (noise.scatter ** 2 * factor + FINEST ** 2) / count;
}

/** Fisher's information on the path's cover. */
export function information(noise: Noise, cover: number, count: number): number {
  const fromSpread = 2 * count * (noise.power / (cover + BARE)) ** 2;
  return 1 / varianceOfMean(noise, cover, count) + fromSpread;
}

/**
 * The loss of one day's readings, where the path is at `cover`. Errors are normal, and a reading
 * that they would carry out of the strip is taken as none of it, or all.
 *
 * A reading that is `spent` on fitting its stretch's start is met almost exactly, and must not be
 * taken as a sign that the noise is small.
 */
export function readingLoss(
  readings: Readings,
  cover: number,
  noise: Noise,
  spent: boolean,
): number {
  const { inside, empty, full } = readings;
  const factor = varianceFactor(noise, cover);
  const own = noise.scatter * noise.scatter * factor + FINEST * FINEST;
  let shared = noise.misfit * noise.misfit * factor;
  let level = cover;
  let loss = 0;
  if (inside.count > 0) {
    const variance = shared + own / inside.count;
    const error = inside.mean - cover;
    loss += 0.5 * ((error * error) / variance + (spent ? 0 : Math.log(variance)));
    if (inside.count > 1) loss += 0.5 * (inside.squares / own + (inside.count - 1) * Math.log(own));
    // What these readings tell of the day's misfit holds for the clipped ones too.
    level += (error * shared) / variance;
    shared *= 1 - shared / variance;
  }
  if (empty > 0) loss += clippedLoss(empty, -level, shared, own);
  if (full > 0) loss += clippedLoss(full, level - 1, shared, own);
  return loss;
}

/** Readings that share an error count as fewer. Exact for one reading, or with nothing shared. */
function clippedLoss(count: number, beyondEdge: number, shared: number, own: number): number {
  const worth = (count * (shared + own)) / (count * shared + own);
  return -worth * logNormalBelow(beyondEdge / Math.sqrt(shared + own));
}
