import { describe, expect, test } from 'vitest';
import { plantModel } from '../../core/model/parameters.ts';
import {
  bestHarvest,
  policyOn,
  solvePolicy,
  solvePooled,
  solveYear,
  valueAt,
} from '../../core/solver/index.ts';
import { Surface } from '../../core/solver/grid/surface.ts';
import { plantProblem } from '../../core/solver/plant-problem.ts';
import { sketchSeasons, solveSeasons } from '../../core/solver/schemes/seasonal.ts';
import { GridSearch } from '../../core/solver/search/grid-search.ts';
import { asSeasonalPolicy } from '../../core/solver/year.ts';
import { costOf } from './support/accuracy.ts';
import { allowedModel, seasonalModel } from './support/random-models.ts';
import { readReference, referenceNames, station } from './support/reference.ts';

const sinks = readReference('seasonal-sinks').model;
const rough = (model) => solveYear(model, { rough: true });
const refusal = (problem) => expect.objectContaining({ problem: expect.objectContaining(problem) });

describe('refuses by name', () => {
  test.each([
    [{ loss: [0.1, -0.01] }, { code: 'outOfRange', name: 'loss.1' }],
    [{ loss: [NaN] }, { code: 'outOfRange', name: 'loss.0' }],
    [{ loss: [0, 0, '0.1'] }, { code: 'outOfRange', name: 'loss.2' }],
    [{ loss: new Array(2) }, { code: 'outOfRange', name: 'loss.0' }],
    [{ loss: [] }, { code: 'badLossList', name: 'loss', count: 0 }],
    [{ loss: new Array(366).fill(0) }, { code: 'badLossList', name: 'loss', count: 366 }],
    [{ loss: 0.1 }, { code: 'badLossList', name: 'loss', count: null }],
    [{ leave: -1 }, { code: 'outOfRange', name: 'leave' }],
    [{ shed: 1.5 }, { code: 'outOfRange', name: 'shed' }],
  ])('case %#', (season, problem) => {
    expect(() => solveYear(station(7, season))).toThrow(refusal(problem));
  });

  test('a season where there is no day to ask for', () => {
    expect(() => solvePolicy(sinks)).toThrow(refusal({ code: 'needsDay' }));
    const scheme = { kind: 'uniform', cells: 10, nodes: 4 } as const;
    expect(() => solvePolicy(sinks, { scheme })).toThrow(refusal({ code: 'uniformHasNoSeason' }));
  });
});

test('terms that are not given stay out of the model', () => {
  const model = station(7);
  expect(plantModel({ ...model, loss: undefined, leave: null }, model)).toStrictEqual(model);
});

describe('a span', () => {
  const year = rough(sinks);
  const winter = solveYear(sinks, { span: { from: 320, days: 105 } });

  test('may cross New Year', () => {
    const { points, expected } = readReference('seasonal-sinks');
    points.forEach(([x1, x2, day], k) => {
      if (day > 60 && day < 320) return;
      expect(Math.abs(valueAt(policyOn(winter, day), x1, x2) / expected[k].value - 1)).toBeLessThan(
        0.02,
      );
    });
    expect(policyOn(winter, -10)).toBe(policyOn(winter, 355));
  });

  test('gives no policy for a day outside it', () => {
    for (const day of [319, 61]) expect(() => policyOn(winter, day)).toThrow('outside');
  });

  test('dates its policies, and hands a whole day out once', () => {
    expect(policyOn(year, 400).day).toBe(35);
    expect(policyOn(year, 400)).toBe(policyOn(year, 35));
  });

  test('survives being sent to another process', () => {
    expect(policyOn(structuredClone(winter), 3)).toEqual(policyOn(winter, 3));
  });
});

test('progress never falls, ends at 1, and cancels by a throw', () => {
  const [shares, span] = [[], { from: 0, days: 0 }];
  solveYear(sinks, { span, onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] >= 0, shares.at(-1)]).toEqual([true, 1]);
  const onProgress = () => {
    throw new Error('cancelled');
  };
  expect(() => solveYear(sinks, { span, onProgress })).toThrow('cancelled');
});

