import { checkRange, type PlantModel, plantModel } from '../model/parameters.ts';
import { variesThroughYear } from '../model/season.ts';
import { Refusal } from '../records/refusal.ts';
import { solveConverged } from './schemes/converged.ts';
import type { Solution } from './schemes/policy-iteration.ts';
import { plantFeatures, plantProblem } from './plant-problem.ts';
import type { Features } from './problem.ts';
import { solveUniform } from './schemes/uniform.ts';

/** Part of every cache key. Raise it whenever a stored policy would be solved or read differently. */
export const SOLVER_VERSION: number = 1;

const CELLS_RANGE = [4, 1000] as const;
const NODES_RANGE = [1, 1000] as const;

/** `uniform` is the study's grid, with `cells` a side and `nodes` storm sizes. */
export type Scheme = { kind: 'converged' } | { kind: 'uniform'; cells: number; nodes: number };

/** A solved equation, as plain data. Read it with `valueAt` and `bestHarvest`. */
export interface Policy {
  model: PlantModel;
  /** The day of the year that it is for, if it was read from a seasonal solve. */
  day?: number;
  /** The nodes of each axis. */
  x1: Float64Array;
  x2: Float64Array;
  /** F at node (i, j) is `value[j * x1.length + i]`. */
  value: Float64Array;
  converged: boolean;
  /** The largest residual of the discrete equation, as a share of delta F. */
  residual: number;
  /** The estimated largest relative error of F from its grid; null for the uniform scheme. */
  errorEstimate: number | null;
  /** What each axis interpolates around; null for the uniform scheme. */
  features1: Features | null;
  features2: Features | null;
  stormSizes: number;
}

interface SolveOptions {
  scheme?: Scheme;
  /** Called every round with a share that never falls. It may throw to cancel. */
  onProgress?: (share: number) => void;
}

export function solvePolicy(given: PlantModel, options: SolveOptions = {}): Policy {
  const { scheme = { kind: 'converged' }, onProgress = () => {} } = options;
  // This checks every parameter by name, the missing ones too.
  const model = plantModel(given, given, given.mu);
  if (variesThroughYear(model)) {
    throw new Refusal(
      scheme.kind === 'uniform'
        ? { code: 'uniformHasNoSeason' }
        : { code: 'needsDay', field: 'model' },
    );
  }
  const problem = plantProblem(model);
  let policy: Policy;
  if (scheme.kind === 'uniform') {
    const cells = checkCount('cells', scheme.cells, ...CELLS_RANGE);
    const nodes = checkCount('nodes', scheme.nodes, ...NODES_RANGE);
    const solution = solveUniform(problem, { cells, nodes, populations: 2 }, onProgress);
    policy = asPolicy(model, { ...solution, errorEstimate: null, stormSizes: nodes });
  } else {
    policy = asPolicy(model, solveConverged(problem, plantFeatures(model), onProgress));
  }
  onProgress(1);
  return policy;
}

function checkCount(name: string, count: number, min: number, max: number): number {
  // A fraction goes in as text, which is refused like any other value that is not a count.
  return checkRange(name, Number.isInteger(count) ? count : String(count), min, max);
}

export function asPolicy(
  model: PlantModel,
  { F, ...facts }: Solution & Pick<Policy, 'errorEstimate' | 'stormSizes'>,
): Policy {
  return {
    model,
    x1: F.axis1.nodes.slice(),
    x2: F.axis2.nodes.slice(),
    value: F.values,
    features1: F.axis1.features,
    features2: F.axis2.features,
    ...facts,
  };
}
