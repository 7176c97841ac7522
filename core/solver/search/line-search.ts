// The best harvest along one line of the grid's directions: one cover varies, the other is held.
import type { Price } from '../price.ts';
import { type Axis, STENCIL } from '../grid/axis.ts';
import { LEAST_BETWEEN_NODES } from './choice.ts';
import { type Curve, localMinimum } from './local-minimum.ts';
import type { Surface } from '../grid/surface.ts';

/** The best harvest so far, as in branch and bound: it rules lines out, and they try to beat it. */
export interface Incumbent {
  readonly price: Price;
  /** The cost of the best harvest so far. */
  costToBeat(): number;
  offer(y1: number, y2: number, cost: number): void;
}

export class LineSearch implements Curve {
  private readonly incumbent: Incumbent;
  private readonly values: Float64Array;
  private readonly alongFirst: boolean;
  private readonly along: Axis;
  private readonly across: Axis;
  private readonly strideAlong: number;
  private readonly strideAcross: number;
  private readonly weights = new Float64Array(STENCIL);
  private readonly heldWeights = new Float64Array(STENCIL);
  /** The samples of the line, from its top down: the position and cost of each. */
  private readonly positions: Float64Array;
  private readonly costs: Float64Array;
  /** F where the line crosses the grid, known from `known` upwards. */
  private readonly crossings: Float64Array;
  private known = 0;
  private heldStart = 0;
  private heldOnNode = false;
  private held = 0.5;
  private top = 0.5;
  /** The amount removed of the cover that is held. */
  private removed = 0.5;
  private cell = 0;

  constructor(incumbent: Incumbent, F: Surface, alongFirst: boolean) {
    const n1 = F.axis1.nodes.length;
    this.incumbent = incumbent;
    this.values = F.values;
    this.alongFirst = alongFirst;
    this.along = alongFirst ? F.axis1 : F.axis2;
    this.across = alongFirst ? F.axis2 : F.axis1;
    this.strideAlong = alongFirst ? 1 : n1;
    this.strideAcross = alongFirst ? n1 : 1;
    this.crossings = new Float64Array(this.along.nodes.length + STENCIL);
    this.positions = new Float64Array(this.along.nodes.length + 2);
    this.costs = new Float64Array(this.positions.length);
  }

  /** Offers every local minimum between `bottom` and `top`, which is the cover before the harvest. */
  search(held: number, removed: number, bottom: number, top: number): void {
    if (bottom > top || this.incumbent.price.of(removed) > this.incumbent.costToBeat()) return;
    const topCell = this.along.cellOf(top);
    this.hold(held, topCell);
    this.removed = removed;
    this.top = top;
    const count = this.sample(bottom, topCell);
    const { costs, positions } = this;
    // Samples k and k + 1 are the ends of cell `firstCell - k`.
    const firstCell = top === this.along.nodes[topCell] ? topCell - 1 : topCell;
    for (let k = 0; k < count; k++) {
      const above = k > 0 ? costs[k - 1] : Infinity;
      const below = k + 1 < count ? costs[k + 1] : Infinity;
      if (costs[k] >= above || costs[k] > below) continue;
      this.offer(positions[k], costs[k]);
      if (k > 0) this.refine(k, k - 1, firstCell - k + 1);
      if (k + 1 < count) this.refine(k, k + 1, firstCell - k);
    }
  }

  costAt(position: number): number {
    const { along, weights, crossings, cell } = this;
    const first = along.first[cell];
    this.reach(first);
    along.weigh(position, cell, weights);
    const value =
      weights[0] * crossings[first] +
      weights[1] * crossings[first + 1] +
      weights[2] * crossings[first + 2] +
      weights[3] * crossings[first + 3];
    return Math.max(0, value) + this.incumbent.price.of(this.removed + (this.top - position));
  }

  private hold(held: number, topCell: number): void {
    const { across, along } = this;
    const cell = across.cellOf(held);
    this.held = held;
    this.heldOnNode = held === across.nodes[cell];
    this.heldStart = (this.heldOnNode ? cell : across.first[cell]) * this.strideAcross;
    if (!this.heldOnNode) across.weigh(held, cell, this.heldWeights);
    this.known = Math.min(along.nodes.length, topCell + STENCIL);
  }

  /** Fills in the crossings down to this node. */
  private reach(node: number): void {
    const { values, crossings, heldWeights, strideAlong, strideAcross, heldOnNode } = this;
    for (let k = this.known - 1; k >= node; k--) {
      const at = this.heldStart + k * strideAlong;
      crossings[k] = heldOnNode
        ? values[at]
        : heldWeights[0] * values[at] +
          heldWeights[1] * values[at + strideAcross] +
          heldWeights[2] * values[at + 2 * strideAcross] +
          heldWeights[3] * values[at + 3 * strideAcross];
    }
    if (node < this.known) this.known = node;
  }

  /** Costs the line's two ends and the crossings between, until g^p alone rules the rest out. */
  private sample(bottom: number, topCell: number): number {
    const { positions, costs, crossings, removed, top } = this;
    const { nodes } = this.along;
    const { price } = this.incumbent;
    const bottomCell = this.along.cellOf(bottom);
    const last = Math.min(topCell + 1, nodes.length - 1);
    this.reach(bottomCell);
    let least = Infinity;
    for (let node = bottomCell; node <= last; node++)
      if (crossings[node] < least) least = crossings[node];
    const priceLimit = this.incumbent.costToBeat() - LEAST_BETWEEN_NODES * least;
    if (price.of(removed) > priceLimit) return 0;
    let count = 0;
    if (top > nodes[topCell]) {
      this.cell = topCell;
      positions[count] = top;
      costs[count++] = this.costAt(top);
    }
    let node = topCell;
    for (; node >= 0 && nodes[node] >= bottom; node--) {
      const paid = price.of(removed + (top - nodes[node]));
      positions[count] = nodes[node];
      costs[count++] = Math.max(0, crossings[node]) + paid;
      if (paid > priceLimit) return count;
    }
    if (positions[count - 1] > bottom) {
      this.cell = node;
      positions[count] = bottom;
      costs[count++] = this.costAt(bottom);
    }
    return count;
  }

  private refine(from: number, to: number, cell: number): void {
    const { positions, costs } = this;
    const { crossings } = this;
    const nearer = positions[Math.min(from, to)];
    const bound =
      LEAST_BETWEEN_NODES * Math.min(crossings[cell], crossings[cell + 1]) +
      this.incumbent.price.of(this.removed + (this.top - nearer));
    if (bound > this.incumbent.costToBeat()) return;
    this.cell = cell;
    const position = localMinimum(this, positions[from], costs[from], positions[to], costs[to]);
    if (position !== positions[from]) this.offer(position, this.costAt(position));
  }

  private offer(position: number, cost: number): void {
    if (this.alongFirst) this.incumbent.offer(position, this.held, cost);
    else this.incumbent.offer(this.held, position, cost);
  }
}