test('a year whose finest grid is too coarse has not converged', () => {
  const window = { start: 200, end: 200 };
  const { march, errors } = solveSeasons(sinks, window, () => {}, {
    ladder: [8],
    timeGoal: 1,
    goal: 0,
  });
  expect(policyOn(asSeasonalPolicy(sinks, window, march, errors), 200).converged).toBe(false);
});

test.each([
  { capacity: null, floor: 0 },
  { capacity: 0.2, floor: 0.1 },
  { capacity: 0.03, p: 1 },
  { p: 3.5, c1: 1 },
])('the search over a whole grid finds what the search from one state does, with %o', (changes) => {
  const model = { ...sinks, ...changes };
  const window = { start: 150, end: 150 };
  const { march, errors } = solveSeasons(model, window, () => {});
  const policy = policyOn(asSeasonalPolicy(model, window, march, errors), 150);
  const F = new Surface(march.F.axis1, march.F.axis2, policy.value);
  const search = new GridSearch(plantProblem(model), F);
  search.run();
  F.values.forEach((_, node) => {
    const [from, to] = [F.values[search.node[node]], F.values[search.neighbour[node]]];
    const cost = from + search.share[node] * (to - from) + search.surplus[node];
    const [x1, x2] = [
      policy.x1[node % policy.x1.length],
      policy.x2[Math.floor(node / policy.x1.length)],
    ];
    expect(Math.abs(cost / bestHarvest(policy, x1, x2).cost - 1)).toBeLessThan(0.002);
  });
});

describe('a rough year', () => {
  test.each(referenceNames('seasonal'))('is within 4% of %s, and its advice within 1%', (name) => {
    const { model, points, expected } = readReference(name);
    const year = rough(model);
    expect(year).toMatchObject({ converged: true, errorEstimate: null });
    points.forEach(([x1, x2, day], k) => {
      const policy = policyOn(year, day);
      expect(Math.abs(valueAt(policy, x1, x2) / expected[k].value - 1)).toBeLessThan(0.04);
      expect(costOf(policy, x1, x2, expected[k]) / bestHarvest(policy, x1, x2).cost).toBeLessThan(
        1.01,
      );
    });
  });

  test('stays within the bounds of F for anything that the ranges allow', () => {
    for (let seed = 1; seed <= 12; seed++) {
      const { loss, leave, shed } = seasonalModel(seed);
      const model = { ...allowedModel(seed), loss, leave, shed };
      const { target, c0, p, lambdaZ, delta } = model;
      const bound = ((Math.max(target, 1 - target) + 1) ** p + lambdaZ * c0 ** p) / delta;
      const { values } = sketchSeasons(model, { start: 100, end: 130 }, () => {}).F;
      expect(values.every((F) => F >= 0 && F <= 1.01 * bound)).toBe(true);
    }
  });
});

describe('pooled draws', () => {
  const span = { from: 140, days: 20 };
  const draws = [
    sinks,
    { ...sinks, r: 0.2, Q: 0.7 },
    { ...sinks, r: 0.05, alpha: 1e-5 },
    { ...sinks, loss: undefined },
  ];

  test('advise a harvest whose mean cost is within 2% of the least', () => {
    const pooled = policyOn(solvePooled(sinks, draws, { span }), 152);
    const each = draws.map((draw) =>
      policyOn(solveYear(draw, { span: { from: 152, days: 0 } }), 152),
    );
    const shares = Array.from({ length: 21 }, (_, k) => k / 20);
    for (const [x1, x2] of [
      [0.02, 0],
      [0.2, 0.05],
      [0.5, 0.1],
      [0.85, 0.5],
    ]) {
      const meanCost = (harvest) =>
        each.reduce((sum, policy) => sum + Math.sqrt(costOf(policy, x1, x2, harvest)), 0) /
        each.length;
      const least = Math.min(
        ...shares.flatMap((a) => shares.map((b) => meanCost({ u1: a * x1, u2: b * x2 }))),
      );
      const advice = bestHarvest(pooled, x1, x2);
      expect(meanCost(advice) / least).toBeLessThan(1.02);
      expect(Math.abs(Math.sqrt(advice.cost) / least - 1)).toBeLessThan(0.02);
    }
  });

  test('with no season give one policy for every day', () => {
    const pooled = solvePooled(station(1), [station(1), station(5)]);
    expect(policyOn(pooled, 200)).toBe(pooled);
  });
});
