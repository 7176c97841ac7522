// A march's cells are wider than a stationary solve's, so a small harvest and the best one near it
// can both lie between the nodes that mark a valley. This search then goes on downhill.
import type { Axis } from '../grid/axis.ts';
import type { Choice } from './choice.ts';
import { SurfaceSearch } from './surface-search.ts';

const MOST_ROUNDS = 6;
/** A round that saves less than this share is the last. */
const SETTLED = 1e-4;
/** A step of this share of the cover tells whether the cost falls that way. */
const PROBE = 1e-4;

function cellWidth(axis: Axis, cover: number): number {
  const cell = Math.min(axis.cellOf(cover), axis.nodes.length - 2);
  return axis.nodes[cell + 1] - axis.nodes[cell];
}

export class PolishedSearch extends SurfaceSearch {
  override best(x1: number, x2: number): Choice {
    const { axis1, axis2 } = this.F;
    const choice = super.best(x1, x2);
    if (!this.mayImprove(x1, x2, choice)) return choice;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { y1, y2, cost } = choice;
      const width = Math.max(cellWidth(axis1, y1), cellWidth(axis2, y2));
      this.trade(x1 - y1 + (x2 - y2), y1, cost, width);
      // The edges have been searched already.
      if (choice.y1 < x1) this.searchCollecting(choice.y1);
      if (choice.y2 < x2 && choice.y2 > 0) this.searchCutting(choice.y2);
      if (choice.cost > cost * (1 - SETTLED)) break;
    }
    return choice;
  }

  /** An edge has been searched along its length, so only a step off it can lead lower. */
  private mayImprove(x1: number, x2: number, { y1, y2, cost }: Choice): boolean {
    const inward1 = y1 === x1 ? -1 : y1 === this.lowest ? 1 : 0;
    const inward2 = y2 === x2 ? -1 : y2 === 0 ? 1 : 0;
    if (x2 === 0 || x1 === this.lowest || (inward1 !== 0 && inward2 !== 0)) return false;
    if (inward1 === 0 && inward2 === 0) return true;
    const [next1, next2] = [y1 + PROBE * inward1 * x1, y2 + PROBE * inward2 * x2];
    return this.F.at(next1, next2) + this.price.of(x1 - next1 + (x2 - next2)) < cost;
  }
}
