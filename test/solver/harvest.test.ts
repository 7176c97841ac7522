import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../core/model/random.ts';
import {
  bestHarvest,
  type Policy,
  policyOn,
  solvePolicy,
  solveYear,
  valueAt,
} from '../../core/solver/index.ts';
import { LEAST_BETWEEN_NODES } from '../../core/solver/search/choice.ts';
import { algorithmA } from '../bench/solver/algorithm-a.ts';
import { costOf } from './support/accuracy.ts';
import { plausibleModel, randomCover, seasonalModel } from './support/random-models.ts';
import { station } from './support/reference.ts';

/** The search may use up a tenth of the 0.5% by which advice may cost too much. */
const SEARCH_ACCURACY = 1.0005;

const LIMITS = [
  { capacity: null, floor: 0 },
  { capacity: 0.25, floor: 0 },
  { capacity: null, floor: 0.3 },
  { capacity: 0.33, floor: 0.42 },
  { capacity: 0, floor: 0 },
];

function allowed({ model }: Policy, x1: number, x2: number, { u1, u2 }, slack = 0): boolean {
  const within = u1 >= 0 && u2 >= 0 && u1 <= x1 && u2 <= x2;
  return (
    within &&
    u1 + u2 <= (model.capacity ?? 2) + slack &&
    x1 - u1 >= Math.min(x1, model.floor) - slack
  );
}

/** The least cost over a lattice that fills the allowed harvests, edges included. */
function bruteForce(policy: Policy, x1: number, x2: number): number {
  const steps = 60;
  const capacity = policy.model.capacity ?? 2;
  const mostCut = Math.min(capacity, Math.max(0, x1 - policy.model.floor));
  let least = Infinity;
  for (let k = 0; k <= steps; k++) {
    const u1 = mostCut * (k / steps);
    for (let l = 0; l <= steps; l++) {
      least = Math.min(
        least,
        costOf(policy, x1, x2, { u1, u2: Math.min(x2, capacity - u1) * (l / steps) }),
      );
    }
  }
  return least;
}

/** How far F falls, at the centres of the cells, below the least of their corners. */
function deepestDip(policy: Policy): number {
  const { x1, x2, value } = policy;
  let dip = 0;
  for (let j = 1; j < x2.length; j++) {
    for (let i = 1; i < x1.length; i++) {
      const node = j * x1.length + i;
      const corners = [0, 1, x1.length, x1.length + 1].map((back) => value[node - back]);
      const centre = valueAt(policy, (x1[i - 1] + x1[i]) / 2, (x2[j - 1] + x2[j]) / 2);
      dip = Math.max(dip, 1 - centre / Math.min(...corners));
    }
  }
  return dip;
}

describe.each(LIMITS)('on a small uniform grid, with %o', (limits) => {
  const cells = 12;
  const scheme = { kind: 'uniform', cells, nodes: 8 } as const;

  test.each([5, 7])('Station %i has the F of a search through every harvest', (number) => {
    const model = station(number, { ...limits, c1: 2 });
    const { value } = solvePolicy(model, { scheme });
    algorithmA(model, cells, scheme.nodes).value.forEach((F, node) =>
      expect(value[node]).toBeCloseTo(F, 7),
    );
  });

  test.each([1, 5, 7])('Station %i has the harvests of that search', (number) => {
    const policy = solvePolicy(station(number, { ...limits, c1: 2 }), { scheme });
    for (const x2 of policy.x2) {
      for (const x1 of policy.x1) {
        const [best] = [...policy.x1]
          .flatMap((u1) => [...policy.x2].map((u2) => ({ u1, u2 })))
          .filter((harvest) => allowed(policy, x1, x2, harvest, 1e-12))
          .sort((a, b) => costOf(policy, x1, x2, a) - costOf(policy, x1, x2, b));
        const { u1, u2 } = bestHarvest(policy, x1, x2);
        expect([u1, u2]).toEqual([expect.closeTo(best.u1, 12), expect.closeTo(best.u2, 12)]);
      }
    }
  });
});

