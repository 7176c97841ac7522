import { describe, expect, it } from 'vitest';
import { calibrate, curvesOf } from '../../core/calibration/index.ts';
import { seededRandom } from '../../core/model/random.ts';
import { historyOf, SHINJI, simulate } from './support/stations.ts';

const STILL = { r: 0, d: 0, alpha: 0, Q: 1 };
const TRUTH = { r: 0.1, d: 0.03, alpha: 0.002, Q: 0.8 };
const fittedCurve = (history, growth, calibration = null) =>
  curvesOf(history, growth, calibration).curve;
const ends = (lines: { date: string }[][]) =>
  lines.map((line) => [line[0].date, line.at(-1)?.date]);

describe('the curve of plain parameters', () => {
  const four = historyOf([[0.5, 0.5, 0.5, 0.5]]);

  it('breaks at a storm and at a new season', () => {
    const history = {
      ...historyOf([
        [0.5, 0.5, 0.2, 0.2],
        [0.1, 0.1],
      ]),
      storms: ['2001-04-20'],
    };
    expect(ends(fittedCurve(history, STILL))).toEqual([
      ['2001-04-01', '2001-04-15'],
      ['2001-04-29', '2001-05-13'],
      ['2002-04-01', '2002-04-15'],
    ]);
    expect(ends(fittedCurve({ ...four, seasonStartMonth: 5 }, STILL))).toEqual([
      ['2001-04-01', '2001-04-29'],
      ['2001-05-13', '2001-05-13'],
    ]);
  });

  it('joins a survey on a storm’s own date to neither side', () => {
    expect(ends(fittedCurve({ ...four, storms: ['2001-04-15'] }, STILL))).toEqual([
      ['2001-04-01', '2001-04-01'],
      ['2001-04-15', '2001-04-15'],
      ['2001-04-29', '2001-05-13'],
    ]);
  });

  it('drops at a harvest, after that day’s survey', () => {
    const harvests = [0.1, 0.2].map((cut) => ({ date: '2001-04-15', cut, collected: 0 }));
    const [line] = fittedCurve({ ...historyOf([[0.5, 0.5, 0.2]]), harvests }, STILL);
    const onTheDay = line.filter(({ date }) => date === '2001-04-15').map(({ growing }) => growing);
    expect(onTheDay).toEqual([expect.closeTo(0.5, 4), expect.closeTo(0.2, 4)]);
  });

  it('starts from all of a stretch’s surveys, or from the first for the published method', () => {
    const history = historyOf([[0.3, 0.5, 0.4, 0.4]]);
    expect(fittedCurve(history, STILL)[0][0].growing).toBeCloseTo(0.4, 3);
    expect(fittedCurve(history, STILL, { method: 'published', draws: [] })[0][0].growing).toBe(0.3);
  });
});

describe.each([
  ['the sample’s station 1', SHINJI[0]],
  [
    'a managed bed',
    simulate(TRUTH, { harvestChance: 0.2, stormChance: 0.1 }, seededRandom(5)).history,
  ],
])('at %s', (_, history) => {
  const calibration = calibrate(history, { method: 'exact' });
  const { growth, squaredError } = calibration;
  const curve = fittedCurve(history, growth).flat();

  it('the squared errors are those of the parameters’ own path', () => {
    const misses = history.surveys.map(
      ({ date, growing }) => growing - Number(curve.find((point) => point.date === date)?.growing),
    );
    expect(misses.reduce((total, miss) => total + miss * miss, 0) / squaredError).toBeCloseTo(1, 2);
  });

  it.each([
    ['as fitted', calibration],
    ['as release 1.0 stored it', { ...calibration, variation: undefined }],
  ])('the band lies about the curve, point for point, %s', (_, stored) => {
    const curves = curvesOf(history, growth, stored);
    const [curve, band] = [curves.curve.flat(), curves.band.flat()];
    expect(band.map(({ date }) => date)).toEqual(curve.map(({ date }) => date));
    expect(band.every(({ low, high }) => low >= 0 && low < high && high <= 1)).toBe(true);
    const inside = band.filter(
      ({ low, high }, i) => low <= curve[i].growing && curve[i].growing <= high,
    );
    expect(inside.length / band.length).toBeGreaterThan(0.95);
  });
});
