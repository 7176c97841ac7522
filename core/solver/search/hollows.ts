// Where on a line of nodes the cost F(y) + g^p can have a local minimum, whatever the state.
//
// A state is known to a line by its `total`: leaving y removes total - y. The price is convex, so
// each cell has one total below which the cost falls down the cell, and above which it rises.
import type { Price } from '../price.ts';

/** Nodes are passed over in runs of two to this power. */
const RUN_BITS = 3;

export class Hollows {
  /** By node: the totals for which it, or a neighbour, may be cheaper than the nodes beside it. */
  private readonly from: Float64Array;
  private readonly to: Float64Array;
  /** The same over each run of nodes. */
  private readonly runFrom: Float64Array;
  private readonly runTo: Float64Array;

  constructor(nodes: Float64Array, values: Float64Array, price: Price) {
    const count = nodes.length;
    const runs = (count >> RUN_BITS) + 1;
    const all = new Float64Array(2 * (count + runs));
    const from = (this.from = all.subarray(0, count).fill(Infinity));
    const to = (this.to = all.subarray(count, 2 * count).fill(-Infinity));
    const runFrom = (this.runFrom = all.subarray(2 * count, 2 * count + runs).fill(Infinity));
    const runTo = (this.runTo = all.subarray(2 * count + runs).fill(-Infinity));
    let least = -Infinity;
    for (let cell = 0; cell + 1 < count; cell++) {
      const slope = (values[cell + 1] - values[cell]) / (nodes[cell + 1] - nodes[cell]);
      const removed = price.totalAtSlope(slope);
      const tie = Number.isNaN(removed);
      const most = tie ? Infinity : nodes[cell + 1] + removed;
      if (cell > 0 && least <= most && most >= nodes[cell]) {
        for (let node = cell - 1; node <= cell + 1; node++) {
          if (least < from[node]) from[node] = least;
          if (most > to[node]) to[node] = most;
          if (least < runFrom[node >> RUN_BITS]) runFrom[node >> RUN_BITS] = least;
          if (most > runTo[node >> RUN_BITS]) runTo[node >> RUN_BITS] = most;
        }
      }
      least = tie ? -Infinity : nodes[cell] + removed;
    }
  }

  /** The highest node from `node` down that is in or beside a hollow, or else `last`. */
  next(total: number, node: number, last: number): number {
    const { from, to, runFrom, runTo } = this;
    while (node > last) {
      const run = node >> RUN_BITS;
      if (total < runFrom[run] || total > runTo[run]) node = (run << RUN_BITS) - 1;
      else if (total < from[node] || total > to[node]) node--;
      else return node;
    }
    return last;
  }
}
