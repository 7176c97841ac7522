// The settings as a manager thinks of them: percentages and days, where the model has shares and rates.
import { tidy } from '../records/cover-units.ts';
import { RANGES, type Settings } from '../model/parameters.ts';

export type SettingName = keyof Settings;

export interface SettingScale {
  /** Null is an empty field: no limit, or no storms. */
  shown(value: number | null): number | null;
  stored(shown: number | null): number | null;
  mayBeEmpty: boolean;
  min: number;
  max: number;
  /** The part of the range that is worth exploring. */
  slider: { min: number; max: number; step: number };
}

type Slider = [min: number, max: number, step: number];

function scaled(name: SettingName, factor: number, [min, max, step]: Slider): SettingScale {
  return {
    shown: (value) => (value === null ? null : tidy(value * factor)),
    stored: (shown) => (shown === null ? null : shown / factor),
    mayBeEmpty: name === 'capacity',
    min: RANGES[name][0] * factor,
    max: RANGES[name][1] * factor,
    slider: { min, max, step },
  };
}

const LONGEST_GAP_DAYS = 36_500;

function daysBetween(name: SettingName, [min, max, step]: Slider): SettingScale {
  const [slowest, fastest] = RANGES[name];
  return {
    shown: (rate) => (rate ? tidy(1 / rate) : null),
    stored: (days) => (days === null ? 0 : 1 / days),
    mayBeEmpty: slowest === 0,
    min: tidy(1 / fastest),
    max: Math.min(LONGEST_GAP_DAYS, tidy(1 / slowest)),
    slider: { min, max, step },
  };
}

export const SETTING_SCALES: Record<SettingName, SettingScale> = {
  target: scaled('target', 100, [0, 100, 1]),
  floor: scaled('floor', 100, [0, 100, 1]),
  capacity: scaled('capacity', 100, [0, 200, 1]),
  lambdaZ: daysBetween('lambdaZ', [3, 90, 1]),
  c0: scaled('c0', 1, [0, 5, 0.1]),
  c1: scaled('c1', 1, [0, 20, 0.1]),
  lambdaN: daysBetween('lambdaN', [5, 365, 1]),
  delta: daysBetween('delta', [5, 180, 1]),
  p: scaled('p', 1, [1, 4, 0.1]),
  psi: scaled('psi', 1, [0, 100, 1]),
};

export const SETTING_NAMES = Object.keys(SETTING_SCALES) as SettingName[];

/** The study's five changes to its settings (its section 4.2.3). */
export const SENSITIVITY_CASES = {
  uncertaintyAverse: { psi: 10 ** 1.5 },
  cheaper: { c0: 0.5, c1: 2.5 },
  myopic: { delta: 1 / 15 },
  frequent: { lambdaZ: 1 / 15 },
  riskAverse: { p: 2.5 },
} satisfies Record<string, Partial<Settings>>;

export type SensitivityCase = keyof typeof SENSITIVITY_CASES;
