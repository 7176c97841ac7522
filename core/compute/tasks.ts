// Everything that is slow enough to freeze a window. Inputs and outputs are plain data.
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
} from '../advice/index.ts';
import {
  calibrate,
  curvesOf,
  type Calibration,
  type CalibrationOptions,
} from '../calibration/index.ts';
import type { LakeRows, ReadOptions } from '../exchange/index.ts';
import type { StationHistory } from '../model/history.ts';
import type { Cover, Growth, PlantModel } from '../model/parameters.ts';
import { LOOKUP_LEVELS, MAP_CELLS } from '../present/charts/cover-map.ts';
import type { Report } from '../report/index.ts';
import {
  addedDiscountAt,
  solvePolicy,
  valueAt,
  type Policy,
  type Scheme,
} from '../solver/index.ts';

export type OnProgress = (share: number) => void;

interface AtCover {
  policy: Policy;
  cover: Cover;
}

const DETAIL_CELLS = 40;

export const TASKS = {
  solve: ({ model, scheme }: { model: PlantModel; scheme?: Scheme }, onProgress: OnProgress) =>
    solvePolicy(model, { scheme, onProgress }),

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

  calibrate: (
    { history, options }: { history: StationHistory; options: CalibrationOptions },
    onProgress: OnProgress,
  ) => calibrate(history, options, onProgress),

  curves: (input: { history: StationHistory; growth: Growth; calibration: Calibration | null }) =>
    curvesOf(input.history, input.growth, input.calibration),

  // The chart and file libraries load on first use, so that the first advice does not wait for them.
  report: async (report: Report, onProgress: OnProgress) =>
    (await import('../report/index.ts')).renderReport(report, onProgress),

  readFile: async (
    { bytes, options }: { bytes: Uint8Array; options: ReadOptions },
    onProgress: OnProgress,
  ) => (await import('../exchange/index.ts')).readSurveyFile(bytes, { ...options, onProgress }),

  writeFile: async ({ format, rows }: { format: 'csv' | 'xlsx'; rows: LakeRows }) => {
    const { lakeToXlsx, surveysToCsv } = await import('../exchange/index.ts');
    return format === 'csv' ? surveysToCsv(rows.surveys) : lakeToXlsx(rows);
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
