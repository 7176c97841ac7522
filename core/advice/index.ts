import type { Cover, Removal } from '../model/parameters.ts';
import type { Station } from '../model/records.ts';
import type { Policy } from '../solver/index.ts';
import type * as T from './types.ts';

export type * from './types.ts';
export declare function advise(policy: Policy, cover: Cover): T.Advice;
export declare function compareOptions(policy: Policy, cover: Cover): T.Option[];
export declare function priceRemoval(policy: Policy, cover: Cover, removal: Removal): T.Option;
export declare function nearBest(policy: Policy, cover: Cover): T.NearBest;
export declare function surveySensitivity(policy: Policy, cover: Cover): T.SurveySensitivity;
export declare function driftingThreshold(policy: Policy, x1: number): T.DriftingThreshold | null;
export declare function drawAgreement(advice: T.Advice, policies: Iterable<Policy>): T.DrawAgreement | null;
export declare function policyMap(policy: Policy, cells: number): T.PolicyMap;
export declare function detailMaps(policy: Policy, cells: number): T.DetailMaps;
export declare function stormWeights(policy: Policy, cover: Cover): T.StormWeight[];
export declare function lookupTable(policy: Policy, levels: number[]): T.LookupTable;
export declare function outlook(policy: Policy, cover: Cover, options: T.OutlookOptions, onProgress?: (share: number) => void): T.Outlook;
export declare function adviceWarnings(context: T.WarningContext): T.Warning[];
export declare function realQuantities(station: Station, removal: Removal): T.RealQuantities;

// The words, in core/present/words, by language:
// adviceWords: headline(advice, areaM2), short(advice, areaM2), left(advice, areaM2), kinds[kind],
//   why(reason, areaM2), binding(limit, settings, areaM2), gain(advice), options[name], breaks[limit],
//   extra(option), rules[name], seasonCost, nearBest(nearBest, areaM2),
//   surveySensitivity(sensitivity, areaM2), drawAgreement(agreement, areaM2)
// warningWords: message(warning, areaM2), title(warning)
