// One policy for a fit's many draws.
//
// The harvest to advise has the least mean of (F_k + g^p)^(1/p) over the draws k. A single F with
// (F + c0^p)^(1/p) equal to that mean prices an idle visit exactly, and any other very nearly.
import { type PlantModel, plantModel, type SeasonalGrowth } from '../model/parameters.ts';
import { variesThroughYear } from '../model/season.ts';
import { Resampling } from './grid/resampling.ts';
import { sketchSeasons } from './schemes/seasonal.ts';
import { firstAxes } from './seasons/grids.ts';
import { valuesOn } from './seasons/slices.ts';
import { ANY_DAY, WHOLE_YEAR, windowOf } from './seasons/window.ts';
import type { YearOptions } from './solve.ts';
import { type SeasonalPolicy, withoutDays, type YearPolicy } from './year.ts';

/** The most days between two slices. The mean of many draws is smoother than any of them. */
const SPACING = 5;
/** A little finer than a draw's own grid, whose nodes lie elsewhere. */
const CELLS = 22;

/** `model` gives the settings, and is the policy's model. Each draw is solved roughly. */
export function solvePooled(
  given: PlantModel,
  draws: SeasonalGrowth[],
  { span = WHOLE_YEAR, onProgress = () => {} }: Omit<YearOptions, 'rough'> = {},
): YearPolicy {
  const model = plantModel(given, given, given.mu);
  const models = (draws.length > 0 ? draws : [model]).map((draw) =>
    plantModel(draw, model, model.mu),
  );
  const seasonal = [model, ...models].some(variesThroughYear);
  const { start, end } = windowOf(seasonal ? span : ANY_DAY);
  const gaps = Math.ceil((end - start) / SPACING);
  const days = Array.from({ length: gaps + 1 }, (_, k) => end - ((end - start) * k) / (gaps || 1));
  const axes = firstAxes(model, CELLS, models);
  const size = axes[0].nodes.length * axes[1].nodes.length;
  const { p } = model;
  const idle = model.c0 ** p;
  const mean = new Float64Array(days.length * size);
  let [residual, stormSizes] = [0, 0];
  models.forEach((draw, done) => {
    const window = variesThroughYear(draw) ? { start, end } : { start, end: start };
    const march = sketchSeasons(draw, window, (share) =>
      onProgress((done + share) / models.length),
    );
    const resampling = new Resampling(
      march.F,
      axes.map(({ nodes }) => nodes),
    );
    days.forEach((day, k) => {
      const F = resampling.of(valuesOn(march, Math.min(day, window.end)));
      for (let node = 0; node < size; node++) {
        const cost = p === 2 ? Math.sqrt(F[node] + idle) : (F[node] + idle) ** (1 / p);
        mean[k * size + node] += cost / models.length;
      }
    });
    residual = Math.max(residual, march.residual);
    stormSizes = march.stormSizes;
  });
  const value = new Float32Array(mean.map((cost) => Math.max(0, cost ** p - idle)));
  const year: SeasonalPolicy = {
    model,
    x1: axes[0].nodes,
    x2: axes[1].nodes,
    features1: axes[0].features,
    features2: axes[1].features,
    stormSizes,
    converged: value.every(Number.isFinite),
    residual,
    errorEstimate: null,
    errors: null,
    span: { from: start, days: end - start },
    days,
    value,
  };
  onProgress(1);
  return seasonal ? year : withoutDays(year, new Float64Array(value));
}
