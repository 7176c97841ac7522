import { describe, expect, it } from 'vitest';
import { calibrate, type Calibration } from '../../core/calibration/index.ts';
import { DEFAULT_GROWTH, type Growth, GROWTH_NAMES } from '../../core/model/parameters.ts';
import { seededRandom } from '../../core/model/random.ts';
import { Refusal } from '../../core/records/refusal.ts';
import { SHINJI_STATIONS } from '../../core/model/shinji.ts';
import { checkOf } from './support/checks.ts';
import { trial } from './support/coverage.ts';
import { type Design, historyOf, SHINJI, simulate } from './support/stations.ts';

const TRUTH = { r: 0.1, d: 0.03, alpha: 0.002, Q: 0.8 };
/** To the square metre, on the study's strip. */
const PRECISE = { error: () => 0.002 };
const exact = { method: 'exact' } as const;

const station = (design: Partial<Design>, growth = TRUTH) =>
  simulate(growth, design, seededRandom(7)).history;
const worstError = ({ growth }: Calibration, truth: Growth) =>
  Math.max(...GROWTH_NAMES.map((name) => Math.abs(growth[name] / truth[name] - 1)));
const logWidth = ({ intervals }: Calibration, name: keyof Growth) =>
  intervals ? Math.log(intervals[name][1] / intervals[name][0]) : NaN;

describe('from two seasons of precise weekly surveys, all four parameters come back within 20%', () => {
  it.each([
    ['a typical bed', TRUTH, {}],
    ['the study’s station 5', SHINJI_STATIONS[4].growth, {}],
    ['the study’s station 6', SHINJI_STATIONS[5].growth, {}],
    ['a bed far from the priors', { r: 0.06, d: 0.01, alpha: 0.006, Q: 0.4 }, {}],
    ['a bed that starts bare', TRUTH, { start: () => ({ x1: 0, x2: 0 }) }],
    ['through harvests and storms', TRUTH, { harvestChance: 0.2, stormChance: 0.1 }],
  ])('%s', (_, truth, design) => {
    const history = station({ ...PRECISE, ...design }, truth);
    expect(worstError(calibrate(history, exact), truth)).toBeLessThan(0.2);
  });

  it('with drifting plants not measured until each season’s sixth survey', () => {
    const history = station({ ...PRECISE, start: () => ({ x1: 0.03, x2: 0.02 }) });
    const surveys = history.surveys.map((survey, i) =>
      i % 26 < 5 ? { ...survey, drifting: null } : survey,
    );
    expect(worstError(calibrate({ ...history, surveys }, exact), TRUTH)).toBeLessThan(0.2);
  });

  it('with no drifting plants, if the carrying capacity is held', () => {
    const result = calibrate(station({ ...PRECISE, driftingShare: 0 }), {
      ...exact,
      fixed: { Q: 0.8 },
    });
    expect(worstError(result, TRUTH)).toBeLessThan(0.2);
    expect(checkOf(result, 'identified')?.status).toBe('pass');
  });
});

describe('uncertainty', () => {
  it('has 90% intervals that hold the truth about that often', () => {
    const trials = Array.from({ length: 16 }, (_, seed) => trial('thriving', seed, { seasons: 1 }));
    // Of 64 intervals that each hold with chance 0.9, under 50 would hold once in 500 runs.
    const held = trials.flatMap(({ covered }) => covered).length;
    expect(held).toBeGreaterThanOrEqual(50);
    expect(held).toBeLessThan(64);
    expect(trials.reduce((total, { bandShare }) => total + bandShare, 0) / 16).toBeGreaterThan(0.8);
  });

  it('is the priors’ own, with no surveys', () => {
    const result = calibrate(historyOf([]), exact);
    for (const name of GROWTH_NAMES)
      expect(result.growth[name]).toBeCloseTo(DEFAULT_GROWTH[name], 6);
    // A normal's middle 90% is 3.29 standard deviations wide.
    expect(logWidth(result, 'alpha') / (3.29 * 1.5)).toBeCloseTo(1, 1);
  });

  it('takes the noise from replicates, and narrows with them', () => {
    const design = { seasons: 1, surveysPerSeason: 8, gapDays: 21, error: () => 0.04 };
    const single = calibrate(station(design), exact);
    const many = calibrate(station({ ...design, replicates: 10 }), exact);
    expect(many.surveyCount).toBe(80);
    expect(Math.abs(many.noise / 0.04 - 1)).toBeLessThan(0.2);
    expect(logWidth(many, 'Q')).toBeLessThan(0.7 * logWidth(single, 'Q'));
  });

  it('does not narrow when each survey is merely entered ten times', () => {
    const history = station({ seasons: 1, surveysPerSeason: 8, gapDays: 21 });
    const surveys = history.surveys.flatMap((survey) => Array.from({ length: 10 }, () => survey));
    const copied = calibrate({ ...history, surveys }, exact);
    expect(logWidth(copied, 'Q')).toBeGreaterThan(0.7 * logWidth(calibrate(history, exact), 'Q'));
  });

  it('orders its draws so that the first twenty span the rest', () => {
    const rates = calibrate(SHINJI[5], exact).draws.map(({ r, d }) => r - d);
    expect(rates).toHaveLength(200);
    const ranks = rates.slice(0, 20).map((rate) => rates.filter((other) => other < rate).length);
    expect(new Set(ranks.map((rank) => Math.floor(rank / 10))).size).toBe(20);
  });
});

describe('held parameters', () => {
  it.each(['exact', 'published'] as const)('stay as given under %s, zero included', (method) => {
    const fixed = { alpha: 0, d: 1 / 30, Q: undefined };
    const result = calibrate(SHINJI[0], { method, fixed });
    expect(result.fixed).toEqual(['d', 'alpha']);
    for (const growth of [result.growth, ...result.draws]) {
      expect(growth).toMatchObject({ alpha: 0, d: 1 / 30 });
      expect(growth.Q).toBeGreaterThan(0);
    }
  });

  it('may be all four', () => {
    const result = calibrate(SHINJI[0], { ...exact, fixed: TRUTH });
    expect(result.growth).toEqual(TRUTH);
    expect(result.intervals?.r).toEqual([0.1, 0.1]);
    expect(checkOf(result, 'converged')?.finding.code).toBe('allHeld');
  });

  it('are refused out of range', () => {
    expect(() => calibrate(SHINJI[0], { ...exact, fixed: { Q: 2 } })).toThrow(Refusal);
  });
});

describe('a run', () => {
  it('repeats exactly, and reports steady progress', () => {
    const shares: number[] = [];
    const result = calibrate(SHINJI[4], exact, (share) => shares.push(share));
    expect(calibrate(SHINJI[4], exact)).toEqual(result);
    expect(shares.length).toBeGreaterThan(100);
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
    shares.slice(1).forEach((share, i) => expect(share).toBeGreaterThan(shares[i] - 1e-12));
  });

  it('stops when its progress callback throws', () => {
    const cancel = (share: number) => {
      if (share > 0.5) throw new Error('cancelled');
    };
    expect(() => calibrate(SHINJI[4], exact, cancel)).toThrow('cancelled');
  });
});
