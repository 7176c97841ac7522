import { describe, expect, test } from 'vitest';
import { valueAt } from '../../core/solver/index.ts';
import { simulatedValue } from './support/simulation.ts';
import { station } from './support/stations.ts';

const PATHS = 3000;

/** How far the simulated cost is from F, and how far it may be, as shares of F. */
function compare(policy, cover, standIns = {}) {
  const F = valueAt(policy, cover.x1, cover.x2);
  const { mean, standardError } = simulatedValue(policy, cover, {
    paths: PATHS,
    seed: 1,
    ...standIns,
  });
  return { miss: mean / F - 1, allowed: (3 * standardError) / F + policy.errorEstimate };
}

describe('paths under the advice cost what F says', () => {
  test.each([
    [4, 0, 0.7, 0.1],
    [4, 10, 0.7, 0.1],
    [7, 0, 0, 0],
    [7, 10, 0, 0],
    [7, 10, 0.7, 0.1],
  ])('Station %i, psi %i, from (%f, %f)', (number, psi, x1, x2) => {
    const { miss, allowed } = compare(station(number, { psi }), { x1, x2 });
    expect(allowed).toBeLessThan(0.04);
    expect(Math.abs(miss)).toBeLessThan(allowed);
  });
});

describe('the check has the power to fail', () => {
  const cover = { x1: 0.7, x2: 0.1 };

  test('without the added discount', () => {
    const { miss, allowed } = compare(station(4), cover, { addDiscount: false });
    expect(miss).toBeGreaterThan(allowed);
  });

  test('under another policy', () => {
    const harvest = () => ({ u1: 0, u2: 0 });
    const { miss, allowed } = compare(station(4, { psi: 0 }), cover, { harvest });
    expect(miss).toBeGreaterThan(allowed);
  });
});
