import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../core/model/random.ts';
import { gainCurve, planRound } from '../../core/plan/index.ts';
import { roundOrder } from '../../core/plan/round-order.ts';
import { WORDS } from '../../core/present/catalogue.ts';
import {
  describeGain,
  describeLeftOut,
  describePlan,
  describeRestrictions,
} from '../../core/present/describe/plan.ts';
import { metresBetween } from '../../core/records/positions.ts';
import { hours, lakeDay, station } from './support/made-up.ts';

// Unless told otherwise, a station has 6,000 m² to cut, which takes 12 hours.
const allOrNothing = (x) => (x > 0 ? 1 : 0);
const hoursAt = ({ stops }) =>
  Object.fromEntries(stops.map((stop) => [stop.station, Math.round(stop.hours)]));
const reasons = ({ leftOut }) =>
  Object.fromEntries(leftOut.map(({ station, why }) => [station, why]));

describe('the plan', () => {
  test('with no limit, or an ample one, is each station’s own advice, totalled', () => {
    const day = lakeDay([
      station('A', { setUp: 1 }),
      station('B', { cover: { x1: 0.5, x2: 0.1 }, advised: { u1: 0.2, u2: 0.1 } }),
    ]);
    for (const limit of [null, 19.001, 1e9]) {
      const plan = planRound(day, hours(limit));
      expect(plan.stops.map(({ removal }) => removal)).toEqual([
        { u1: 0.6, u2: 0 },
        { u1: 0.2, u2: 0.1 },
      ]);
      const totals = {
        cutM2: 8000,
        collectM2: 1000,
        areaM2: 9000,
        hours: 19,
        tonnes: 27,
        money: 2000,
      };
      for (const [name, total] of Object.entries(totals))
        expect(plan.totals[name]).toBeCloseTo(total, 8);
      expect(plan).toMatchObject({ gainShare: 1, withMore: null });
    }
  });

  test('puts a large job before a small one that gains more on its strip', () => {
    const marina = station('Marina', { areaM2: 20, setUp: 1, harm: (x) => 5 * x });
    const plan = planRound(lakeDay([marina, station('Bay')]), hours(6));
    expect(hoursAt(plan)).toEqual({ Bay: 6 });
    expect(plan.stops[0].shortOf).toBe('limit');
    expect(describeLeftOut(WORDS.en, plan, plan.leftOut[0], '')).toBe(
      'Other work gains more (needs 1 hour)',
    );
  });

  test('fits a job that takes exactly the hours, and never half-clears a bed that must be cleared', () => {
    const day = lakeDay([station('A', { harm: allOrNothing })]);
    expect(hoursAt(planRound(day, hours(12)))).toEqual({ A: 12 });
    for (const limit of [11.99, 0])
      expect(reasons(planRound(day, hours(limit)))).toEqual({ A: 'limit' });
  });

  test('follows priority, forcing and keeping out', () => {
    const day = lakeDay([
      station('A'),
      station('B', { priority: 2 }),
      station('C', { priority: 0.5 }),
    ]);
    expect(hoursAt(planRound(day, hours(15)))).toEqual({ B: 12, A: 3 });
    expect(hoursAt(planRound(day, hours(15, { forcedIds: ['C'] })))).toEqual({ C: 12, B: 3 });
    expect(hoursAt(planRound(day, hours(5, { forcedIds: ['C'] })))).toEqual({ C: 5 });
    const without = planRound(day, hours(15, { keptOutIds: ['B'] }));
    expect(hoursAt(without)).toEqual({ A: 12, C: 3 });
    expect(reasons(without)).toEqual({ B: 'keptOut' });
  });

  test('brings a station that is forced in against its advice to the target, within the limit', () => {
    const idle = { verdict: 'nothing', advised: { u1: 0, u2: 0 }, price: 9 };
    const day = lakeDay([station('A', { ...idle, cover: { x1: 0.6, x2: 0.05 } })]);
    const [stop] = planRound(day, hours(null, { forcedIds: ['A'] })).stops;
    expect(stop).toMatchObject({ forced: true, cutM2: 3500, collectM2: 500 });
    const { totals } = planRound(day, hours(3, { forcedIds: ['A'] }));
    expect(totals.hours).toBeLessThanOrEqual(3);
    expect(totals.hours).toBeCloseTo(3);
  });

  test('says why each station is left out, and never works a closed one', () => {
    const closed = { reason: 'spawning', until: '2024-07-15' };
    const verdicts = ['nothing', 'done', 'surveyFirst', 'capped'];
    const day = lakeDay(
      [
        ...verdicts.map((verdict) => station(verdict, { verdict })),
        station('shut', { verdict: 'closed', closed }),
      ],
      {
        unadvised: [
          { stationId: 'new', station: 'new', position: null, problem: { code: 'noSurvey' } },
        ],
      },
    );
    const plan = planRound(day, hours(8, { forcedIds: ['shut'] }));
    expect(plan.stops).toEqual([]);
    expect(reasons(plan)).toEqual({
      nothing: 'nothing',
      done: 'done',
      surveyFirst: 'surveyFirst',
      capped: 'cap',
      shut: 'closed',
      new: 'noSurvey',
    });
    expect(describeRestrictions(WORDS.en, plan)).toContain('this day’s work only');
  });

  test('shares the cap between stations, and lets collecting go on past it', () => {
    const day = lakeDay(
      [station('A', { cover: { x1: 0.6, x2: 0.1 } }), station('B', { priority: 2 })],
      { capLeftM2: 6000 },
    );
    const plan = planRound(day, hours(null));
    expect(plan.stops).toMatchObject([
      { cutM2: 0, collectM2: 1000, shortOf: 'cap' },
      { cutM2: 6000, shortOf: null },
    ]);
  });

  test('asks for a missing rate only where there is work to measure', () => {
    const day = lakeDay([
      station('A', { rate: null }),
      station('B', { rate: null, verdict: 'nothing' }),
      station('C'),
    ]);
    expect(() => planRound(day, hours(8))).toThrow('"rateMissing","unit":"hours","stations":["A"]');
    expect(planRound(day, hours(null)).totals).toMatchObject({ hours: null, cutM2: 12_000 });
    expect(hoursAt(planRound(day, hours(8, { keptOutIds: ['A'] })))).toEqual({ C: 8 });
  });
});

