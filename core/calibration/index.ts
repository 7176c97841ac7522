export { calibrate } from './calibrate.ts';
export { curveBand, curvesOf, fittedCurve } from './curves.ts';
export { dieBack } from './die-back.ts';
export { impliedRates } from './implied-rates.ts';
export type { ImpliedRates } from './implied-rates.ts';
export { plainGrowth, plainRanges } from './plain.ts';
export type { PlainGrowth, PlainRanges } from './plain.ts';
export type * from './types.ts';
