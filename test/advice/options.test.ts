import { describe, expect, test } from 'vitest';
import { advise, compareOptions, nearBest, priceRemoval } from '../../core/advice/index.ts';
import { allOrNothing, madeUp, vShaped } from './support/made-up.ts';
import { COVERS, inM2, station } from './support/stations.ts';

const near = (value, digits = 6) => expect.closeTo(value, digits);
const cover = { x1: 0.6, x2: 0.2 };
const option = (name, u1, u2, cost, breaks = []) => ({
  name,
  removal: { u1: near(u1), u2: near(u2) },
  extra: near(cost / 10.55 - 1),
  breaks,
});

describe('options', () => {
  test('each is priced against the best', () => {
    expect(compareOptions(madeUp(vShaped), cover)).toEqual([
      option('advice', 0.35, 0.2, 10.55),
      option('nothing', 0, 0, 11.65),
      option('collect', 0, 0.2, 11.25),
      option('toTarget', 0.35, 0, 10.95),
      option('clear', 0.6, 0.2, 11.55),
    ]);
  });

  test('those that break a limit say so, and are never cheaper than the best', () => {
    const options = compareOptions(madeUp(vShaped, { capacity: 0.15, floor: 0.2 }), cover);
    expect(options.map(({ breaks }) => breaks)).toEqual([
      [],
      [],
      ['capacity'],
      ['capacity'],
      ['capacity', 'floor'],
    ]);
    expect(options[3].extra).toBe(0);
  });

  test('a typed amount is priced, and one beyond the cover is flagged', () => {
    const price = (u1, u2) => priceRemoval(madeUp(vShaped), cover, { u1, u2 });
    expect(price(0.1, 0.1)).toEqual(option('typed', 0.1, 0.1, 11.25));
    expect(price(0.1, 0.5)).toEqual(option('typed', 0.1, 0.2, 11.05, ['cover']));
    expect(price(0.1, 0.2 + 1e-15).breaks).toEqual([]);
    expect(() => price(-0.1, 0)).toThrow('outOfRange');
    expect(() => price(0, NaN)).toThrow('outOfRange');
  });
});

describe('near the best', () => {
  test('the range is where the cost crosses 1%', () => {
    // The best costs 10.35. Cutting less costs 2 a share, and cutting more costs 4.
    const [piece, ...others] = nearBest(madeUp(vShaped), { x1: 0.6, x2: 0 }).pieces;
    expect(others).toEqual([]);
    expect(piece.collect).toEqual([0, 0]);
    expect(Math.abs(piece.cut[0] - (0.35 - 0.1035 / 2))).toBeLessThan(0.006);
    expect(Math.abs(piece.cut[1] - (0.35 + 0.1035 / 4))).toBeLessThan(0.006);
  });

  test('a knife edge has two pieces, the advice first', () => {
    const { pieces } = nearBest(madeUp(allOrNothing), { x1: 0.5, x2: 0 });
    expect(pieces.map(({ cut }) => cut)).toEqual([
      [near(0.495, 1), 0.5],
      [0, near(0.08, 1)],
    ]);
  });

  test('Station 7 has such an edge', () => {
    const { pieces } = nearBest(station(7), inM2(336, 20));
    expect(pieces.map(({ cut }) => Math.round(cut[0] * 480)).sort()).toEqual([0, 336]);
  });

  test.each([
    [1, {}],
    [5, {}],
    [7, {}],
    [4, { capacity: 0.1, floor: 0.3 }],
  ])(
    'Station %i %o: a range holds the advice, and only allowed harvests near the best',
    (number, changes) => {
      const policy = station(number, changes);
      const within = ([low, high], share) => low + (high - low) * share;
      for (const state of COVERS.filter((_, i) => i % 4 === 0)) {
        const { pieces } = nearBest(policy, state);
        const { u1, u2 } = advise(policy, state).removal;
        const [{ cut, collect }] = pieces;
        expect(cut[0] <= u1 && u1 <= cut[1] && collect[0] <= u2 && u2 <= collect[1]).toBe(true);
        const shares = [0, 0.013, 0.29, 0.5, 0.71, 0.987, 1];
        const priced = pieces.flatMap((piece) =>
          shares.flatMap((a) =>
            shares.map((b) =>
              priceRemoval(policy, state, {
                u1: within(piece.cut, a),
                u2: within(piece.collect, b),
              }),
            ),
          ),
        );
        expect(priced.filter(({ extra, breaks }) => extra > 0.01 || breaks.length > 0)).toEqual([]);
      }
    },
  );
});
