// Where F is not smooth, at any time of the year.
import type { PlantModel } from '../../model/parameters.ts';
import { lossAt, YEAR_DAYS } from '../../model/season.ts';
import { usableFeatures } from '../grid/grading.ts';
import type { Features } from '../problem.ts';

/** F is straight in a cover too small to grow to this share of the strip while it still counts. */
const NOTICED = 0.03;
/** Growth further ahead than this many horizons no longer counts. */
const HORIZONS = 6;

/** The most e-folds by which a trace of cover grows within `days`, at `rate` less the loss. */
function mostGrowth(rate: number, loss: number[] | undefined, days: number): number {
  let [run, most] = [0, 0];
  for (let day = 0; day < YEAR_DAYS + days; day++) {
    run = Math.max(0, run + rate - lossAt(loss, day));
    most = Math.max(most, run);
  }
  return Math.min(most, Math.max(0, rate) * days);
}

export function seasonalFeatures(model: PlantModel): [Features, Features] {
  const { r, d, alpha, Q, mu, delta, target, floor, loss, leave = 0 } = model;
  const days = Math.ceil(HORIZONS / delta);
  // Each layer is the cover at which a population's own change overtakes what seeds it.
  const seeded1 = (alpha * Q) / Math.max(r, d, delta);
  const seeded2 = (d * seeded1) / Math.max(r, delta);
  const growth2 = mostGrowth(r - leave, loss, days);
  const growth1 = Math.max(mostGrowth(r - d, loss, days), growth2);
  return [
    usableFeatures({
      layer: Math.max(seeded1, NOTICED * Math.exp(-growth1)),
      kinks: [target, Q, floor],
      halts: [],
    }),
    usableFeatures({
      layer: Math.max(seeded2, NOTICED * Math.exp(-growth2)),
      kinks: [Q * (1 - mu), Q],
      halts: [],
    }),
  ];
}
