import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coverAfter, growingAfter } from '../../core/model/flow.ts';
import { SHINJI_STATIONS } from '../../core/model/shinji.ts';
import { integrate } from '../calibration/support/integrate.ts';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => min + ((max - min) * n) / 1000);
const rate = (max: number) =>
  fc.oneof(
    fc.constantFrom(0, max),
    between(-9, 0).map((log) => max * Math.exp(log)),
  );
const growths = fc.record({ r: rate(5), d: rate(5), alpha: rate(0.5), Q: between(0.05, 1) });
const share = fc.oneof(fc.constantFrom(0, 1e-6, 1), between(0, 1));
const covers = fc.record({ x1: share, x2: share });
const mus = fc.constantFrom(0.001, 0.01, 0.2, 1);

describe('growingAfter', () => {
  it('gives the textbook curves', () => {
    const logistic = 0.8 / (1 + 7 * Math.exp(-2));
    expect(growingAfter({ r: 0.1, d: 0, alpha: 0, Q: 0.8 }, 0.1, 20)).toBeCloseTo(logistic, 13);
    expect(growingAfter({ r: 0, d: 0.1, alpha: 0, Q: 0.5 }, 1, 20)).toBeCloseTo(Math.exp(-2), 13);
    const filling = 0.5 * (1 - Math.exp(-2));
    expect(growingAfter({ r: 0, d: 0, alpha: 0.1, Q: 0.5 }, 0, 20)).toBeCloseTo(filling, 13);
    expect(growingAfter({ r: 0.1, d: 0.1, alpha: 0, Q: 0.5 }, 1, 20)).toBeCloseTo(0.2, 13);
    expect(growingAfter({ r: 0, d: 0, alpha: 0, Q: 0.5 }, 0.7, 20)).toBe(0.7);
  });

  it('keeps a bare bed bare, and levels a trace off, however long the wait', () => {
    const growth = { r: 5, d: 1, alpha: 0, Q: 1 };
    expect(growingAfter(growth, 0, 1e4)).toBe(0);
    expect(growingAfter(growth, 1e-300, 1e4)).toBeCloseTo(0.8, 12);
  });
});

describe('coverAfter', () => {
  it('follows small steps on the equations, over the whole of the ranges', () => {
    fc.assert(
      fc.property(growths, mus, covers, between(0, 30), (growth, mu, cover, span) => {
        const { r, d, alpha, Q } = growth;
        const days = Math.min(200, span / (r + d + alpha + 1e-9));
        const step = 0.2 / ((d / mu + 40 * (r + d)) / Q + 40 * alpha + 1);
        const expected = integrate(growth, mu, cover, days, step);
        const { x1, x2 } = coverAfter(growth, mu, cover, days);
        expect(Math.abs(x1 - expected.x1)).toBeLessThan(1e-6);
        expect(Math.abs(x2 - expected.x2)).toBeLessThan(1e-4);
      }),
      { seed: 1, numRuns: 250 },
    );
  });

  it('gives the same season in one step as day by day, at the study’s stations', () => {
    for (const { growth } of SHINJI_STATIONS) {
      let cover = { x1: 0, x2: 0 };
      for (let day = 1; day <= 150; day++) {
        cover = coverAfter(growth, 0.01, cover, 1);
        const direct = coverAfter(growth, 0.01, { x1: 0, x2: 0 }, day);
        expect(cover.x1).toBeCloseTo(direct.x1, 10);
        expect(Math.abs(cover.x2 - direct.x2)).toBeLessThan(1e-4);
      }
    }
  });

  it('never carries cover past Q, or out of the strip', () => {
    fc.assert(
      fc.property(
        growths,
        mus,
        covers,
        fc.constantFrom(0, 1, 30, 400),
        (growth, mu, from, days) => {
          const to = coverAfter(growth, mu, from, days);
          for (const name of ['x1', 'x2'] as const) {
            expect(to[name]).toBeGreaterThanOrEqual(0);
            expect(to[name]).toBeLessThanOrEqual(Math.max(from[name], growth.Q));
          }
        },
      ),
      { seed: 2, numRuns: 3000 },
    );
  });
});
