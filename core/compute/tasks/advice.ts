import {
  compareOptions,
  detailMaps,
  lookupTable,
  nearBest,
  outlook,
  policyMap,
  stormWeights,
  surveySensitivity,
  type OutlookOptions,
} from '../../advice/index.ts';
import type { Cover } from '../../model/parameters.ts';
import { LOOKUP_LEVELS, MAP_CELLS } from '../../present/charts/cover-map.ts';
import { addedDiscountAt, valueAt, type Policy } from '../../solver/index.ts';
import type { OnProgress } from './progress.ts';

interface AtCover {
  policy: Policy;
  cover: Cover;
}

const DETAIL_CELLS = 40;

export const adviceTasks = {
  map: ({ policy }: { policy: Policy }) => ({
    map: policyMap(policy, MAP_CELLS),
    table: lookupTable(policy, LOOKUP_LEVELS),
  }),

  alternatives: ({ policy, cover }: AtCover) => ({
    options: compareOptions(policy, cover),
    nearBest: nearBest(policy, cover),
  }),

  surveySensitivity: ({ policy, cover }: AtCover) => surveySensitivity(policy, cover),

  details: ({ policy, cover }: AtCover) => ({
    maps: detailMaps(policy, DETAIL_CELLS),
    stormWeights: stormWeights(policy, cover),
    cost: valueAt(policy, cover.x1, cover.x2) ** (1 / policy.model.p),
    addedDiscount: addedDiscountAt(policy, cover.x1, cover.x2),
  }),

  outlook: (
    { policy, cover, options }: AtCover & { options: OutlookOptions },
    onProgress: OnProgress,
  ) => outlook(policy, cover, options, onProgress),
};
