// Levenberg and Marquardt's descent to the nearest least loss, re-estimating the noise as it goes.
import { linearise } from './linearise.ts';
import { shiftNoise } from './noise.ts';
import type { Point, Posterior } from './posterior.ts';
import { factorise, type Row, solve } from './skyline.ts';
import { clamp } from '../model/statistics.ts';

export interface Descent {
  point: Point;
  converged: boolean;
}

const MAX_ROUNDS = 200;
/** Errors are kept even until the path is near the surveys: a far path would excuse itself by them. */
const EVEN_ROUNDS = 10;
const MAX_TRIES = 16;
const FROZEN = 1e30;
const NOISE_STEP = 0.02;

/** One Newton step for each part of the noise, on the point's paths. */
function refitNoise(posterior: Posterior, point: Point, even: boolean): Point {
  const noise = { ...point.noise };
  let { loss } = point;
  for (const series of posterior.series) {
    let here = posterior.seriesLoss(point.paths, series, noise[series]);
    for (const name of noise[series].learned) {
      if (even && name === 'power') continue;
      const from = noise[series];
      const lossAt = (step: number): number =>
        posterior.seriesLoss(point.paths, series, shiftNoise(from, name, step));
      const [below, above] = [lossAt(-NOISE_STEP), lossAt(NOISE_STEP)];
      const bend = Math.max(below + above - 2 * here, 1e-9);
      const newton = (NOISE_STEP * (below - above)) / (2 * bend);
      const bounded =
        name === 'power' ? clamp(newton, -from.power, 1 - from.power) : clamp(newton, -1, 1);
      for (const step of [bounded, bounded / 4]) {
        const there = lossAt(step);
        if (!(there < here)) continue;
        noise[series] = shiftNoise(from, name, step);
        loss += there - here;
        here = there;
        break;
      }
    }
  }
  return { ...point, noise, loss };
}

/** The damped Newton step, with the unknowns that press on their limits frozen. */
function dampedStep(
  posterior: Posterior,
  from: number[],
  gradient: number[],
  curvature: Row[],
  damping: number,
): number[] {
  const presses = (direction: number, i: number): boolean =>
    direction < 0 ? from[i] <= posterior.lower[i] : from[i] >= posterior.upper[i];
  const downhill = gradient.map((slope) => -slope);
  const ridge = downhill.map((direction, i) => (presses(direction, i) ? FROZEN : damping));
  const first = solve(factorise(curvature, ridge), downhill);
  const refrozen = ridge.map((value, i) => (presses(first[i], i) ? FROZEN : value));
  const step = solve(factorise(curvature, refrozen), downhill);
  // The loss's valleys are straight in the rates and covers, not in their logarithms.
  return posterior.within(from.map((value, i) => value + Math.log1p(clamp(step[i], -0.8, 4))));
}

/** `tick` is called every round. */
export function descend(
  posterior: Posterior,
  start: Point,
  tick: () => void,
  rounds = MAX_ROUNDS,
): Descent {
  let point = start;
  let damping = posterior.published ? 1e4 : 1;
  let even = posterior.series.every((series) => start.noise[series].power === 0);
  let calmRounds = 0;
  for (let round = 0; round < rounds; round++) {
    tick();
    const before = point.loss;
    point = refitNoise(posterior, point, even);
    const { gradient, curvature } = linearise(posterior, point);
    for (let tries = 0, trying = damping; tries < MAX_TRIES; tries++, trying *= 5) {
      const unknowns = dampedStep(posterior, point.unknowns, gradient, curvature, trying);
      const next = posterior.pointAt(unknowns, point.noise);
      if (!(next.loss <= point.loss + 1e-9)) continue;
      point = next;
      damping = Math.max(trying / 4, 1e-3);
      break;
    }
    const calm = before - point.loss < 1e-3 + 1e-8 * Math.abs(point.loss);
    calmRounds = calm ? calmRounds + 1 : 0;
    if (calmRounds === 3) return { point, converged: true };
    if (calm || round >= EVEN_ROUNDS) even = false;
  }
  return { point, converged: false };
}
