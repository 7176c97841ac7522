// Expected values: Yoshioka, Tsujimura, Aranishi and Tanaka (arXiv 2306.01998), Tables 1, B1 and B3.
import { describe, expect, it } from 'vitest';
import { calibrate } from '../../core/calibration/index.ts';
import { timelineOf } from '../../core/calibration/history/timeline.ts';
import { advanceByEuler, trace } from '../../core/calibration/history/trace.ts';
import type { Growth } from '../../core/model/parameters.ts';
import { SHINJI_STATIONS } from '../../core/model/shinji.ts';
import { checkOf, findingOf } from './support/checks.ts';
import { SHINJI, squaredErrorFromFirst } from './support/stations.ts';

const TABLE_B3 = [
  [0.0042, 0.0162, 0.0296, 0.0517, 0.0675, 0.0827],
  [0, 0.041, 0.0684, 0.0943, 0.1009, 0.1044],
  [0, 0.2453, 0.2546, 0.142, 0.6764, 0],
  [0, 0.014, 0.0349, 0.0816, 0.1299, 0.1883],
  [0, 0.0257, 0.0613, 0.1278, 0.1701, 0.1999],
  [0, 0.0331, 0.0971, 0.2343, 0.2409, 0.2393],
  [0, 0.0048, 0.0322, 0.2504, 0.7005, 0],
];
const GAPS = [28, 28, 42, 26, 23];
/** Table 1's parameters, integrated exactly. */
const TABLE_1_ERRORS = [0.0588, 0.0091, 0.5206, 0.0416, 0.0149, 0.1167, 0.4456];
const STATIONS = [1, 2, 3, 4, 5, 6, 7];

const squaredError = (station: number, path: number[]) =>
  SHINJI[station - 1].surveys.reduce(
    (total, { growing }, i) => total + (growing - path[i]) ** 2,
    0,
  );

/** The study's (68), as printed. */
function eulerPath({ r, d, alpha, Q }: Growth, start: number) {
  const path = [start];
  for (const gap of GAPS) {
    const x = path[path.length - 1];
    path.push(Math.max(0, x + gap * (r * x * (1 - x / Q) - d * x + alpha * Math.max(Q - x, 0))));
  }
  return path;
}

describe('the published method', () => {
  const results = SHINJI.map((history) => calibrate(history, { method: 'published' }));

  it.each(STATIONS)('reproduces Table B3 from Table 1 at station %i', (station) => {
    const { growth } = SHINJI_STATIONS[station - 1];
    const history = SHINJI[station - 1];
    // The table was computed with r x (Q - x). At station 3 the steps magnify Table 1's rounding.
    const asComputed = { ...growth, r: growth.r * growth.Q };
    const start = { x1: history.surveys[0].growing, x2: 0 };
    const growing = trace(advanceByEuler, asComputed, timelineOf(history, false), start).map(
      ({ x1 }) => x1,
    );
    const worst = Math.max(
      ...growing.map((cover, i) => Math.abs(cover - TABLE_B3[station - 1][i])),
    );
    expect(worst).toBeLessThan(station === 3 ? 0.051 : 0.0014);
  });

  it.each(STATIONS)(
    'fits station %i at least as well as Table B3, and warns of its steps',
    (station) => {
      const history = SHINJI[station - 1];
      const result = results[station - 1];
      const error = squaredError(station, eulerPath(result.growth, history.surveys[0].growing));
      expect(error).toBeLessThanOrEqual(squaredError(station, TABLE_B3[station - 1]));
      expect(result.squaredError).toBeCloseTo(error, 6);
      expect(result).toMatchObject({ draws: [], intervals: null });
      expect(findingOf(result, 'steps')).toMatchObject({ code: 'stepsTooLong', longestGap: 42 });
    },
  );

  it('says when few starts find its best fit, and when its search does not settle', () => {
    expect(findingOf(results[1], 'starts')?.code).toBe('startsDiffer');
    expect(findingOf(results[6], 'converged')).toEqual({ code: 'searchUnsettled' });
  });
});

describe('the default method', () => {
  const results = SHINJI.map((history) => calibrate(history, { method: 'exact' }));
  const fromFirst = results.map(({ growth }, i) => squaredErrorFromFirst(SHINJI[i], growth));

  it.each([
    ['as it reports them', results.map((result) => result.squaredError)],
    ['from the first survey', fromFirst],
  ])('has squared errors well under Table 1’s, %s', (_, errors) => {
    expect(errors.reduce((a, b) => a + b)).toBeLessThanOrEqual(0.76);
    errors.forEach((error, i) => expect(error).toBeLessThanOrEqual(1.05 * TABLE_1_ERRORS[i]));
  });

  it('settles everywhere, and asks for drifting plants to be recorded', () => {
    for (const result of results) {
      expect(checkOf(result, 'converged')?.status).toBe('pass');
      expect(checkOf(result, 'starts')?.status).toBe('pass');
      expect(findingOf(result, 'identified')?.code).toBe('needsDrifting');
    }
  });

  it('says that station 7 is fitted loosely, and station 6 forecast no better than by its last survey', () => {
    expect(findingOf(results[6], 'noise')?.code).toBe('looseFit');
    expect(findingOf(results[5], 'hindcast')?.code).toBe('noBetterThanLastSurvey');
    expect(findingOf(results[6], 'hindcast')).toMatchObject({
      forecasts: 3,
      lastSurveyError: expect.closeTo((115 + 214 + 332) / 3 / 480, 10),
    });
  });
});
