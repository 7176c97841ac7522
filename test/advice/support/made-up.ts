import { DEFAULT_GROWTH, plantModel, STUDY_SETTINGS } from '../../../core/model/parameters.ts';

const CELLS = 20;

/** A policy whose F is given by hand, with p = 1 and no visit cost, so that answers can be too. */
export function madeUp(F, changes = {}) {
  const nodes = Float64Array.from({ length: CELLS + 1 }, (_, i) => i / CELLS);
  return {
    model: plantModel(DEFAULT_GROWTH, { ...STUDY_SETTINGS, p: 1, c0: 0, c1: 1, ...changes }),
    x1: nodes,
    x2: nodes,
    value: Float64Array.from([...nodes].flatMap((x2) => [...nodes].map((x1) => F(x1, x2)))),
    converged: true,
    residual: 0,
    errorEstimate: null,
    features1: null,
    features2: null,
    stormSizes: 10,
  };
}

/** Each share cut above 0.25, or collected, saves 3 and costs 1. */
export const vShaped = (x1, x2) => 10 + 3 * Math.abs(x1 - 0.25) + 3 * x2;

/** Only a bare strip saves anything: 0.52. So clearing pays up to that total, and nothing else does. */
export const allOrNothing = (x1, x2) => (x1 + x2 === 0 ? 9.48 : 10);
