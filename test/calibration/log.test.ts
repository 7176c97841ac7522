import { describe, expect, it } from 'vitest';
import { dieBack, impliedRates } from '../../core/calibration/index.ts';
import { seededRandom } from '../../core/model/random.ts';
import { SHINJI_DATES } from '../../core/model/shinji.ts';
import { historyOf, SHINJI, simulate } from './support/stations.ts';

describe('dieBack', () => {
  // Every four weeks from 1 April: the peak is on 22 July.
  const dying = [0, 0.05, 0.2, 0.5, 0.6, 0.2];
  const lasting = [0, 0.05, 0.2, 0.5, 0.6, 0.6];
  const monthly = (...seasons: number[][]) => historyOf(seasons, 28);

  it('dates the sample’s die-backs from their peaks', () => {
    const august = { month: 8, day: 23 };
    expect(SHINJI.map(dieBack)).toEqual([
      { month: 6, day: 16 },
      august,
      august,
      null,
      august,
      august,
      august,
    ]);
  });

  it('is not fooled by a logged harvest or storm, unless the harvest was too small', () => {
    const cutting = (cut: number) => ({
      ...monthly(dying),
      harvests: [{ date: '2001-07-22', cut, collected: 0 }],
    });
    expect(dieBack(cutting(0.35))).toBeNull();
    expect(dieBack(cutting(0.05))).toEqual({ month: 7, day: 22 });
    expect(dieBack({ ...monthly(dying), storms: ['2001-08-01'] })).toBeNull();
  });

  it('ignores a steady decline, which the model can follow, and a single slip', () => {
    expect(dieBack(monthly([0.8, 0.5, 0.3, 0.2, 0.1]))).toBeNull();
    expect(dieBack(monthly([0, 0.2, 0.6, 0.06, 0.58, 0.57]))).toBeNull();
    expect(dieBack(monthly())).toBeNull();
  });

  it('asks for a habit, among the seasons that were watched so late', () => {
    expect(dieBack(monthly(dying, lasting, lasting, lasting))).toBeNull();
    const short = lasting.slice(0, 4);
    expect(dieBack(monthly(dying, short, short, short))).toEqual({ month: 7, day: 22 });
  });

  it('follows a season across the new year', () => {
    const history = { ...historyOf([[0, 0.1, 0.3, 0.5, 0.6, 0.7, 0.2]], 56), seasonStartMonth: 4 };
    expect(dieBack(history)).toEqual({ month: 1, day: 6 });
  });

  it('dates a slow fall from its beginning', () => {
    const fall = [0.58, 0.5, 0.43, 0.36, 0.29, 0.22, 0.15];
    const history = historyOf([[0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.6, ...fall]], 7);
    expect(dieBack(history)).toEqual({ month: 5, day: 27 });
  });

  it('seldom mistakes noise for a die-back', () => {
    const growth = { r: 0.15, d: 0.1, alpha: 0.002, Q: 0.9 };
    const noisy = Array.from(
      { length: 50 },
      (_, seed) => simulate(growth, { seasons: 1, error: () => 0.05 }, seededRandom(seed)).history,
    );
    expect(noisy.filter(dieBack).length).toBeLessThanOrEqual(2);
  });
});

describe('impliedRates', () => {
  const log = { surveyDates: SHINJI_DATES, harvestDates: [], stormDates: [] };

  it('counts return visits over the days watched', () => {
    expect(impliedRates([log], 1)).toEqual({
      storms: null,
      visits: { rate: 5 / 147, count: 5, days: 147, stations: 1 },
    });
  });

  it('leaves out the winter, and storms that nobody was there for', () => {
    const surveyDates = [...SHINJI_DATES, '2023-05-01', '2023-05-31'];
    const stormDates = ['2022-07-01', '2022-07-01', '2022-12-01', '2023-05-10'];
    const { storms, visits } = impliedRates([{ ...log, surveyDates, stormDates }], 1);
    expect(storms).toMatchObject({ rate: 2 / 177, count: 2, days: 177 });
    expect(visits).toMatchObject({ count: 6, days: 177 });
  });

  it('takes a survey, its replicates and the harvest that follows as one visit', () => {
    const busy = {
      ...log,
      surveyDates: [...SHINJI_DATES, ...SHINJI_DATES],
      harvestDates: ['2022-06-17', '2022-07-10'],
    };
    expect(impliedRates([busy], 1).visits?.count).toBe(6);
  });

  it('gives the rate at one station, however many there are', () => {
    const stormy = { ...log, stormDates: ['2022-07-01'] };
    const unwatched = { ...stormy, surveyDates: [] };
    expect(impliedRates([stormy, stormy, unwatched], 1).storms).toEqual({
      rate: 1 / 147,
      count: 2,
      days: 294,
      stations: 2,
    });
  });

  it('offers nothing from too little', () => {
    const brief = { ...log, surveyDates: SHINJI_DATES.slice(0, 2), stormDates: ['2022-05-01'] };
    expect(impliedRates([brief, brief, brief], 1)).toEqual({ storms: null, visits: null });
    expect(impliedRates([], 1)).toEqual({ storms: null, visits: null });
  });
});
