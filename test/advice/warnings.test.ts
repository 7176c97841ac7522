import { describe, expect, test } from 'vitest';
import { adviceWarnings } from '../../core/advice/index.ts';
import { STUDY_SETTINGS } from '../../core/model/parameters.ts';
import { SHINJI_DATES, SHINJI_STATIONS } from '../../core/model/shinji.ts';

const surveysOn = (...dates) =>
  dates.map((date, i) => ({ date, growing: 0.1 * (i + 1), drifting: 0 }));

/** The warnings of a station with nothing wrong but `changes`. */
function warnings({ history, ...changes } = {}) {
  return adviceWarnings({
    today: '2023-07-05',
    surveyDate: '2023-07-01',
    driftingMeasured: true,
    driftingThreshold: null,
    method: 'exact',
    outOfDate: false,
    fittedSurveys: null,
    checks: [{ name: 'data', status: 'pass' }],
    history: {
      surveys: surveysOn('2023-05-01', '2023-07-01'),
      harvests: [],
      storms: [],
      seasonStartMonth: 1,
      ...history,
    },
    settings: { ...STUDY_SETTINGS, c1: 3 },
    ...changes,
  });
}
const brief = (changes) => warnings(changes).map(({ code, severity }) => `${code} ${severity}`);
const harvest = (date, cut = 0.25) => ({ date, cut, collected: 0 });
const failed = (...names) => names.map((name) => ({ name, status: 'warn' }));

test.each([
  [{}, []],
  [{ today: '2023-07-15' }, []],
  [{ today: '2023-07-16' }, ['oldSurvey low']],
  [{ surveyDate: '2023-05-01' }, ['oldSurvey high']],
  [{ today: '2023-06-30' }, ['surveyInFuture high']],
  [{ history: { harvests: [harvest('2023-07-01')] } }, ['harvestSinceSurvey high']],
  [{ history: { harvests: [harvest('2023-06-30'), harvest('2023-07-06')] } }, []],
  [{ history: { harvests: [harvest('2023-07-02', 0)] } }, []],
  [{ history: { storms: ['2023-07-05'] } }, ['stormSinceSurvey high']],
  [{ history: { storms: ['2023-06-30', '2023-07-06'] } }, []],
  [{ surveyDate: null, history: { harvests: [harvest('2023-07-02')] } }, []],
  [{ driftingMeasured: false }, ['driftingNotMeasured low']],
  [
    { driftingMeasured: false, driftingThreshold: { collectFrom: 0.3, cutChanges: null } },
    ['driftingNotMeasured low'],
  ],
  [
    {
      driftingMeasured: false,
      driftingThreshold: { collectFrom: null, cutChanges: { from: 0.04, cut: 0 } },
    },
    ['driftingNotMeasured high'],
  ],
  [{ method: 'default', outOfDate: true }, ['defaultParameters high']],
  [{ method: 'study', outOfDate: true }, ['publishedParameters low']],
  [{ method: 'published', checks: failed('steps') }, ['publishedParameters low']],
  [{ method: 'typed' }, []],
  [{ outOfDate: true }, ['parametersOutOfDate low']],
  [{ checks: failed('hindcast') }, ['failedChecks low']],
  [{ checks: failed('hindcast', 'converged') }, ['failedChecks high']],
  [{ checks: [{ name: 'data', status: 'tooFewData' }] }, ['failedChecks high']],
  [{ checks: [{ name: 'hindcast', status: 'tooFewData' }] }, []],
  [{ settings: STUDY_SETTINGS }, ['demonstrationSettings low']],
])('%j warns of %j', (changes, expected) => {
  expect(brief(changes)).toEqual(expected);
});

test('of an old survey, a storm and harvests, only the harvests are told', () => {
  const history = {
    harvests: [harvest('2023-05-02'), harvest('2023-06-03')],
    storms: ['2023-06-10'],
  };
  expect(warnings({ surveyDate: '2023-05-01', history })).toEqual([
    {
      code: 'harvestSinceSurvey',
      severity: 'high',
      surveyDate: '2023-05-01',
      date: '2023-06-03',
      removed: 0.5,
    },
  ]);
});

test('the gravest come first', () => {
  expect(brief({ today: '2023-07-20', settings: STUDY_SETTINGS, method: 'default' })).toEqual([
    'defaultParameters high',
    'oldSurvey low',
    'demonstrationSettings low',
  ]);
});

describe('the time of year', () => {
  const on = (today, history, more) => brief({ today, surveyDate: null, history, ...more });

  test('outside the months surveyed', () => {
    expect(on('2024-06-15')).toEqual([]);
    expect(on('2024-08-01')).toEqual(['outsideSurveyedMonths low']);
    expect(on('2024-02-01')).toEqual(['outsideSurveyedMonths high']);
    expect(on('2024-02-01', { surveys: [] })).toEqual([]);
  });

  test('a southern season runs across the new year', () => {
    const history = { surveys: surveysOn('2022-11-01', '2023-02-01'), seasonStartMonth: 7 };
    expect(on('2024-01-10', history)).toEqual([]);
    expect(warnings({ surveyDate: null, history })).toMatchObject([
      { firstMonth: 11, lastMonth: 2 },
    ]);
  });

  test('Station 7 dies back after 23 August, which is said once', () => {
    const surveys = SHINJI_DATES.map((date, i) => ({
      date,
      growing: SHINJI_STATIONS[6].growingM2[i] / 480,
      drifting: null,
    }));
    const checks = failed('dieBack');
    expect(on('2023-08-22', { surveys }, { checks })).toEqual(['failedChecks low']);
    expect(on('2023-08-23', { surveys }, { checks })).toEqual(['dieBack high']);
    expect(on('2023-12-01', { surveys })).toEqual(['dieBack high']);
    expect(on('2024-01-01', { surveys })).toEqual(['outsideSurveyedMonths high']);
  });
});

test('a survey vouches for its month only once it has been fitted', () => {
  const surveys = surveysOn('2023-05-01', '2023-07-01', '2024-02-01', '2024-02-08');
  const fittedTo = (count) =>
    brief({
      today: '2024-02-08',
      surveyDate: '2024-02-08',
      history: { surveys },
      outOfDate: count < surveys.length,
      fittedSurveys: surveys.slice(0, count),
    });
  expect(fittedTo(2)).toEqual(['outsideSurveyedMonths high', 'parametersOutOfDate low']);
  expect(fittedTo(3)).toEqual(['parametersOutOfDate low']);
  expect(fittedTo(4)).toEqual([]);
});
