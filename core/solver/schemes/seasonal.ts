// F through the seasons. The discount forgets, so a march that starts far enough ahead arrives at
// the periodic solution. A sketch chooses the steps. Then they are halved, and the grid is refined,
// until each change is small.
import type { PlantModel } from '../../model/parameters.ts';
import type { Axis } from '../grid/axis.ts';
import { plantProblem } from '../plant-problem.ts';
import { finerAxes, firstAxes } from '../seasons/grids.ts';
import { March } from '../seasons/march.ts';
import { changeInSpace, changeInTime } from '../seasons/refinement.ts';
import { halved, marchAdaptively, marchThrough, type StepControl } from '../seasons/steps.ts';
import { firstDay, type Window } from '../seasons/window.ts';
import type { Progress } from './policy-iteration.ts';

const SKETCH_CELLS = 17;
const CELLS_PER_STORM_SIZE = 4.5;
const FEWEST_STORM_SIZES = 4;
/** For a sketch that is the answer, and for one that is to be refined. */
const ROUGH_STEPS: StepControl = { miss: 0.02, shortest: 1, residual: 0.05 };
const FIRST_STEPS: StepControl = { miss: 0.012, shortest: 0.1, residual: 0.03 };
/** The residual to which the later marches solve each step. */
const RESIDUAL = 0.003;
const MOST_HALVINGS = 4;
/**
 * An error over its last change. Both are of the second order, which would make these 1/3 for halved
 * steps and 0.8 for half as many cells again. Kinks lower the order in places.
 */
const SAFETY = { time: 0.5, space: 1.4 };

export interface Refinement {
  /** Cells a side of each grid after the sketch's, as the geometric mean of the two axes. */
  ladder: number[];
  /** The estimated errors at which refinement stops: of the steps, and in all. */
  timeGoal: number;
  goal: number;
}

const REFINEMENT: Refinement = { ladder: [26, 39, 58, 87, 130], timeGoal: 0.008, goal: 0.018 };

/** The estimated largest relative errors of F that the grid and the steps make. */
export interface Errors {
  space: number;
  time: number;
}

function stormSizesFor(cells: number): number {
  return Math.max(FEWEST_STORM_SIZES, Math.ceil(cells / CELLS_PER_STORM_SIZE));
}

/** One march on a coarse grid, with no estimate of its error. */
export function sketchSeasons(
  model: PlantModel,
  window: Window,
  onProgress: Progress,
  steps = ROUGH_STEPS,
): March {
  const start = firstDay(window, plantProblem(model));
  const march = new March(
    model,
    firstAxes(model, SKETCH_CELLS),
    stormSizesFor(SKETCH_CELLS),
    start,
  );
  marchAdaptively(march, window, steps, () =>
    onProgress((start - march.day) / (start - window.start)),
  );
  return march;
}

export function solveSeasons(
  model: PlantModel,
  window: Window,
  onProgress: Progress,
  { ladder, timeGoal, goal } = REFINEMENT,
): { march: March; errors: Errors } {
  // How many marches it takes is not known ahead, so each is given part of what is left.
  let marches = 0;
  const done = (share: number): void => onProgress(1 - 0.75 ** (marches + share));
  const through = (axes: [Axis, Axis], stormSizes: number, days: number[]): March => {
    const march = new March(model, axes, stormSizes, days[0]);
    marches++;
    marchThrough(march, days, window, RESIDUAL, () => done(march.days.length / days.length));
    return march;
  };

  let march = sketchSeasons(model, window, done, FIRST_STEPS);
  const errors = { space: 1, time: 1 };
  for (let halvings = 0; halvings < MOST_HALVINGS && errors.time > timeGoal; halvings++) {
    const coarse = march;
    march = through([coarse.F.axis1, coarse.F.axis2], coarse.stormSizes, halved(coarse.days));
    errors.time = SAFETY.time * changeInTime(march, coarse, window);
  }
  for (const cells of ladder) {
    const coarse = march;
    march = through(finerAxes(coarse, window, cells), stormSizesFor(cells), coarse.days);
    errors.space = SAFETY.space * changeInSpace(march, coarse, window);
    // The sketch's grid is so coarse that it can agree with the next by chance.
    if (cells > ladder[0] && errors.space + Math.min(errors.time, timeGoal) <= goal) break;
  }
  return { march, errors };
}
