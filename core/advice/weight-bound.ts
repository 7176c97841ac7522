// Thinning needs a bound on the storm weight phi. Its greatest value anywhere can be thousands, so
// the bound is kept for each small cell of covers, and worked out when a path first enters it.
import type { Cover } from '../model/parameters.ts';
import { type Policy, stormWeightAt } from '../solver/index.ts';

/** At least 1, and at least phi for any storm while the cover flows from one state to the other. */
export type WeightBound = (from: Cover, to: Cover) => number;

const CELLS = 32;
const SAMPLES = [0, 0.5, 1];
const STORM_SIZES = 16;
/** The excess of phi over 1 is sampled, so its bound is given this much headroom. */
const HEADROOM = 1.5;

/** Cells are even in the square root of the cover, since F is steepest near none. */
const cellOf = (x: number): number => Math.min(CELLS - 1, Math.floor(Math.sqrt(x) * CELLS));
const samplesIn = (cell: number): number[] => SAMPLES.map((at) => ((cell + at) / CELLS) ** 2);

export function weightBound(policy: Policy): WeightBound {
  const bounds = new Float64Array(CELLS * CELLS);
  const boundIn = (i1: number, i2: number): number => {
    let most = 1;
    for (const x1 of samplesIn(i1)) {
      for (const x2 of samplesIn(i2)) {
        for (let k = 1; k <= STORM_SIZES; k++) {
          most = Math.max(most, stormWeightAt(policy, x1, x2, k / STORM_SIZES));
        }
      }
    }
    return 1 + HEADROOM * (most - 1);
  };
  // Each population moves one way only between events, so the ends of a step box it in.
  return (from, to) => {
    const last1 = cellOf(Math.max(from.x1, to.x1));
    const last2 = cellOf(Math.max(from.x2, to.x2));
    const first1 = cellOf(Math.min(from.x1, to.x1));
    let most = 1;
    for (let i2 = cellOf(Math.min(from.x2, to.x2)); i2 <= last2; i2++) {
      for (let i1 = first1; i1 <= last1; i1++) {
        most = Math.max(most, (bounds[i2 * CELLS + i1] ||= boundIn(i1, i2)));
      }
    }
    return most;
  };
}
