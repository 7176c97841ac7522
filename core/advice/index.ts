export { advise } from './advise.ts';
export { detailMaps, lookupTable, policyMap, stormWeights } from './maps.ts';
export { nearBest } from './near-best.ts';
export { compareOptions, priceRemoval } from './options.ts';
export { outlook } from './outlook.ts';
export { realQuantities } from './quantities.ts';
export { drawAgreement, driftingThreshold, surveySensitivity } from './sureness.ts';
export type * from './types.ts';
export { adviceWarnings } from './warnings.ts';
