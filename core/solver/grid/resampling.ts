// Reads values that are known on one grid at every point of another.
import { type Axis, STENCIL } from './axis.ts';

/** For each point: the first node that its interpolation reads, and the weights. */
export interface Stencils {
  first: Int32Array;
  weights: Float64Array;
}

export function stencils(axis: Axis, points: Float64Array): Stencils {
  const weights = new Float64Array(points.length * STENCIL);
  const first = Int32Array.from(points, (x, k) => {
    const cell = axis.cellOf(x);
    axis.weigh(x, cell, weights, k * STENCIL);
    return axis.first[cell];
  });
  return { first, weights };
}

export class Resampling {
  private readonly along1: Stencils;
  private readonly along2: Stencils;
  private readonly row: Float64Array;

  constructor(from: { axis1: Axis; axis2: Axis }, [points1, points2]: Float64Array[]) {
    this.along1 = stencils(from.axis1, points1);
    this.along2 = stencils(from.axis2, points2);
    this.row = new Float64Array(from.axis1.nodes.length);
  }

  /** The values at the new points, laid out like a surface's, and never below zero. */
  of(values: Float32Array | Float64Array): Float64Array {
    const { along1, along2, row } = this;
    const result = new Float64Array(along1.first.length * along2.first.length);
    for (let j = 0, point = 0; j < along2.first.length; j++) {
      row.fill(0);
      for (let k = 0; k < STENCIL; k++) {
        const weight = along2.weights[j * STENCIL + k];
        const start = (along2.first[j] + k) * row.length;
        for (let i = 0; i < row.length; i++) row[i] += weight * values[start + i];
      }
      for (let i = 0; i < along1.first.length; i++) {
        let sum = 0;
        for (let k = 0; k < STENCIL; k++)
          sum += along1.weights[i * STENCIL + k] * row[along1.first[i] + k];
        result[point++] = sum > 0 ? sum : 0;
      }
    }
    return result;
  }
}
