import {
  compareOptions,
  detailMaps,
  drawAgreement,
  harvestCalendar,
  lookupTable,
  nearBest,
  outlook,
  policyMap,
  stormWeights,
  surveySensitivity,
  type Advice,
  type OutlookOptions,
  type Visit,
} from '../../advice/index.ts';
import { plantModel, type Cover, type SeasonalGrowth } from '../../model/parameters.ts';
import { LOOKUP_LEVELS, MAP_CELLS } from '../../present/charts/cover-map.ts';
import {
  addedDiscountAt,
  policyOn,
  solveYear,
  valueAt,
  type Policy,
  type YearPolicy,
} from '../../solver/index.ts';
import type { OnProgress } from './progress.ts';

interface AtCover {
  policy: Visit;
  cover: Cover;
}

const DETAIL_CELLS = 40;

interface UnderDraws {
  year: YearPolicy;
  visit: Visit;
  advice: Advice;
  draws: SeasonalGrowth[];
}

/** Each draw's own policy for the day, under today's terms. */
function* drawPolicies(
  { year, visit, draws }: UnderDraws,
  onProgress: OnProgress,
): Generator<Policy> {
  const { c0, capacity, floor } = visit.model;
  const day = visit.day ?? 0;
  for (const [index, draw] of draws.entries()) {
    const solved = solveYear(plantModel(draw, year.model), { span: { from: day, days: 0 } });
    const policy = policyOn(solved, day);
    yield { ...policy, model: { ...policy.model, c0, capacity, floor } };
    onProgress((index + 1) / draws.length);
  }
}

export const adviceTasks = {
  calendar: ({ year }: { year: YearPolicy }) => harvestCalendar(year),

  drawAgreement: (input: UnderDraws, onProgress: OnProgress) =>
    drawAgreement(input.advice, drawPolicies(input, onProgress)),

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
    { year, policy, cover, options }: AtCover & { year: YearPolicy; options: OutlookOptions },
    onProgress: OnProgress,
  ) => outlook({ year, visit: policy }, cover, options, onProgress),
};
