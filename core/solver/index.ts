export { addedDiscountAt, bestHarvest, stormWeightAt, valueAt } from './lookup.ts';
export { type Policy, type Scheme, SOLVER_VERSION, solvePolicy } from './policy.ts';
