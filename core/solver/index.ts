export { addedDiscountAt, bestHarvest, stormWeightAt, valueAt } from './lookup.ts';
export { type Policy, type Scheme, SOLVER_VERSION, solvePolicy } from './policy.ts';
export {
  policyOn,
  type SeasonalPolicy,
  solveYear,
  YEAR_BYTES,
  type YearOptions,
  type YearPolicy,
} from './year.ts';
export { solvePooled } from './pooled.ts';
export type { Span } from './seasons/window.ts';
