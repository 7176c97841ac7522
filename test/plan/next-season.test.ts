import { expect, test } from 'vitest';
import { plantModel, STUDY_SETTINGS } from '../../core/model/parameters.ts';
import { seasonHours } from '../../core/plan/next-season.ts';
import { NO_SITE } from '../../core/records/site.ts';
import { solveYear } from '../../core/solver/index.ts';

// Made up so that the answer can be worked by hand: work is free, nothing is wanted, there are no
// storms, and bare bed is colonised at 1% a day. So each visit cuts 1 - exp(-0.01 × 36.5) of the bed.
const growth = { r: 0, d: 0, alpha: 0.01, Q: 1 };
const year = solveYear(
  plantModel(growth, { ...STUDY_SETTINGS, target: 0, c0: 0, c1: 0, lambdaN: 0, lambdaZ: 10 / 365 }),
);
const CUT_M2 = 10_000 * (1 - Math.exp(-0.365));

function hours({ capM2 = null, draws = [growth], ...site } = {}) {
  const station = { ...NO_SITE, areaM2: 100, managedAreaM2: 10_000, wetKgPerM2: null, ...site };
  const rates = { areaM2: 10_000, m2PerHour: 100, moneyPerM2: null, visitMoney: null };
  const start = { date: '2024-09-01', cover: { x1: 0.5, x2: 0 } };
  return seasonHours({
    from: '2025-01-01',
    until: '2026-01-01',
    capM2,
    stations: [{ station, rates, year, draws, start }],
  });
}

test("ten visits take ten cuts' hours and ten set-ups", () => {
  expect(hours().median).toBeCloseTo((10 * CUT_M2) / 100, 0);
  expect(hours({ setupHours: 2 }).median).toBeCloseTo((10 * CUT_M2) / 100 + 20, 0);
});

test('the range is as wide as the draws', () => {
  const { low, high } = hours({ draws: [growth, { ...growth, alpha: 0.02 }] });
  expect(low).toBeCloseTo((10 * CUT_M2) / 100, 0);
  expect(high).toBeCloseTo(1000 * (1 - Math.exp(-0.73)), 0);
});

test('it keeps to the cap and to closed dates', () => {
  expect(hours({ capM2: 5000 }).high).toBeCloseTo(50, 1);
  const closures = [{ from: '2025-01-01', to: '2025-12-31', everyYear: false, reason: '' }];
  expect(hours({ closures }).high).toBe(0);
});
