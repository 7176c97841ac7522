import type { Settings } from './parameters.ts';

/** f: the daily harm of growing cover off its target, and of any drifting cover. */
export function nuisance({ target }: Settings, x1: number, x2: number): number {
  return Math.abs(x1 - target) + x2;
}

/** g: the cost of a visit that removes `total` of the strip. A visit that removes nothing costs too. */
export function visitCost({ c0, c1 }: Settings, total: number): number {
  return c0 + c1 * total;
}
