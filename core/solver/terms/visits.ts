// The visit term, lambdaZ (F(x - u) + g^p - F), for a harvest u that is held at each node.
import type { Axis } from '../grid/axis.ts';
import { type HarvestSearch, TIE } from '../search/choice.ts';
import type { Problem } from '../problem.ts';
import type { Surface } from '../grid/surface.ts';

export const CORNERS = 4;

export class Visits {
  /** The term's linear part, as jumps from each node to the corners of the cell that it lands in. */
  readonly target: Int32Array;
  readonly rate: Float64Array;
  private readonly problem: Problem;
  private readonly F: Surface;
  private readonly y1: Float64Array;
  private readonly y2: Float64Array;
  /** g^p */
  private readonly paid: Float64Array;

  constructor(problem: Problem, F: Surface) {
    const count = F.values.length;
    this.problem = problem;
    this.F = F;
    this.target = new Int32Array(count * CORNERS);
    this.rate = new Float64Array(count * CORNERS);
    this.y1 = new Float64Array(count);
    this.y2 = new Float64Array(count);
    this.paid = new Float64Array(count).fill(Infinity);
  }

  term(node: number): number {
    return this.problem.lambdaZ * (this.cost(node) - this.F.values[node]);
  }

  /** Takes the search's harvest wherever it beats the one held, so that ties cannot cycle. */
  improve(search: HarvestSearch): void {
    const { axis1, axis2 } = this.F;
    const price = this.problem.price;
    const n1 = axis1.nodes.length;
    for (let node = 0; node < this.paid.length; node++) {
      const x1 = axis1.nodes[node % n1];
      const x2 = axis2.nodes[Math.floor(node / n1)];
      const { y1, y2, cost } = search.best(x1, x2);
      if (cost >= this.cost(node) * (1 - TIE)) continue;
      this.y1[node] = y1;
      this.y2[node] = y2;
      this.paid[node] = price.of(x1 - y1 + (x2 - y2));
      this.link(node);
    }
  }

  private cost(node: number): number {
    return this.F.at(this.y1[node], this.y2[node]) + this.paid[node];
  }

  private link(node: number): void {
    const { axis1, axis2 } = this.F;
    const n1 = axis1.nodes.length;
    const i = axis1.cellOf(this.y1[node]);
    const j = axis2.cellOf(this.y2[node]);
    const s = shareOfCell(axis1, i, this.y1[node]);
    const t = shareOfCell(axis2, j, this.y2[node]);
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
