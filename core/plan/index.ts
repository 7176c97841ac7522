export { gainCurve } from './gain.ts';
export { planRound } from './plan.ts';
export type * from './types.ts';
