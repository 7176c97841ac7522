import type { Problem } from '../problem.ts';
import type { Surface } from '../grid/surface.ts';

/** Costs that differ by less than this share are a tie. */
export const TIE = 1e-13;

/**
 * The search skips a stretch if this share of the least F at its nodes cannot win. A cubic dips
 * below its nodes only where F bends, and a grid is refined until F hardly bends within a cell: the
 * tests hold the dip to a third of this margin. Were it deeper, only the excess could be missed.
 */
export const LEAST_BETWEEN_NODES = 0.97;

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
