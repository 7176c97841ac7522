// A march's cells are wider than a stationary solve's, so a small harvest and the best one near it
// can both lie between the nodes that mark a valley. This search then goes on downhill.
import type { Axis } from '../grid/axis.ts';
import type { Choice } from './choice.ts';
import { SurfaceSearch } from './surface-search.ts';

const MOST_ROUNDS = 6;
/** A round that saves less than this share is the last. */
const SETTLED = 1e-4;

function cellWidth(axis: Axis, cover: number): number {
  const cell = Math.min(axis.cellOf(cover), axis.nodes.length - 2);
  return axis.nodes[cell + 1] - axis.nodes[cell];
}

export class PolishedSearch extends SurfaceSearch {
  override best(x1: number, x2: number): Choice {
    const { axis1, axis2 } = this.F;
    const choice = super.best(x1, x2);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { y1, y2, cost } = choice;
      if (x1 === 0 || x2 === 0 || (y1 === x1 && y2 === x2)) break;
      const width = Math.max(cellWidth(axis1, y1), cellWidth(axis2, y2));
      this.trade(x1 - y1 + (x2 - y2), y1, cost, width);
      // The edges have been searched already.
      if (choice.y1 < x1) this.searchCollecting(choice.y1);
      if (choice.y2 < x2 && choice.y2 > 0) this.searchCutting(choice.y2);
      if (choice.cost > cost * (1 - SETTLED)) break;
    }
    return choice;
  }
}
