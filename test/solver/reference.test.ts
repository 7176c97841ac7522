import { describe, expect, test } from 'vitest';
import { bestHarvest, solvePolicy, valueAt } from '../../core/solver/index.ts';
import { costOf } from './support/accuracy.ts';
import {
  differences,
  readReference,
  referenceNames,
  shareOfGridCutting,
  station,
} from './support/reference.ts';

describe('the uniform scheme', () => {
  test.each([
    ['uniform40-station1', 1e-8],
    ['uniform40-station3', 1e-8],
    ['uniform40-station7', 1e-8],
    ['uniform300-station7', 1e-7],
  ])('matches %s to %s', (name, tolerance) => {
    const reference = readReference(name);
    const policy = solvePolicy(reference.model, { scheme: reference.scheme });
    expect(policy).toMatchObject({ converged: true, errorEstimate: null });
    const { value, harvest, addedDiscount } = differences(policy, reference);
    expect(value).toBeLessThan(tolerance);
    expect(harvest).toBeLessThan(tolerance);
    expect(addedDiscount).toBeLessThan(tolerance);
    expect(shareOfGridCutting(policy)).toBeCloseTo(reference.shareOfGridCutting, 4);
  });
});

describe('the converged scheme', () => {
  test.each(referenceNames('converged'))('is within 2% of %s', (name) => {
    const { model, points, expected } = readReference(name);
    const policy = solvePolicy(model);
    expect(policy.converged).toBe(true);
    points.forEach(([x1, x2], k) => {
      const { cost } = bestHarvest(policy, x1, x2);
      expect(Math.abs(valueAt(policy, x1, x2) / expected[k].value - 1)).toBeLessThan(0.02);
      expect(Math.abs(cost / expected[k].bestCost - 1)).toBeLessThan(0.02);
      // Two harvests may differ where they nearly tie, so it is their costs that must agree.
      expect(costOf(policy, x1, x2, expected[k]) / cost - 1).toBeLessThan(0.005);
    });
  });

  test('at Station 1, cuts about 34 m² of 336 m² and collects all 48 m²', () => {
    const { u1, u2 } = bestHarvest(solvePolicy(station(1)), 336 / 480, 48 / 480);
    expect(Math.round(u1 * 480)).toBe(34);
    expect(u2).toBe(48 / 480);
  });

  test('at Station 7, a little drift turns clearing everything into doing nothing', () => {
    const policy = solvePolicy(station(7));
    expect(bestHarvest(policy, 0.7, 0)).toMatchObject({ u1: 0.7, u2: 0 });
    expect(bestHarvest(policy, 0.7, 0.1)).toMatchObject({ u1: 0, u2: 0 });
  });
});
