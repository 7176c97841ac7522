// Proposals for the chain, learned from a pool of its earlier states. The difference of two states
// has the posterior's own size and slant, and is as likely as its opposite.
import { Matrix, solve } from 'ml-matrix';
import { normalDraw, type Random } from '../model/random.ts';
import { linearise } from './linearise.ts';
import type { Point, Posterior } from './posterior.ts';
import { factorise, solveUpper } from './skyline.ts';

/** Stands in for the starts' prior, which has limits but no curvature. */
const START_CURVATURE = 0.5;

/** Draws from the normal approximation about a point: a first pool. */
export function normalPool(
  posterior: Posterior,
  point: Point,
  size: number,
  random: Random,
): number[][] {
  const ridge = point.unknowns.map((_, i) => (i < posterior.growthOffset ? START_CURVATURE : 0));
  const factor = factorise(linearise(posterior, point).curvature, ridge);
  return Array.from({ length: size }, () => {
    const shift = solveUpper(
      factor,
      ridge.map(() => normalDraw(random)),
    );
    return posterior.within(point.unknowns.map((value, i) => value + shift[i]));
  });
}

/**
 * Splits each state in two by regression: the growth parameters with the starts that they lead one
 * to expect, and what is left of the starts. The two parts can then move independently.
 */
export function splitPool(
  pool: number[][],
  growthOffset: number,
): { withGrowth: number[][]; startsAlone: number[][] } {
  const states = new Matrix(pool).center('column');
  const growth = states.subMatrix(0, states.rows - 1, growthOffset, states.columns - 1);
  const across = growth.transpose();
  const squares = across.mmul(growth);
  for (let j = 0; j < squares.rows; j++) squares.set(j, j, squares.get(j, j) * (1 + 1e-10) + 1e-30);
  const withGrowth = growth.mmul(solve(squares, across.mmul(states)));
  return { withGrowth: withGrowth.to2DArray(), startsAlone: states.sub(withGrowth).to2DArray() };
}

/** `from`, moved by `scale` times the difference of two of the pool's states. */
export function leap(from: number[], pool: number[][], scale: number, random: Random): number[] {
  const a = pool[Math.floor(random() * pool.length)];
  const b = pool[Math.floor(random() * pool.length)];
  const to = [...from];
  for (let i = 0; i < to.length; i++) to[i] += scale * (a[i] - b[i]);
  return to;
}
