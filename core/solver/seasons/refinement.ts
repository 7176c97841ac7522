// How far F moves, on the days that are wanted, when the steps or the grid are refined.
import { changeAtNodes, changeBetweenNodes } from '../grid/change.ts';
import { Surface } from '../grid/surface.ts';
import type { March } from './march.ts';
import { relativeGap, valuesOn } from './slices.ts';
import type { Window } from './steps.ts';

/** Two grids are compared on at most this many days. */
const COMPARED_DAYS = 24;

/** The slices in the window. */
function wanted({ days }: March, { end }: Window): number[] {
  return [...days.keys()].filter((k) => days[k] <= end);
}

/** On one grid. It takes in the error of reading F between the coarser steps. */
export function changeInTime(fine: March, coarse: March, window: Window): number {
  const gaps = wanted(fine, window).map((k) =>
    relativeGap(fine.values[k], valuesOn(coarse, fine.days[k]), fine.negligible),
  );
  const largest = Math.max(...gaps);
  return Number.isFinite(largest) ? largest : 1;
}

/** On one run of days. */
export function changeInSpace(fine: March, coarse: March, window: Window): number {
  const slices = wanted(fine, window).reverse();
  const every = Math.ceil(slices.length / COMPARED_DAYS);
  const changes = slices
    .filter((_, n) => n % every === 0)
    .map((k) => {
      const [F, before] = [fine, coarse].map(
        ({ F, values }) => new Surface(F.axis1, F.axis2, new Float64Array(values[k])),
      );
      const atNodes = Surface.of(F.axis1, F.axis2, (x1, x2) => before.at(x1, x2)).values;
      return Math.max(changeAtNodes(F, atNodes), changeBetweenNodes(F, before));
    });
  return Math.max(...changes);
}
