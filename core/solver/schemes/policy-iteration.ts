// Policy iteration on one grid. A round solves for the correction that would cancel the residual
// if the harvests and the storms' gains stayed as they are.
import { Anderson } from '../linear/anderson.ts';
import { type Discretisation, Equation } from '../terms/equation.ts';
import { Gmres } from '../linear/gmres.ts';
import type { Problem } from '../problem.ts';
import type { Surface } from '../grid/surface.ts';

/** A monotone scheme is worth waiting for. Any other may never settle, if its grid is too coarse. */
const MAX_ROUNDS = { monotone: 4000, other: 150 };
/** Harvests are sought afresh once the residual has shrunk by this much, or after so many rounds. */
const SEARCH_AFTER_FALL = 0.02;
const SEARCH_AFTER_ROUNDS = 8;
/** Above this residual they are sought every round. */
const FAR = 0.3;
/** The share of a correction that the linear solve may leave wrong. */
const SLACK = 0.05;
/** Rounds without the residual halving, after which the acceleration is taken to have strayed. */
const PATIENCE = 12;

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
  const ceiling = 2 * pessimisticValue(problem);
  const maxRounds = discretisation.reach === 1 ? MAX_ROUNDS.monotone : MAX_ROUNDS.other;
  const trusted = accelerationGuard();
  let nextSearch = { round: 0, residual: Infinity };
  let share = 0;
  for (let round = 0; ; round++) {
    onProgress(share);
    const tolerance = toleranceNow();
    const exact = equation.updateStorms();
    const last = round === maxRounds;
    let residual = round > 0 ? equation.evaluate() : 0;
    const settled = residual <= Math.max(tolerance, nextSearch.residual);
    if (settled || last || residual > FAR || round >= nextSearch.round) {
      const held = residual;
      equation.improveHarvests();
      residual = equation.evaluate();
      // A search that found little is not worth repeating soon.
      const fall = residual > 2 * held ? SEARCH_AFTER_FALL : SEARCH_AFTER_FALL ** 2;
      nextSearch = { round: round + SEARCH_AFTER_ROUNDS, residual: fall * residual };
      if (held <= FAR) anderson.interrupt();
      const converged = exact && residual <= tolerance;
      if (converged || last || !Number.isFinite(residual)) {
        return { F, converged, residual: Number.isFinite(residual) ? residual : Number.MAX_VALUE };
      }
      share = Math.max(share, Math.min(1, Math.log(residual) / Math.log(tolerance)));
    }
    const negligible = F.negligible();
    for (let node = 0; node < values.length; node++) {
      const scale = values[node] + negligible;
      weight[node] = 1 / (scale * scale);
    }
    gmres.solve(correction, equation.residuals, (SLACK * delta) / (delta + lambdaZ + lambdaN));
    if (!trusted(residual) || !exact) anderson.forget();
    anderson.advance(values, correction);
    for (let node = 0; node < values.length; node++) values[node] = Math.min(values[node], ceiling);
  }
}

/**
 * Told each round's residual, says whether to accelerate. Plain rounds are slower, but safe: after
 * a stall they go on until the solution is nearer than it has been.
 */
function accelerationGuard(): (residual: number) => boolean {
  let record = Infinity;
  let stalled = 0;
  let below = Infinity;
  return (residual) => {
    stalled++;
    if (residual < record / 2 || residual > below) {
      record = residual;
      stalled = 0;
    }
    if (stalled > PATIENCE) below = Math.min(FAR, record) / 2;
    return residual <= below;
  };
}

/** A constant start: what never harvesting would cost at the worst corner of the square. */
export function pessimisticValue({ nuisance, visitCost, lambdaZ, delta, p }: Problem): number {
  const worst = Math.max(nuisance(0, 0), nuisance(0, 1), nuisance(1, 0), nuisance(1, 1));
  return (worst ** p + lambdaZ * visitCost(0) ** p) / delta;
}