test('gain against hours steps up where a whole bed fits, and is worded as a share', () => {
  const day = lakeDay([
    station('A', { harm: allOrNothing, price: 0, priority: 3 }),
    station('B', { harm: allOrNothing, price: 0 }),
  ]);
  for (const { amount, share } of gainCurve(day, hours(null), { unit: 'hours', amount: 24 })) {
    expect(share).toBeCloseTo(amount < 12 ? 0 : amount < 24 ? 0.75 : 1);
  }
  const said = (limit) => {
    const plan = planRound(day, hours(limit));
    return `${describePlan(WORDS.en, plan)} ${describeGain(WORDS.en, plan, '€')}`;
  };
  expect(said(16)).toBe(
    'Send the crew to A. This brings 75% of the possible gain. One more crew day (8 hours) would make it 100%.',
  );
  expect(said(6)).toBe(
    'No worthwhile work fits this limit. One more crew day (8 hours) would make it 75%.',
  );
});

test('a survey is asked for where it could change the work, not wherever cover is unsure', () => {
  // Cutting pays above a cover of 0.5 here, and only down to it.
  const unsure = (name, covers, more = {}) => {
    const x1 = covers[2];
    return station(name, {
      harm: (x) => Math.max(0, x - 0.5),
      cover: { x1, x2: 0 },
      likelyCovers: covers.map((x1) => ({ x1, x2: 0 })),
      advised: { u1: Math.max(0, x1 - 0.5), u2: 0 },
      verdict: x1 > 0.5 ? 'work' : 'nothing',
      ...more,
    });
  };
  const onTheEdge = [0.3, 0.4, 0.48, 0.65, 0.8];
  const day = lakeDay([
    unsure('sparse', [0, 0.1, 0.2, 0.3, 0.45]),
    unsure('maybe', [0.2, 0.3, 0.4, 0.45, 0.7]),
    unsure('edge', onTheEdge),
    unsure('fresh', Array(5).fill(0.9)),
    unsure('shut', onTheEdge, { verdict: 'closed', closed: { reason: '', until: null } }),
    unsure('stale', onTheEdge, { verdict: 'surveyFirst' }),
  ]);
  const listed = (wishes) =>
    planRound(day, wishes).surveyNext.map(({ station, chance }) => [station, chance]);
  expect(listed(hours(null))).toEqual([
    ['stale', null],
    ['edge', 0.4],
    ['maybe', 0.2],
  ]);

  // With the hours all needed at a far better station, no finding would earn them a place.
  day.candidates.push(station('urgent', { priority: 10 }));
  expect(listed(hours(6))).toEqual([['stale', null]]);
});

describe('the order of the round', () => {
  const lengthOf = (places) =>
    places.slice(1).reduce((sum, place, at) => sum + metresBetween(places[at], place), 0);
  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

  test('is within 1% of the shortest of every order, with a launch point and without', () => {
    const random = seededRandom(1);
    const place = () => ({ latitude: 46 + random() / 20, longitude: 7 + random() / 10 });
    for (let lake = 0; lake < 30; lake++) {
      const stops = Array.from({ length: 1 + (lake % 7) }, place);
      const launch = lake % 2 ? place() : null;
      const whole = (ordered) => lengthOf(launch ? [launch, ...ordered, launch] : ordered);
      const { order, metres } = roundOrder(stops, launch);
      expect(order.toSorted()).toEqual([...stops.keys()]);
      expect(metres).toBeCloseTo(whole(order.map((index) => stops[index])), 6);
      expect(metres).toBeLessThanOrEqual(1.01 * Math.min(...orders(stops).map(whole)));
    }
  });

  test('puts stops with no position last, and a lake with none loses only the map', () => {
    const at = (longitude) => ({ position: { latitude: 46, longitude } });
    const launch = at(7).position;
    const day = lakeDay([station('nowhere'), station('far', at(7.2)), station('near', at(7.1))], {
      launch,
    });
    const plan = planRound(day, hours(null));
    expect(plan.stops.map(({ station }) => station)).toEqual(['near', 'far', 'nowhere']);
    expect(plan.map.stations.map(({ stop }) => stop.number)).toEqual([1, 2]);
    expect(planRound(lakeDay([station('A')]), hours(null))).toMatchObject({
      map: null,
      stops: [{ station: 'A' }],
    });
  });
});
