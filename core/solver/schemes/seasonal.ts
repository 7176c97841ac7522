// F through the seasons. The discount forgets, so a march that starts far enough ahead arrives at
// the periodic solution. A sketch chooses the steps; then steps are halved, and grids refined, until
// the change that each makes is small.
import type { PlantModel } from '../../model/parameters.ts';
import type { Axis } from '../grid/axis.ts';
import { bendingDensity, firstDensity, gradedAxes, greatestDensity } from '../grid/grading.ts';
import { Surface } from '../grid/surface.ts';
import { plantProblem } from '../plant-problem.ts';
import { type Features, optimisticValue, pessimisticValue } from '../problem.ts';
import { seasonalFeatures } from '../seasons/features.ts';
import { March } from '../seasons/march.ts';
import { changeInSpace, changeInTime } from '../seasons/refinement.ts';
import {
  halved,
  K,
  marchAdaptively,
  marchThrough,
  weightOf,
  type Window,
} from '../seasons/steps.ts';
import type { Progress } from './policy-iteration.ts';

/** A solution whose estimated error is above this is reported as not converged. */
const ACCEPTABLE_ERROR = 0.02;
const MOST_HALVINGS = 4;
const POOLED_CELLS = 22;

export interface SeasonalRefinement {
  ladder: number[];
  timeGoal: number;
  goal: number;
}
const refinement = (): SeasonalRefinement => ({
  ladder: [24, 36, 54, 81, 122],
  timeGoal: K.TG,
  goal: K.GOAL,
});

export interface SeasonalSolution {
  march: March;
  errors: { space: number; time: number } | null;
}

/** How far past the window the march starts. The more F can vary, the longer its start takes to fade. */
function leadIn(model: PlantModel): number {
  const problem = plantProblem(model);
  const spread = Math.log(pessimisticValue(problem) / optimisticValue(problem));
  return Math.min(12, Math.max(7, 3.5 + spread)) / model.delta;
}

/** One march on a coarse grid, with no estimate of its error. */
export function sketchSeasons(model: PlantModel, window: Window, onProgress: Progress): March {
  const features = seasonalFeatures(model);
  const axes = gradedAxes(features, features.map(firstDensity), K.CELLS);
  const start = window.end + leadIn(model);
  const march = new March(model, axes, K.SIZES, start);
  marchAdaptively(march, model.loss, window, () =>
    onProgress((start - march.day) / (start - window.start)),
  );
  return march;
}

/** A grid for the mean of several models: `model`'s kinks, and their thinnest layers. */
export function pooledAxes(model: PlantModel, draws: PlantModel[]): [Axis, Axis] {
  const all = draws.map(seasonalFeatures);
  const [first, second] = seasonalFeatures(model).map((own, axis) => ({
    ...own,
    layer: Math.min(...all.map((features) => features[axis].layer)),
  }));
  return gradedAxes([first, second], [first, second].map(firstDensity), POOLED_CELLS);
}

/** Axes that follow F on every day that counts. */
function axesAfter(coarse: March, window: Window, cells: number): [Axis, Axis] {
  const { axis1, axis2 } = coarse.F;
  const every = Math.ceil(coarse.days.length / 30);
  const densities = [true, false].map((alongFirst) =>
    greatestDensity(
      coarse.days.flatMap((day, k) => {
        const weight = weightOf(window, coarse.problem.delta, day);
        if ((coarse.days.length - 1 - k) % every > 0 || weight < 0.02) return [];
        return bendingDensity(
          new Surface(axis1, axis2, new Float64Array(coarse.values[k])),
          alongFirst,
          weight,
        );
      }),
    ),
  );
  return gradedAxes([axis1.features, axis2.features] as [Features, Features], densities, cells);
}

export function solveSeasons(
  model: PlantModel,
  window: Window,
  onProgress: Progress,
  { ladder, timeGoal, goal } = refinement(),
): SeasonalSolution {
  // How many marches it takes is not known ahead, so each is given part of what is left.
  let marches = 0;
  const done = (share: number): void => onProgress(1 - 0.75 ** (marches + share));
  const through = (axes: [Axis, Axis], stormSizes: number, days: number[]): March => {
    const march = new March(model, axes, stormSizes, days[0]);
    marches++;
    marchThrough(march, days, window, () => done((march.days.length - 1) / days.length));
    return march;
  };

  let march = sketchSeasons(model, window, done);
  const errors = { space: 1, time: 1 };
  for (let halvings = 0; halvings < MOST_HALVINGS && errors.time > timeGoal; halvings++) {
    const coarse = march;
    march = through([coarse.F.axis1, coarse.F.axis2], coarse.stormSizes, halved(coarse.days));
    errors.time = K.TS * changeInTime(march, coarse, window);
  }
  for (const cells of ladder) {
    const coarse = march;
    march = through(axesAfter(coarse, window, cells), Math.ceil(cells / K.SD), coarse.days);
    errors.space = K.SS * changeInSpace(march, coarse, window);
    if (errors.space + errors.time <= goal) break;
  }
  return { march, errors };
}

export function isAcceptable({ march, errors }: SeasonalSolution): boolean {
  if (!march.F.values.every(Number.isFinite)) return false;
  return !errors || errors.space + errors.time <= ACCEPTABLE_ERROR;
}
