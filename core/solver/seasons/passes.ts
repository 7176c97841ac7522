// One model's marches: a sketch, which chooses its own steps, and finer ones that follow it.
import type { PlantModel } from '../../model/parameters.ts';
import type { Axis } from '../grid/axis.ts';
import { Resampling } from '../grid/resampling.ts';
import { plantProblem } from '../plant-problem.ts';
import { optimisticValue, pessimisticValue } from '../problem.ts';
import type { Progress } from '../schemes/policy-iteration.ts';
import { finerAxes, firstAxes, type Outline, outlineOf } from './grids.ts';
import { March } from './march.ts';
import type { Slices, Solved } from './slices.ts';
import { halved, marchAdaptively, marchThrough, type StepControl } from './steps.ts';
import { firstDay, restartDay, type Window } from './window.ts';

const CELLS_PER_STORM_SIZE = 5;
const FEWEST_STORM_SIZES = 3;
/** A sketch starts from F's lower bound plus this share of its upper one. */
const FIRST_GUESS = 1e-4;
/** A step is predicted from this many slices. */
const OPENING_SLICES = 3;
/** A grid with fewer cells a side cannot tell where F bends. */
const FEWEST_TO_FOLLOW = 17;

/** Each pass goes on from the one before it, and the sketch is the first. */
export interface Passes {
  sketch(onProgress: Progress): Solved;
  halveSteps(onProgress: Progress): Solved;
  refineGrid(cells: number, onProgress: Progress): Solved;
}

export interface PassControl {
  /** `cells` is a side of its grid, as the geometric mean of the two axes. */
  sketch: StepControl & { cells: number };
  /** The residual to which the later passes solve each step. */
  residual: number;
}

function stormSizesFor(cells: number): number {
  return Math.max(FEWEST_STORM_SIZES, Math.ceil(cells / CELLS_PER_STORM_SIZE));
}

export class ModelPasses implements Passes {
  /** The last pass's days, from where the next takes over. */
  days: number[] = [];
  private readonly model: PlantModel;
  private readonly window: Window;
  private readonly control: PassControl;
  private cells: number;
  /** Little more is kept of the last pass, since a pool has many of these. */
  private outline: Outline;
  private opening: Slices = { days: [], values: [] };

  constructor(model: PlantModel, window: Window, control: PassControl) {
    const [axis1, axis2] = firstAxes(model, control.sketch.cells);
    this.model = model;
    this.window = window;
    this.control = control;
    this.cells = control.sketch.cells;
    this.outline = { axis1, axis2, followed: [], negligible: 0 };
  }

  sketch(onProgress: Progress): March {
    const { model, window } = this;
    const { axis1, axis2 } = this.outline;
    const problem = plantProblem(model);
    const start = firstDay(window, problem);
    const guess = new Float32Array(axis1.nodes.length * axis2.nodes.length).fill(
      optimisticValue(problem) + FIRST_GUESS * pessimisticValue(problem),
    );
    const opening = { days: [start], values: [guess] };
    const march = new March(model, [axis1, axis2], stormSizesFor(this.cells), opening);
    marchAdaptively(march, window, this.control.sketch, () =>
      onProgress((start - march.day) / (start - window.start)),
    );
    return this.noted(march);
  }

  halveSteps(onProgress: Progress): March {
    return this.follow([this.outline.axis1, this.outline.axis2], halved(this.days), onProgress);
  }

  refineGrid(cells: number, onProgress: Progress): March {
    const axes =
      this.cells < FEWEST_TO_FOLLOW ? firstAxes(this.model, cells) : finerAxes(this.outline, cells);
    this.cells = cells;
    return this.follow(axes, this.days, onProgress);
  }

  private follow(axes: [Axis, Axis], days: number[], onProgress: Progress): March {
    const { model, window, opening } = this;
    const resampling = new Resampling(this.outline, [axes[0].nodes, axes[1].nodes]);
    const march = new March(model, axes, stormSizesFor(this.cells), {
      days: opening.days,
      values: opening.values.map((slice) => new Float32Array(resampling.of(slice))),
    });
    marchThrough(march, days, window, this.control.residual, () =>
      onProgress((days[0] - march.day) / (days[0] - window.start)),
    );
    return this.noted(march);
  }

  private noted(march: March): March {
    const { days, values, problem } = march;
    const restart = restartDay(this.window, problem);
    const last = days.findLastIndex((day) => day >= restart);
    const first = Math.max(0, last + 1 - OPENING_SLICES);
    this.opening = { days: days.slice(first, last + 1), values: values.slice(first, last + 1) };
    this.days = days.slice(last);
    this.outline = outlineOf(march, this.window);
    return march;
  }
}
