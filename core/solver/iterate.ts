// Policy iteration on one grid. A round solves for the correction that would cancel the residual
// if the harvests and the storms' gains stayed as they are.
import { Anderson } from './anderson.ts';
import { type Discretisation, Equation } from './equation.ts';
import { Gmres } from './gmres.ts';
import type { Problem } from './problem.ts';
import type { Surface } from './surface.ts';

const MAX_ROUNDS = 400;
/** Rounds without the residual halving, after which the iteration gives up. */
const PATIENCE = 60;
/** Harvests are sought afresh once the residual has shrunk by this much, or after so many rounds. */
const SEARCH_AFTER_FALL = 0.02;
const SEARCH_AFTER_ROUNDS = 8;
/** The share of a correction that the linear solve may leave wrong. */
const SLACK = 0.05;

export interface Solution {
  F: Surface;
  converged: boolean;
  /** The largest residual of the discrete equation, as a share of delta F. */
  residual: number;
}

export type Progress = (share: number) => void;

/** Improves F in place until its residual, with the best harvests, is within the tolerance. */
export function iterate(
  problem: Problem,
  discretisation: Discretisation,
  F: Surface,
  toleranceNow: () => number,
  onProgress: Progress,
): Solution {
  const { values } = F;
  const { delta, lambdaZ, lambdaN } = problem;
  const equation = new Equation(problem, discretisation, F);
  const correction = new Float64Array(values.length);
  const weight = new Float64Array(values.length);
  const gmres = new Gmres((x, source) => equation.sweep(x, source), weight);
  const anderson = new Anderson(weight);
  let searched = { round: -Infinity, residual: Infinity };
  let record = { round: 0, residual: Infinity };
  let share = 0;
  for (let round = 0; ; round++) {
    onProgress(share);
    const tolerance = toleranceNow();
    const exact = equation.updateStorms();
    const last = round === MAX_ROUNDS || round - record.round > PATIENCE;
    let residual = round > 0 ? equation.evaluate() : 0;
    const settled = residual <= Math.max(tolerance, SEARCH_AFTER_FALL * searched.residual);
    if (settled || last || round - searched.round >= SEARCH_AFTER_ROUNDS) {
      equation.improveHarvests();
      residual = equation.evaluate();
      searched = { round, residual };
      anderson.interrupt();
      const converged = exact && residual <= tolerance;
      if (converged || last || !Number.isFinite(residual)) {
        return { F, converged, residual: Number.isFinite(residual) ? residual : Number.MAX_VALUE };
      }
      if (residual < record.residual / 2) record = searched;
      share = Math.max(share, Math.min(1, Math.log(residual) / Math.log(tolerance)));
    }
    const negligible = F.negligible();
    for (let node = 0; node < values.length; node++) {
      const scale = values[node] + negligible;
      weight[node] = 1 / (scale * scale);
    }
    gmres.solve(correction, equation.residuals, (SLACK * delta) / (delta + lambdaZ + lambdaN));
    if (!exact) anderson.forget();
    anderson.advance(values, correction);
    for (let node = 0; node < values.length; node++) if (values[node] < 0) values[node] = 0;
  }
}

/** A constant start: what never harvesting would cost at the worst corner of the square. */
export function pessimisticValue({ nuisance, visitCost, lambdaZ, delta, p }: Problem): number {
  const worst = Math.max(nuisance(0, 0), nuisance(0, 1), nuisance(1, 0), nuisance(1, 1));
  return (worst ** p + lambdaZ * visitCost(0) ** p) / delta;
}
