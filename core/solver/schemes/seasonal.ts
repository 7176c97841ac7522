// F through the seasons. The discount forgets, so a march that starts far enough ahead arrives at
// the periodic solution. A sketch chooses the steps. Then they are halved, and the grid is refined,
// until each change is small.
import type { PlantModel } from '../../model/parameters.ts';
import { variesThroughYear } from '../../model/season.ts';
import { ModelPasses, type PassControl, type Passes } from '../seasons/passes.ts';
import { PoolPasses } from '../seasons/pool.ts';
import { changeInSpace, changeInTime } from '../seasons/refinement.ts';
import type { Solved } from '../seasons/slices.ts';
import type { Window } from '../seasons/window.ts';
import type { Progress } from './policy-iteration.ts';

/** A sketch's grid can make noise that passes for an error in time, so the last wait for a finer. */
const MOST_HALVINGS = { onSketch: 2, inAll: 4 };
/**
 * An error over its last change: for halved steps, and for twice the cells. Both are of the second
 * order, which would make these 1/3. Kinks lower the order in places.
 */
const SAFETY = { time: 0.5, space: 0.7 };
/** What the lead-in may leave of the first guess, which no refinement shows. */
export const LEAD_IN_ERROR = 0.001;

interface Refinement extends PassControl {
  /** Cells a side of each grid after the sketch's, and the first of them that may be the answer. */
  ladder: number[];
  fewestCells: number;
  /** The estimated errors at which refinement stops: of the steps, and in all. */
  timeGoal: number;
  goal: number;
}

const ONE_MODEL: Refinement = {
  sketch: { cells: 17, miss: 0.012, shortest: 0.1, longest: 15, residual: 0.03 },
  residual: 0.003,
  ladder: [26, 39, 58, 87, 130],
  // The sketch's grid is so coarse that it can agree with one made after it by chance.
  fewestCells: 39,
  timeGoal: 0.009,
  goal: 0.019,
};

/** The draws' errors partly cancel in their mean, so each needs less. */
const POOL: Refinement = {
  sketch: { cells: 11, miss: 0.028, shortest: 0.5, longest: 24, residual: 0.075 },
  residual: 0.025,
  ladder: [20, 32, 50, 75, 112],
  fewestCells: 20,
  timeGoal: 0.012,
  goal: 0.019,
};

/** With no season a march is short, and cover grows from a thinner trace. */
const STEADY_POOL: Refinement = {
  ...POOL,
  sketch: { ...POOL.sketch, cells: 16 },
  ladder: [29, 46, 72, 112],
};

/** The estimated largest relative errors of F that the grid and the steps make. */
export interface Errors {
  space: number;
  time: number;
}

interface Refined {
  solved: Solved;
  errors: Errors;
}

export function solveSeasons(
  model: PlantModel,
  window: Window,
  onProgress: Progress,
  changes: Partial<Refinement> = {},
): Refined {
  const refinement = { ...ONE_MODEL, ...changes };
  return refine(new ModelPasses(model, window, refinement), window, onProgress, refinement);
}

/** It is the pool's F whose errors are estimated, not each draw's. */
export function solvePool(
  model: PlantModel,
  draws: PlantModel[],
  window: Window,
  onProgress: Progress,
  changes: Partial<Refinement> = {},
): Refined {
  const refinement = { ...(draws.some(variesThroughYear) ? POOL : STEADY_POOL), ...changes };
  return refine(new PoolPasses(model, draws, window, refinement), window, onProgress, refinement);
}

function refine(
  passes: Passes,
  window: Window,
  onProgress: Progress,
  { sketch, ladder, fewestCells, timeGoal, goal }: Refinement,
): Refined {
  // How many passes it takes is not known ahead, so each is given part of what is left.
  let passed = 0;
  const next = (): Progress => {
    const before = passed++;
    return (share) => onProgress(1 - 0.75 ** (before + share));
  };

  let solved = passes.sketch(next());
  const errors = { space: 1, time: 1 };
  let halvings = 0;
  const halveSteps = (most: number): void => {
    for (; halvings < most && errors.time > timeGoal; halvings++) {
      const coarse = solved;
      solved = passes.halveSteps(next());
      errors.time = LEAD_IN_ERROR + SAFETY.time * changeInTime(solved, coarse, window);
    }
  };

  halveSteps(MOST_HALVINGS.onSketch);
  for (const [rung, cells] of ladder.entries()) {
    const coarse = solved;
    solved = passes.refineGrid(cells, next());
    const growth = cells / (ladder[rung - 1] ?? sketch.cells) - 1;
    errors.space = (SAFETY.space / growth) * changeInSpace(solved, coarse, window);
    if (cells >= fewestCells && errors.space + Math.min(errors.time, timeGoal) <= goal) break;
  }
  halveSteps(MOST_HALVINGS.inAll);
  return { solved, errors };
}
