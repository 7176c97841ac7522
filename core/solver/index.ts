export { addedDiscountAt, bestHarvest, stormWeightAt, valueAt } from './lookup.ts';
export { type Policy, SOLVER_VERSION } from './policy.ts';
export type { Span } from './seasons/window.ts';
export { type Scheme, solvePolicy, solvePooled, solveYear } from './solve.ts';
export { policyOn, type SeasonalPolicy, YEAR_BYTES, type YearPolicy } from './year.ts';
