// The visit term, lambdaZ (F(x - u) + g^p - F), for a harvest u that is held at each node.
import type { Axis } from './axis.ts';
import { type HarvestSearch, TIE } from './choice.ts';
import { type Problem, visitPrice } from './problem.ts';
import type { Surface } from './surface.ts';
import { type VisitPoints, visitPoints } from './visit-points.ts';

export const CORNERS = 4;

export class Visits {
  /** The term's linear part, as jumps from each node to the corners of the cell that it lands in. */
  readonly target: Int32Array;
  readonly rate: Float64Array;
  private readonly problem: Problem;
  private readonly F: Surface;
  private readonly points: VisitPoints;
  /** Per point: what its harvest leaves, and its g^p. */
  private readonly y1: Float64Array;
  private readonly y2: Float64Array;
  private readonly paid: Float64Array;

  constructor(problem: Problem, F: Surface) {
    this.problem = problem;
    this.F = F;
    this.target = new Int32Array(F.values.length * CORNERS);
    this.rate = new Float64Array(F.values.length * CORNERS);
    this.points = visitPoints(problem, F.axis1, F.axis2);
    this.y1 = this.points.x1.slice();
    this.y2 = this.points.x2.slice();
    this.paid = new Float64Array(this.y1.length).fill(Infinity);
  }

  term(node: number): number {
    const { start, x1, x2 } = this.points;
    const { lambdaZ } = this.problem;
    const count = start[node + 1] - start[node];
    if (count === 1) return lambdaZ * (this.cost(start[node]) - this.F.values[node]);
    let sum = 0;
    for (let point = start[node]; point < start[node + 1]; point++) {
      sum += this.cost(point) - this.F.at(x1[point], x2[point]);
    }
    return (lambdaZ * sum) / count;
  }

  /** Takes the search's harvest wherever it beats the one held, so that ties cannot cycle. */
  improve(search: HarvestSearch): void {
    const { start, x1, x2 } = this.points;
    const price = visitPrice(this.problem);
    for (let node = 0; node < this.F.values.length; node++) {
      const middle = (start[node] + start[node + 1]) >> 1;
      for (let point = start[node]; point < start[node + 1]; point++) {
        const { y1, y2, cost } = search.best(x1[point], x2[point]);
        if (cost >= this.cost(point) * (1 - TIE)) continue;
        this.y1[point] = y1;
        this.y2[point] = y2;
        this.paid[point] = price(x1[point] - y1 + (x2[point] - y2));
        if (point === middle) this.link(node, y1, y2);
      }
    }
  }

  private cost(point: number): number {
    return this.F.at(this.y1[point], this.y2[point]) + this.paid[point];
  }

  private link(node: number, y1: number, y2: number): void {
    const { axis1, axis2 } = this.F;
    const n1 = axis1.nodes.length;
    const i = axis1.cellOf(y1);
    const j = axis2.cellOf(y2);
    const s = shareOfCell(axis1, i, y1);
    const t = shareOfCell(axis2, j, y2);
    for (let corner = 0; corner < CORNERS; corner++) {
      const right = corner % 2;
      const up = corner >> 1;
      const weight = (right ? s : 1 - s) * (up ? t : 1 - t);
      const target = weight > 0 ? (j + up) * n1 + i + right : node;
      this.target[node * CORNERS + corner] = target;
      this.rate[node * CORNERS + corner] = target === node ? 0 : this.problem.lambdaZ * weight;
    }
  }
}

function shareOfCell(axis: Axis, cell: number, x: number): number {
  if (x === axis.nodes[cell]) return 0;
  const { coordinates } = axis;
  return (axis.coordinate(x) - coordinates[cell]) / (coordinates[cell + 1] - coordinates[cell]);
}
