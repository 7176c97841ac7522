// The best harvest over interpolated F, from any state.
//
// The covers that a visit can leave form a box, less the corner that the capacity cuts off. g
// depends on the total alone, so the best of them is on the box's edge or else in a valley of F.
// All of these are curves, and the search runs along the whole of each.
import type { Price } from '../price.ts';
import { type Choice, type HarvestSearch, LEAST_BETWEEN_NODES, TIE } from './choice.ts';
import { type Curve, localMinimum } from './local-minimum.ts';
import { type Incumbent, LineSearch } from './line-search.ts';
import type { Problem } from '../problem.ts';
import type { Surface } from '../grid/surface.ts';
import { firstReaching, type ValleyNode, valleyNodes } from './valleys.ts';

export class SurfaceSearch implements HarvestSearch, Incumbent, Curve {
  readonly price: Price;
  private readonly problem: Problem;
  protected readonly F: Surface;
  private readonly cutting: LineSearch;
  private readonly collecting: LineSearch;
  private readonly valley: ValleyNode[];
  private readonly leastBelow: Float64Array;
  private x1 = 0.5;
  private x2 = 0.5;
  /** The least growing cover that may be left. */
  protected lowest = 0.5;
  /** A lower bound of F over the box. */
  private least = 0.5;
  /** The total of the harvests that `costAt` prices, and its g^p. */
  private load = NaN;
  private loadPrice = 0.5;
  private choice: Choice = { y1: 0.5, y2: 0.5, cost: 0.5 };

  constructor(problem: Problem, F: Surface) {
    this.problem = problem;
    this.F = F;
    this.price = problem.price;
    this.cutting = new LineSearch(this, F, true);
    this.collecting = new LineSearch(this, F, false);
    this.valley = valleyNodes(F);
    this.leastBelow = F.leastBelow();
  }

  best(x1: number, x2: number): Choice {
    const { axis1, axis2 } = this.F;
    const i = Math.min(axis1.cellOf(x1) + 1, axis1.nodes.length - 1);
    const j = Math.min(axis2.cellOf(x2) + 1, axis2.nodes.length - 1);
    this.x1 = x1;
    this.x2 = x2;
    this.lowest = Math.min(x1, this.problem.floor);
    this.least = LEAST_BETWEEN_NODES * this.leastBelow[j * axis1.nodes.length + i];
    this.choice = { y1: x1, y2: x2, cost: this.F.at(x1, x2) + this.price.of(0) };
    this.searchCutting(0);
    this.searchCollecting(x1);
    if (x2 > 0) this.searchCutting(x2);
    if (x1 > this.lowest) this.searchCollecting(this.lowest);
    this.searchValley();
    this.searchFullLoads();
    return this.choice;
  }

  costToBeat(): number {
    return this.choice.cost;
  }

  /** A harvest whose g^p alone is above this cannot win. */
  private priceLimit(): number {
    return this.choice.cost - this.least;
  }

  /** On a tie the smaller total wins, and then the smaller cut. */
  offer(y1: number, y2: number, cost: number): void {
    const { choice } = this;
    if (cost > choice.cost * (1 + TIE)) return;
    if (cost >= choice.cost * (1 - TIE)) {
      const spared = y1 + y2 - (choice.y1 + choice.y2);
      if (spared < -TIE || (spared <= TIE && y1 <= choice.y1)) return;
    }
    choice.y1 = y1;
    choice.y2 = y2;
    choice.cost = cost;
  }

  /** The cost of the harvest that removes `load` in all, and leaves y1. */
  costAt(y1: number): number {
    return this.F.at(y1, this.leftByLoad(y1)) + this.loadPrice;
  }

  private carry(load: number): void {
    if (load === this.load) return;
    this.load = load;
    this.loadPrice = this.price.of(load);
  }

  private leftByLoad(y1: number): number {
    return Math.max(0, Math.min(this.x2, this.x2 - (this.load - (this.x1 - y1))));
  }

  protected searchCutting(y2: number): void {
    const u2 = this.x2 - y2;
    const bottom = Math.max(this.lowest, this.x1 - (this.problem.capacity - u2));
    this.cutting.search(y2, u2, bottom, this.x1);
  }

  protected searchCollecting(y1: number): void {
    const u1 = this.x1 - y1;
    this.collecting.search(y1, u1, Math.max(0, this.x2 - (this.problem.capacity - u1)), this.x2);
  }

  private searchValley(): void {
    const { x1, x2, lowest, price, valley } = this;
    const { capacity } = this.problem;
    const priceLimit = this.priceLimit();
    let start: ValleyNode | null = null;
    let startCost = this.choice.cost / LEAST_BETWEEN_NODES;
    for (let k = firstReaching(valley, x1 + x2); k < valley.length; k++) {
      const node = valley[k];
      if (node.y1 >= x1 || node.y2 >= x2 || node.y1 < lowest) continue;
      const total = x1 - node.y1 + (x2 - node.y2);
      if (total > capacity) break;
      const paid = price.of(total);
      if (node.value + paid < startCost) {
        start = node;
        startCost = node.value + paid;
      }
      if (paid > priceLimit) break;
    }
    if (start) this.settle({ y1: start.y1, y2: start.y2, cost: startCost });
  }

  /** Follows a harvest downhill, apart from the best so far, which may be far away. */
  private settle(start: Choice): void {
    const best = this.choice;
    this.choice = start;
    const { y1, y2 } = start;
    this.searchCollecting(y1);
    this.searchCutting(y2);
    // Then across whichever of the two lines did better.
    if (start.y1 !== y1) this.searchCollecting(start.y1);
    else if (start.y2 !== y2) this.searchCutting(start.y2);
    this.choice = best;
    this.offer(start.y1, start.y2, start.cost);
  }

  /** Where a valley crosses the line of harvests that use the whole capacity. */
  private searchFullLoads(): void {
    const { valley } = this;
    const { capacity } = this.problem;
    const left = this.x1 + this.x2 - capacity;
    const bottom = Math.max(this.lowest, this.x1 - capacity);
    const top = Math.min(this.x1, left);
    if (!(bottom < top)) return;
    this.carry(capacity);
    if (this.loadPrice > this.priceLimit()) return;
    let start = NaN;
    let startCost = Infinity;
    let width = 0;
    for (let k = firstReaching(valley, left); k < valley.length; k++) {
      const node = valley[k];
      if (node.mostOnwards < left) break;
      const from = Math.max(bottom, node.low1, left - node.high2);
      const to = Math.min(top, node.high1, left - node.low2);
      if (from >= to) continue;
      const cost = this.costAt((from + to) / 2);
      if (cost >= startCost) continue;
      start = (from + to) / 2;
      startCost = cost;
      width = Math.min(node.high1 - node.low1, node.high2 - node.low2);
    }
    if (LEAST_BETWEEN_NODES * startCost > this.choice.cost) return;
    this.trade(capacity, start, startCost, width);
  }

  /** Trades cutting for collecting, and the other way, by up to `width` from a harvest of `load`. */
  protected trade(load: number, start: number, startCost: number, width: number): void {
    const bottom = Math.max(this.lowest, this.x1 - load, start - width);
    const top = Math.min(this.x1, this.x1 + this.x2 - load, start + width);
    this.carry(load);
    for (const end of [bottom, top]) {
      const endCost = this.costAt(end);
      const y1 =
        endCost < startCost
          ? localMinimum(this, end, endCost, start, startCost)
          : localMinimum(this, start, startCost, end, endCost);
      this.offer(y1, this.leftByLoad(y1), this.costAt(y1));
    }
  }
}
