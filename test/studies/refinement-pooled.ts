// Pooled solves against the mean of their draws, each solved on much finer grids and steps. First
// the sample's fits under seeded random settings, then random models whose draws are nearly alike,
// so that little cancels. Arguments set the last seed and the first.
import { calibrate, fitLake } from '../../core/calibration/index.ts';
import { plantModel } from '../../core/model/parameters.ts';
import { seededRandom } from '../../core/model/random.ts';
import { policyOn, solvePooled } from '../../core/solver/index.ts';
import { SHINJI_HISTORIES } from '../advice/support/draws.ts';
import { cellsOf, errorsOnPolicies, finePool } from '../solver/support/accuracy.ts';
import { plausibleModel, seasonalModel } from '../solver/support/random-models.ts';
import { judged, percent, summarise } from './refinement/report.ts';

/** A quarter of the advice's draws, for time's sake. Less of their error cancels. */
const DRAWS = 10;
const [lastSeed = 21, firstSeed = 1] = process.argv.slice(2).map(Number);
const seeds = Array.from({ length: lastSeed - firstSeed + 1 }, (_, k) => firstSeed + k);

function measure(name: string, model, draws, seed: number) {
  const span = { from: (seed * 137) % 365, days: 30 };
  const year = solvePooled(model, draws, { span });
  const fine = finePool(model, draws, span, [span.from + 7.5, span.from + 22.5]);
  const errors = errorsOnPolicies(fine.map((policy) => [policyOn(year, policy.day), policy]));
  return judged(
    `${name}: ${cellsOf(year)} cells, estimate ${percent(year.errorEstimate)}`,
    year,
    errors,
  );
}

const lake = fitLake(
  SHINJI_HISTORIES.map((history) => ({ history })),
  null,
);
const fits = seeds.map((seed) => {
  const { growth, draws } =
    seed % 3 === 0
      ? calibrate(SHINJI_HISTORIES[seed % 7], { method: 'exact' })
      : lake.stations[seed % 7].calibration;
  const model = plantModel(growth, plausibleModel(seed));
  return measure(`Fit ${seed}`, model, draws.slice(0, DRAWS), seed);
});
const alike = seeds.map((seed) => {
  const [model, random] = [seasonalModel(seed), seededRandom(seed)];
  const near = (value: number) => value * (1 - 0.2 * random());
  const draws = Array.from({ length: 4 }, () => ({
    ...model,
    r: near(model.r),
    d: near(model.d),
    Q: near(model.Q),
  }));
  return measure(`Alike ${seed}`, model, draws, seed);
});
summarise('The sample’s fits', fits);
summarise('Draws nearly alike', alike);
