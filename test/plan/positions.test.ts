import { describe, expect, test } from 'vitest';
import { metresBetween, positionDoubts, typedDegrees } from '../../core/records/positions.ts';

const at = (latitude, longitude) => ({ latitude, longitude });
const doubts = (positions, known = []) =>
  positionDoubts(
    positions.map((position, index) => ({ name: `${index}`, position })),
    known,
  );

test.each([
  ['35.45', 35.45],
  ['-35,450', -35.45],
  ['１３２．９５', 132.95],
  [`35°27'36"N`, 35.46],
  ['35° 27′ 36″ s', -35.46],
  ['W 89 24.6', -89.41],
  ['北緯35度27分36秒', 35.46],
  ['西経89.5度', -89.5],
  ['-0 30', -0.5],
])('%s is %d degrees', (text, degrees) => {
  expect(typedDegrees(text).value).toBeCloseTo(degrees, 10);
});

test.each(['north', '35 61', '35.5 20', '-35 S', 'N35E', '35.4, 132.9', '1e2'])(
  '%s is refused',
  (text) => expect(typedDegrees(text).problem.code).toBe('typedNotANumber'),
);

test('a minute of latitude is a nautical mile, and the date line is no gap', () => {
  expect(metresBetween(at(45, 10), at(45 + 1 / 60, 10))).toBeCloseTo(1853, 0);
  expect(metresBetween(at(60, 179.99), at(60, -179.99))).toBeCloseTo(1112, 0);
});

describe('doubts about positions', () => {
  const geneva = [at(46.45, 6.55), at(46.4, 6.3), at(46.38, 6.85)];

  test('none for a lake that hangs together', () => {
    expect(doubts(geneva)).toEqual([]);
    expect(doubts([at(46.2, 6.15)], geneva)).toEqual([]);
  });

  test('swapped: off the globe, in Antarctica, or against the other stations', () => {
    expect(doubts([at(132.9, 35.4)])).toMatchObject([
      { code: 'positionSwapped', meant: at(35.4, 132.9), possible: false },
    ]);
    expect(doubts([at(-80.8, 26.9)])).toMatchObject([{ code: 'positionSwapped', possible: true }]);
    expect(doubts([at(6.5, 46.4), ...geneva])).toMatchObject([{ name: '0', meant: at(46.4, 6.5) }]);
    expect(doubts([at(6.5, 46.4), at(6.6, 46.4)], geneva)).toHaveLength(2);
  });

  test('impossible: grid metres, and a receiver with no fix', () => {
    const codes = doubts([at(3_925_000, 315_000), at(0, 0), at(NaN, 5)]).map(({ code }) => code);
    expect(codes).toEqual(Array(3).fill('positionImpossible'));
  });

  test('far: a lost minus sign is offered back', () => {
    expect(doubts([at(43.1, 89.4)], [at(43.1, -89.42)])).toMatchObject([
      { code: 'positionFar', meant: at(43.1, -89.4) },
    ]);
    expect(doubts([at(48.4, 6.5)], geneva)).toMatchObject([{ code: 'positionFar', meant: null }]);
  });
});
