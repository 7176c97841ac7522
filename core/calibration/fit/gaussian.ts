// The little linear algebra that normal distributions need.
import { normalDraw, type Random } from '../../model/random.ts';

export interface Gaussian {
  mean: number[];
  covariance: number[][];
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function times(matrix: number[][], vector: number[]): number[] {
  return matrix.map((row) => dot(row, vector));
}

/** a + factor b. */
export function plus(a: number[], b: number[], factor = 1): number[] {
  return a.map((value, i) => value + factor * b[i]);
}

export function plusMatrix(a: number[][], b: number[][], factor = 1): number[][] {
  return a.map((row, i) => plus(row, b[i], factor));
}

export function diagonal(values: number[]): number[][] {
  return values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
}

/**
 * Cholesky's lower factor, by rows. It reads only the lower triangle, and lifts a pivot that rounding
 * has sunk: a general library refuses such a matrix, where a fit must go on.
 */
function factorise(matrix: number[][]): number[][] {
  const lower: number[][] = [];
  matrix.forEach((row, i) => {
    const own: number[] = [];
    for (let j = 0; j < i; j++) own.push((row[j] - dot(own, lower[j])) / lower[j][j]);
    own.push(Math.sqrt(Math.max(row[i] - dot(own, own), 1e-14 * Math.abs(row[i]))));
    lower.push(own);
  });
  return lower;
}

function substitute(lower: number[][], vector: number[]): number[] {
  const result: number[] = [];
  for (let i = 0; i < lower.length; i++)
    result.push((vector[i] - dot(result, lower[i])) / lower[i][i]);
  for (let i = lower.length - 1; i >= 0; i--) {
    result[i] /= lower[i][i];
    for (let j = 0; j < i; j++) result[j] -= lower[i][j] * result[i];
  }
  return result;
}

/** For a positive definite matrix, as are all below. */
export function solve(matrix: number[][], vector: number[]): number[] {
  return substitute(factorise(matrix), vector);
}

export function invert(matrix: number[][]): { inverse: number[][]; logDeterminant: number } {
  const lower = factorise(matrix);
  return {
    inverse: diagonal(lower.map(() => 1)).map((unit) => substitute(lower, unit)),
    logDeterminant: 2 * lower.reduce((total, row, i) => total + Math.log(row[i]), 0),
  };
}

/** Draws from the normal distribution about zero with this covariance. */
export function noiseWith(covariance: number[][], random: Random): () => number[] {
  const lower = factorise(covariance);
  return () =>
    times(
      lower,
      lower.map(() => normalDraw(random)),
    );
}

/** Minus the log density, but for a constant. */
export function gaussianLoss({ mean, covariance }: Gaussian): (point: number[]) => number {
  const { inverse } = invert(covariance);
  return (point) => {
    const offset = plus(point, mean, -1);
    return 0.5 * dot(offset, times(inverse, offset));
  };
}