describe('between nodes', () => {
  const cases = [
    ...LIMITS.flatMap((limits) => [1, 5, 7].map((number) => ({ model: station(number, limits) }))),
    ...[2, 3, 6, 8, 9, 10, 17, 19, 33, 40].map((seed) => ({ model: plausibleModel(seed) })),
    ...LIMITS.map((limits) => ({
      model: station(5, limits),
      scheme: { kind: 'uniform', cells: 40, nodes: 10 },
    })),
  ];

  test.each(cases)(
    'case %#: the harvest is allowed, and brute force finds none cheaper',
    ({ model, scheme }) => {
      const policy = solvePolicy(model, { scheme });
      expect(deepestDip(policy)).toBeLessThan((1 - LEAST_BETWEEN_NODES) / 3);
      const random = seededRandom(7);
      for (let k = 0; k < 60; k++) {
        const [x1, x2] = [randomCover(random), randomCover(random)];
        const harvest = bestHarvest(policy, x1, x2);
        expect(allowed(policy, x1, x2, harvest)).toBe(true);
        expect(harvest.cost / costOf(policy, x1, x2, harvest)).toBeCloseTo(1, 9);
        expect(harvest.cost / bruteForce(policy, x1, x2)).toBeLessThan(SEARCH_ACCURACY);
      }
    },
  );
});

test('a hollow along the kink at Q is found beside a deeper-looking one on the edge', () => {
  const policy = solvePolicy(plausibleModel(110));
  const { u2, cost } = bestHarvest(policy, 0.8996, 0.5626);
  // The hollow on the edge leaves 0.474 drifting.
  expect(0.5626 - u2).toBeCloseTo(policy.model.Q, 2);
  expect(cost / bruteForce(policy, 0.8996, 0.5626)).toBeLessThan(SEARCH_ACCURACY);
});

describe('limits', () => {
  test('a crew that can remove nothing leaves the cost of its visits and nothing else', () => {
    const idle = solvePolicy(station(5, { capacity: 0, psi: 0 }));
    const free = solvePolicy(station(5, { capacity: 0, psi: 0, c0: 0 }));
    // lambdaZ c0^p / delta = 1
    expect(valueAt(idle, 0.6, 0.2) - valueAt(free, 0.6, 0.2)).toBeCloseTo(1, 1);
  });

  test('they enter the equation: F rises even where no limit binds today', () => {
    const free = valueAt(solvePolicy(station(5)), 0.01, 0.01);
    expect(valueAt(solvePolicy(station(5, { capacity: 0.05 })), 0.01, 0.01)).toBeGreaterThan(
      1.05 * free,
    );
  });

  test('a binding limit is met to the last digits', () => {
    const capped = bestHarvest(solvePolicy(station(1, { capacity: 0.12 })), 0.9, 0.1);
    expect(capped.u1 + capped.u2).toBeCloseTo(0.12, 14);
    const floored = bestHarvest(solvePolicy(station(1, { floor: 0.8 })), 0.9, 0);
    expect(0.9 - floored.u1).toBeCloseTo(0.8, 14);
  });
});

describe.each([
  [0.5, 0.5],
  [0.512, 0.487],
])('ties at (%f, %f)', (x1, x2) => {
  /** A policy with free harvests, and F given outright. */
  function shaped(capacity: number, F: (x1: number, x2: number) => number): Policy {
    const policy = solvePolicy(station(1), { scheme: { kind: 'uniform', cells: 10, nodes: 4 } });
    const value = [...policy.x2].flatMap((y2) => [...policy.x1].map((y1) => F(y1, y2)));
    return { ...policy, model: station(1, { c1: 0, capacity }), value: Float64Array.from(value) };
  }

  test('go to the smaller total', () => {
    const flatBelow = shaped(2, (y1) => 1 + Math.max(y1, 0.3));
    const { u1, u2 } = bestHarvest(flatBelow, x1, x2);
    expect([x1 - u1, u2]).toEqual([expect.closeTo(0.3, 12), 0]);
  });

  test('and then to the smaller cut', () => {
    const { u1, u2 } = bestHarvest(
      shaped(0.3, (y1, y2) => 1 + y1 + y2),
      x1,
      x2,
    );
    expect([u1, u2]).toEqual([0, expect.closeTo(0.3, 12)]);
  });
});

test.each([
  [35, 57, 0.2289, 0.8159],
  [60, 197, 0.2676, 0.7839],
  [76, 199, 0.2756, 0.9266],
])(
  'a small harvest of both kinds is found between a march’s nodes: seed %i',
  (seed, day, x1, x2) => {
    const policy = policyOn(solveYear(seasonalModel(seed), { span: { from: day, days: 0 } }), day);
    const amounts = Array.from({ length: 51 }, (_, k) => k / 1000);
    for (const shift of [-0.01, -0.005, 0, 0.005, 0.01]) {
      const costs = amounts.flatMap((u1) =>
        amounts.map((u2) => costOf(policy, x1 + shift, x2 + shift, { u1, u2 })),
      );
      expect(bestHarvest(policy, x1 + shift, x2 + shift).cost).toBeLessThan(
        Math.min(...costs) * SEARCH_ACCURACY,
      );
    }
  },
);
