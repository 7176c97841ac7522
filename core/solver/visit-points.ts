// Where the visit term is evaluated: at each node, or at several points around it.
//
// With a capacity, a crew can clear the strip from one side of a line but not from the other, and
// fast regrowth makes the best cost all but jump there. Cover that drifts across the line feels the
// term's mean over a cell, which a single point misses by an error of the first order.
import type { Axis } from './axis.ts';
import type { Problem } from './problem.ts';

/** A Fibonacci lattice: point k is at (k, k · LATTICE_STEP) / LATTICE_POINTS of the cell. */
const LATTICE_POINTS = 8;
const LATTICE_STEP = 3;

/** Node n has the points from `start[n]` up to `start[n + 1]`. */
export interface VisitPoints {
  start: Int32Array;
  x1: Float64Array;
  x2: Float64Array;
}

export function visitPoints(problem: Problem, axis1: Axis, axis2: Axis): VisitPoints {
  const start = new Int32Array(axis1.nodes.length * axis2.nodes.length + 1);
  const points1: number[] = [];
  const points2: number[] = [];
  const averaging = axis1.features !== null && problem.capacity < 2;
  let node = 0;
  axis2.nodes.forEach((x2, j) => {
    axis1.nodes.forEach((x1, i) => {
      const width1 = cellWidth(axis1, i);
      const width2 = cellWidth(axis2, j);
      const count = averaging && crossesLimit(problem, x1, width1, x2, width2) ? LATTICE_POINTS : 1;
      for (let k = 0; k < count; k++) {
        points1.push(x1 + width1 * ((k + 0.5) / count - 0.5));
        points2.push(x2 + width2 * ((((k * LATTICE_STEP + 1) % count) + 0.5) / count - 0.5));
      }
      start[++node] = points1.length;
    });
  });
  return { start, x1: Float64Array.from(points1), x2: Float64Array.from(points2) };
}

/** The width of the cell centred on a node: zero at a kink or an edge, which it must not cross. */
function cellWidth(axis: Axis, node: number): number {
  if (axis.isEnd(node)) return 0;
  const below = axis.nodes[node] - axis.nodes[node - 1];
  const above = axis.nodes[node + 1] - axis.nodes[node];
  return Math.min((below + above) / 2, 2 * below, 2 * above);
}

function crossesLimit(
  problem: Problem,
  x1: number,
  width1: number,
  x2: number,
  width2: number,
): boolean {
  const { capacity, floor, lambdaZ } = problem;
  const width = width1 + width2;
  const excess = Math.max(0, x1 - floor) + x2 - capacity;
  if (Math.abs(excess) >= width / 2) return false;
  const speed = Math.abs(problem.drift1(x1)) + Math.abs(problem.drift2(x1, x2));
  return speed > lambdaZ * width;
}
