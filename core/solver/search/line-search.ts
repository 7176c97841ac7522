// The best harvest along one line of the grid's directions: one cover varies, the other is held.
import type { Price } from '../price.ts';
import { type Axis, STENCIL } from '../grid/axis.ts';
import { LEAST_BETWEEN_NODES } from './choice.ts';
import { Hollows } from './hollows.ts';
import { type Curve, localMinimum } from './local-minimum.ts';
import type { Surface } from '../grid/surface.ts';

/** The best harvest so far, as in branch and bound: it rules lines out, and they try to beat it. */
export interface Incumbent {
  readonly price: Price;
  /** The cost of the best harvest so far. */
  costToBeat(): number;
  offer(y1: number, y2: number, cost: number): void;
}

interface Line {
  /** F where the line crosses the grid, and its least value from there down. */
  crossings: Float64Array;
  leastBelow: Float64Array;
  /** For a line of nodes, which is searched again and again. */
  hollows: Hollows | null;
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
  /** The samples of the line, from its top down: the position and cost of each, and its cell. */
  private readonly positions: Float64Array;
  private readonly costs: Float64Array;
  private readonly cells: Int32Array;
  private readonly onNodes: (Line | undefined)[];
  private readonly betweenNodes: Line;
  private line: Line;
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
    this.positions = new Float64Array(this.along.nodes.length + 2);
    this.costs = new Float64Array(this.positions.length);
    this.cells = new Int32Array(this.positions.length);
    this.onNodes = new Array<undefined>(this.across.nodes.length).fill(undefined);
    this.line = this.betweenNodes = this.emptyLine();
  }

  /** Offers every local minimum between `bottom` and `top`, which is the cover before the harvest. */
  search(held: number, removed: number, bottom: number, top: number): void {
    const { incumbent, along, costs, positions, cells } = this;
    const leastPaid = incumbent.price.of(removed);
    if (bottom > top || leastPaid > incumbent.costToBeat()) return;
    const topCell = along.cellOf(top);
    const bottomCell = bottom > 0 ? along.cellOf(bottom) : 0;
    this.hold(held, bottomCell, topCell);
    const least = this.line.leastBelow[Math.min(topCell + 1, along.nodes.length - 1)];
    const priceLimit = incumbent.costToBeat() - LEAST_BETWEEN_NODES * least;
    if (leastPaid > priceLimit) return;
    this.removed = removed;
    this.top = top;
    const count = this.sample(bottom, bottomCell, topCell, priceLimit);
    for (let k = 0; k < count; k++) {
      const above = k > 0 ? costs[k - 1] : Infinity;
      const below = k + 1 < count ? costs[k + 1] : Infinity;
      if (costs[k] >= above || costs[k] > below) continue;
      this.offer(positions[k], costs[k]);
      if (k > 0 && cells[k - 1] <= cells[k] + 1) this.refine(k, k - 1, cells[k]);
      if (k + 1 < count) this.refine(k, k + 1, cells[k + 1]);
    }
  }

  costAt(position: number): number {
    const { along, weights, cell } = this;
    const { crossings } = this.line;
    const first = along.first[cell];
    along.weigh(position, cell, weights);
    const value =
      weights[0] * crossings[first] +
      weights[1] * crossings[first + 1] +
      weights[2] * crossings[first + 2] +
      weights[3] * crossings[first + 3];
    return Math.max(0, value) + this.incumbent.price.of(this.removed + (this.top - position));
  }

  private emptyLine(): Line {
    const count = this.along.nodes.length;
    const all = new Float64Array(2 * count + STENCIL);
    return { crossings: all.subarray(count), leastBelow: all.subarray(0, count), hollows: null };
  }

  private hold(held: number, bottomCell: number, topCell: number): void {
    const cell = held > 0 ? this.across.cellOf(held) : 0;
    this.held = held;
    this.line =
      held === this.across.nodes[cell]
        ? (this.onNodes[cell] ??= this.lineOfNodes(cell))
        : this.interpolated(cell, bottomCell, topCell);
  }

  private lineOfNodes(index: number): Line {
    const { values, strideAlong } = this;
    const { nodes } = this.along;
    const line = this.emptyLine();
    const { crossings, leastBelow } = line;
    for (let k = 0, at = index * this.strideAcross; k < nodes.length; k++, at += strideAlong) {
      crossings[k] = values[at];
      leastBelow[k] = k > 0 ? Math.min(leastBelow[k - 1], values[at]) : values[at];
    }
    line.hollows = new Hollows(nodes, crossings, this.incumbent.price);
    return line;
  }

  /** The held line, as far as these cells read it. */
  private interpolated(cell: number, bottomCell: number, topCell: number): Line {
    const { values, weights, strideAlong, strideAcross, across, along } = this;
    const { crossings, leastBelow } = this.betweenNodes;
    across.weigh(this.held, cell, weights);
    const w0 = weights[0],
      w1 = weights[1],
      w2 = weights[2],
      w3 = weights[3];
    const first = Math.max(0, bottomCell - STENCIL + 1);
    const end = Math.min(along.nodes.length, topCell + STENCIL);
    let at = across.first[cell] * strideAcross + first * strideAlong;
    let least = Infinity;
    for (let k = first; k < end; k++, at += strideAlong) {
      const value =
        w0 * values[at] +
        w1 * values[at + strideAcross] +
        w2 * values[at + 2 * strideAcross] +
        w3 * values[at + 3 * strideAcross];
      if (value < least) least = value;
      crossings[k] = value;
      leastBelow[k] = least;
    }
    return this.betweenNodes;
  }

  /** Costs the line's ends and its hollows, until g^p alone rules the rest out. */
  private sample(bottom: number, bottomCell: number, topCell: number, priceLimit: number): number {
    const { positions, costs, cells, removed, top } = this;
    const { crossings, hollows } = this.line;
    const { nodes } = this.along;
    const { price } = this.incumbent;
    let count = 0;
    if (top > nodes[topCell]) {
      this.cell = cells[count] = topCell;
      positions[count] = top;
      costs[count++] = this.costAt(top);
    }
    const lastNode = nodes[bottomCell] < bottom ? bottomCell + 1 : bottomCell;
    for (let node = topCell; node >= lastNode; node--) {
      // An end is a hollow whenever it is cheaper than its one neighbour.
      if (hollows && node < topCell - 1 && node > lastNode) {
        node = hollows.next(removed + top, node, lastNode + 1);
      }
      const paid = price.of(removed + (top - nodes[node]));
      cells[count] = node;
      positions[count] = nodes[node];
      costs[count++] = Math.max(0, crossings[node]) + paid;
      if (paid > priceLimit) return count;
    }
    if (positions[count - 1] > bottom) {
      this.cell = cells[count] = bottomCell;
      positions[count] = bottom;
      costs[count++] = this.costAt(bottom);
    }
    return count;
  }

  private refine(from: number, to: number, cell: number): void {
    const { positions, costs } = this;
    const { crossings } = this.line;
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
