// The equation's own solution: higher-order differences on grids that follow F, each finer than the
// last, until two in a row agree.
import type { Axis } from './axis.ts';
import {
  bendingDensity,
  cumulative,
  type Density,
  gradedAxis,
  plainDensity,
  restPoints,
  usableFeatures,
} from './grading.ts';
import { iterate, pessimisticValue, type Progress, type Solution } from './iterate.ts';
import type { Features, Problem } from './problem.ts';
import { gaussSizes } from './storms.ts';
import { SurfaceSearch } from './surface-search.ts';
import { Surface } from './surface.ts';

/** The residual to which the last grid is solved, and the looser one for those on the way. */
const TOLERANCE = 1e-6;
const ROUGH_TOLERANCE = 1e-4;
/** A solution whose estimated error is above this is reported as not converged. */
const ACCEPTABLE_ERROR = 0.02;
/** Errors are measured at no cover and from this cover up: half a square centimetre of 500 m². */
const LEAST_COVER = 1e-7;
const ORDER = 2;

export interface Refinement {
  /** Cells a side of each grid in turn, as the geometric mean of the two axes. */
  ladder: number[];
  /** The estimated error at which refinement stops. */
  goal: number;
}

const REFINEMENT: Refinement = { ladder: [16, 24, 36, 54, 81, 122, 183], goal: 0.004 };

export interface ConvergedSolution extends Solution {
  /** The largest relative change of F from the grid before. */
  errorEstimate: number;
  stormSizes: number;
}

export function solveConverged(
  problem: Problem,
  [given1, given2]: [Features, Features],
  onProgress: Progress,
  { ladder, goal }: Refinement = REFINEMENT,
): ConvergedSolution {
  const features1 = usableFeatures({
    ...given1,
    kinks: [...given1.kinks, ...restPoints(problem.drift1)],
  });
  const features2 = usableFeatures(given2);
  const start = pessimisticValue(problem);
  let coarse: Surface | null = null;
  for (let level = 0; ; level++) {
    const cells = ladder[level];
    const [axis1, axis2] = nextAxes(features1, features2, coarse, cells);
    const F = Surface.of(axis1, axis2, (x1, x2) => coarse?.at(x1, x2) ?? start);
    const guess = F.values.slice();
    const stormSizes = Math.ceil(cells / 3);
    const discretisation = {
      order: ORDER,
      sizes: gaussSizes(problem, stormSizes),
      Search: SurfaceSearch,
    };
    const last = level === ladder.length - 1;
    const change = (): number => (coarse ? largestChange(F, guess) : 1);
    // How many grids it takes is not known ahead, so each is given part of what is left.
    const solution = iterate(
      problem,
      discretisation,
      F,
      () => (last || change() <= goal ? TOLERANCE : ROUGH_TOLERANCE),
      (share) => onProgress(1 - 0.7 ** (level + share)),
    );
    const errorEstimate = change();
    if (last || (solution.converged && errorEstimate <= goal)) {
      const converged = solution.converged && errorEstimate <= ACCEPTABLE_ERROR;
      return { ...solution, converged, errorEstimate, stormSizes };
    }
    coarse = F.values.every(Number.isFinite) ? F : null;
  }
}

/** The axis along which F bends more gets more of the cells. */
function nextAxes(
  features1: Features,
  features2: Features,
  coarse: Surface | null,
  cells: number,
): [Axis, Axis] {
  const density1 = coarse ? bendingDensity(coarse, true) : plainDensity(features1);
  const density2 = coarse ? bendingDensity(coarse, false) : plainDensity(features2);
  const need = (density: Density): number => cumulative(density)[density.cells.length];
  const lean = Math.min(2, Math.max(0.5, Math.sqrt(need(density1) / need(density2))));
  return [
    gradedAxis(features1, density1, cells * lean),
    gradedAxis(features2, density2, cells / lean),
  ];
}

function largestChange(F: Surface, before: Float64Array): number {
  const { axis1, axis2, values } = F;
  const negligible = F.negligible();
  const counts = (x: number): boolean => x === 0 || x >= LEAST_COVER;
  let largest = 0;
  for (let j = 0, node = 0; j < axis2.nodes.length; j++) {
    for (let i = 0; i < axis1.nodes.length; i++, node++) {
      if (!counts(axis1.nodes[i]) || !counts(axis2.nodes[j])) continue;
      largest = Math.max(
        largest,
        Math.abs(values[node] - before[node]) / (values[node] + negligible),
      );
    }
  }
  return Number.isFinite(largest) ? largest : 1;
}
