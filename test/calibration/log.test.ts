import { describe, expect, it } from 'vitest';
import { impliedRates } from '../../core/calibration/index.ts';
import { SHINJI_DATES } from '../../core/model/shinji.ts';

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
