import { Matrix, solve as denseSolve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { plainGrowth, plainRanges } from '../../core/calibration/index.ts';
import { factorise, solve } from '../../core/calibration/skyline.ts';
import { effectiveSize, logNormalBelow } from '../../core/calibration/statistics.ts';
import { normalDraw, seededRandom } from '../../core/model/random.ts';
import { SHINJI_STATIONS } from '../../core/model/shinji.ts';
import { integrate } from './support/integrate.ts';

describe('plain quantities', () => {
  it('are the textbook ones', () => {
    expect(plainGrowth({ r: 0.1, d: 0.03, alpha: 0, Q: 0.8 })).toEqual({
      doublingDays: expect.closeTo(9.902, 3),
      levelsOffAt: expect.closeTo(0.56, 12),
      loosePerWeek: expect.closeTo(0.1894, 4),
      colonisedPerMonth: 0,
    });
    expect(plainGrowth({ r: 0, d: 0.03, alpha: 0.01, Q: 0.8 })).toMatchObject({
      doublingDays: null,
      levelsOffAt: expect.closeTo(0.2, 12),
      colonisedPerMonth: expect.closeTo(0.2592, 4),
    });
    expect(plainGrowth({ r: 0, d: 0, alpha: 0, Q: 1 }).levelsOffAt).toBe(0);
  });

  it('level off where the equation does', () => {
    for (const { growth } of SHINJI_STATIONS) {
      const { x1 } = integrate(growth, 1, { x1: 0.01, x2: 0 }, 6000, 0.5);
      expect(plainGrowth(growth).levelsOffAt).toBeCloseTo(x1, 6);
    }
  });

  it('have ranges, in which a bed may never double', () => {
    const draws = Array.from({ length: 101 }, (_, i) => ({ r: i / 1000, d: 0.02, alpha: 0, Q: 1 }));
    expect(plainRanges(draws[50], draws)?.doublingDays).toEqual([expect.closeTo(9.2, 1), null]);
    expect(plainRanges(draws[50], [])).toBeNull();
    const outlying = { ...draws[50], r: draws[50].d + Math.LN2 };
    expect(plainRanges(outlying, draws)?.doublingDays[0]).toBeCloseTo(1, 12);
  });
});

describe('numerical helpers', () => {
  it.each([
    [-10, 7.619853e-24],
    [-5, 2.866516e-7],
    [-2, 0.02275013],
    [-1, 0.1586553],
    [0, 0.5],
    [1.96, 0.9750021],
    [3, 0.9986501],
  ])('give the normal table’s value at %d', (z, chance) => {
    expect(logNormalBelow(z)).toBeCloseTo(Math.log(chance), 5);
  });

  it('solve a skyline system as a dense solver does', () => {
    const dense = [
      [4, 1, 0, 1],
      [1, 3, 0, -1],
      [0, 0, 2, 0.5],
      [1, -1, 0.5, 5],
    ];
    const rows = [0, 0, 2, 0].map((first, i) => ({ first, entries: dense[i].slice(first, i + 1) }));
    const expected = denseSolve(
      new Matrix(dense).add(Matrix.eye(4)),
      Matrix.columnVector([1, 2, 3, 4]),
    );
    expect(solve(factorise(rows, [1, 1, 1, 1]), [1, 2, 3, 4])).toEqual(
      expected.to1DArray().map((x) => expect.closeTo(x, 12)),
    );
  });

  it('value a chain that repeats each draw twenty times at a twentieth', () => {
    const random = seededRandom(1);
    const chain = Array.from({ length: 500 }, () => Array(20).fill(normalDraw(random))).flat();
    expect(Math.abs(Math.log(effectiveSize(chain) / 500))).toBeLessThan(0.6);
  });
});
