import type { Problem } from '../problem.ts';
import type { Surface } from '../grid/surface.ts';

/** Costs that differ by less than this share are a tie. */
export const TIE = 1e-13;

/** Between nodes, F is taken to stay above this share of its least value at the nodes around. */
export const SAG = 0.97;

/** A harvest, by the cover y = x - u that it leaves, with its cost F(y) + g^p. */
export interface Choice {
  y1: number;
  y2: number;
  cost: number;
}

/** The global minimum of F(x - u) + g^p over the harvests allowed at x, the study's (38). */
export interface HarvestSearch {
  best(x1: number, x2: number): Choice;
}

/** A search holds tables derived from F, so a changed F needs a new one. */
export type HarvestSearchClass = new (problem: Problem, F: Surface) => HarvestSearch;
