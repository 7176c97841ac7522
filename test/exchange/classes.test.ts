import { describe, expect, test } from 'vitest';
import { codes, covers, questions, read, rowProblems, surveys, table } from './support.ts';

const AREA = { areaM2: 100 };
const series = (header, ...cells) =>
  table(`Site,Date,${header}`, ...cells.map((cell, at) => `A,2024-06-1${at},${cell}`));

describe('cover classes', () => {
  test.each([
    ['Cover class', '1', '3'],
    ['Daubenmire', '2', '6'],
    ['BB cover', '1', '3'],
    ['Cover (0-5)', '0', '3'],
    ['Cover % (Braun-Blanquet)', '1', '3'],
    ['被度階級', '1', '3'],
    ['被度', '+', '3'],
    ['Deckung (Br.-Bl.)', 'r', '2a'],
    ['Cover (Tansley)', '1', '3'],
  ])('%s is asked about, whatever unit is given', (header, ...cells) => {
    expect(questions(series(header, ...cells), { ...AREA, unit: 'percent' })).toEqual([
      'whichScale',
    ]);
  });

  test('a title may name them, and middles or small percentages are no classes', () => {
    expect(questions(`Braun-Blanquet survey\n${series('Cover', 1, 3)}`, AREA)).toEqual([
      'whichScale',
    ]);
    expect(covers(series('Cover % (Daubenmire)', 2.5, 37.5), AREA)).toEqual([2.5, 37.5]);
    expect(covers(series('Cover (%)', 1, 3, 5), AREA)).toEqual([1, 3, 5]);
    expect(
      covers(series('Cover class', 1, 3), { ...AREA, scale: 'none', unit: 'percent' }),
    ).toEqual([1, 3]);
  });

  test('each is read as its middle', () => {
    const file = series('Cover class', 0, 1, 2, 3, 4, 5);
    expect(covers(file, { ...AREA, scale: 'braun-blanquet' })).toEqual([
      0, 2.5, 15, 37.5, 62.5, 87.5,
    ]);
    expect(covers(series('Cover class', 5, 6), { ...AREA, scale: 'daubenmire' })).toEqual([
      85, 97.5,
    ]);
    expect(covers(series('Cover class', 'D', 'r'), { ...AREA, scale: { d: 80, R: 2 } })).toEqual([
      80, 2,
    ]);
    expect(rowProblems(series('Cover class', 6), { ...AREA, scale: 'braun-blanquet' })).toEqual([
      '2 notInScale',
    ]);
  });

  test('species are summed after their classes are read', () => {
    const file = table('Site,Date,Species,Cover class', '@,Milfoil,3', '@,Chara,+');
    expect(covers(file, { ...AREA, species: ['*'], scale: 'braun-blanquet' })).toEqual([38]);
  });
});

describe('points', () => {
  const points = (header, ...cells) =>
    table(`Site,Date,Point,${header}`, ...cells.map((cell, at) => `@,${at + 1},${cell}`));

  test.each([
    points('Plants present', 'Y', 'N', 'yes', '', 'Y'),
    points('Presence', 1, 0, 1, 'NA', 1),
    points('Total rake fullness', 3, 0, 1, 'too deep', 2),
    points('Sampled,Rake', 'Y,1', 'Y,', 'Y,2', 'N,0', 'Y,1'),
  ])('the share of sampled points with plants: %j', (file) => {
    expect(questions(file, AREA)).toEqual(['whichScale']);
    expect(covers(file, { ...AREA, scale: 'presence' })).toEqual([75]);
    expect(codes(read(file, { ...AREA, scale: 'presence' }).notices)).toEqual(
      expect.arrayContaining(['unsampledPoints', 'frequencyIsNotCover']),
    );
  });

  test('a rake scale is averaged over the points', () => {
    const file = points('Rake', 0, 1, 5, '');
    expect(covers(file, { ...AREA, scale: 'rake5' })[0]).toBeCloseTo((0 + 10 + 90) / 3, 8);
    expect(covers(file, { ...AREA, scale: { 1: 20, 5: 100 } })).toEqual([40]);
  });

  test('a point has plants if any species is there', () => {
    const file = table('Lake,Date,Point,Milfoil,Chara', '@,1,1,1', '@,2,0,0', '@,3,,1', '@,4,0,');
    expect(covers(file, { ...AREA, species: ['*'], scale: 'presence' })).toEqual([50]);
  });

  test('counts of points are a frequency too', () => {
    const file = table('Site,Date,Points with plants,Points sampled', '@,12,48');
    expect(covers(file, AREA)).toEqual([25]);
    expect(codes(read(file, AREA).notices)).toEqual(['frequencyIsNotCover']);
  });
});

describe('shares and percentages', () => {
  test('the user outranks a percent header where the numbers allow it', () => {
    expect(covers(series('被度(%)', 0.5, 1), { ...AREA, unit: 'share' })).toEqual([50, 100]);
    expect(covers(series('Cover (%)', 5, 40), { ...AREA, unit: 'share' })).toEqual([5, 40]);
    expect(covers(series('Cover fraction', 5, 40), { ...AREA, unit: 'percent' })).toEqual([5, 40]);
    expect(
      covers(series('Cover (m2)', 50), { areaM2: 200, unit: 'percent', unitOverHeader: true }),
    ).toEqual([100]);
  });

  test('numbers like shares are asked about, and traces are only mentioned', () => {
    expect(questions(series('Cover (%)', 0.15, 0.8), AREA)).toEqual(['percentOrShare']);
    expect(covers(series('Cover (%)', 0.15, 0.8), { ...AREA, unit: 'percent' })).toEqual([
      0.15, 0.8,
    ]);
    expect(codes(read(series('Cover (%)', 0.1, 0.5, 1), AREA).notices)).toEqual([
      'smallPercentages',
    ]);
  });
});

describe('stand-ins', () => {
  const LARGE = { areaM2: 20_000 };

  test.each(['none', 'None', 'nil', 'absent', 'なし', 'keine'])(
    '%s is asked about, or is 0',
    (word) => {
      const file = series('Cover (%)', 5, word);
      expect(questions(file, AREA)).toEqual(['noneOrMissing']);
      expect(covers(file, { ...AREA, blanksAreZero: true })).toEqual([5, 0]);
      expect(covers(file, { ...AREA, readAs: { [word]: null } })).toEqual([5]);
    },
  );

  test.each(['999', '9999', '999.9', '99999', '-999', '-99'])('%s is asked about', (code) => {
    const file = series('Growing (m2)', 120, code, 340);
    expect(questions(file, LARGE)).toEqual(['missingCode']);
    expect(covers(file, { ...LARGE, readAs: { [code]: null } })).toEqual([120, 340]);
  });

  test('nines among their like, a sudden bloom and Python’s None are not', () => {
    expect(covers(series('Growing (m2)', 850, 999, 40), LARGE)).toEqual([850, 999, 40]);
    expect(covers(series('Growing (m2)', 200, 999, 4000), LARGE)).toEqual([200, 999, 4000]);
    expect(covers(series('Growing (m2)', 2, 3, 9800), LARGE)).toEqual([2, 3, 9800]);
    expect(covers(series('Growing (%)', 2, 99, 99.9), AREA)).toEqual([2, 99, 99.9]);
    expect(covers(series('Growing (m2),Drifting (m2)', '5,None'), AREA)).toEqual([5]);
  });

  test('any text can be given a number', () => {
    expect(
      covers(series('Cover (%)', 'trace', '<1'), { ...AREA, readAs: { Trace: 0.1, '<1': 0.5 } }),
    ).toEqual([0.1, 0.5]);
  });
});

describe('strip areas', () => {
  const areaOf = (file, choices = {}) =>
    surveys(file, choices).map((survey) => Number(survey.split(' ')[2]));

  test.each([
    ['Area (a)', 1200],
    ['Plot size (ares)', 1200],
    ['Fläche (Ar)', 1200],
    ['調査面積（アール）', 1200],
    ['Area (sq yd)', 10.03352832],
    ['area_yd2', 10.03352832],
    ['Strip area (yd²)', 10.03352832],
    ['Area (m?)', 12],
  ])('%s', (header, m2) => {
    expect(areaOf(series(`${header},Cover (%)`, '12,30'))).toEqual([m2]);
  });

  test('an unknown unit is asked about', () => {
    const file = series('Area (rai),Cover (%)', '12,30');
    expect(questions(file)).toEqual(['whichAreaUnit']);
    expect(areaOf(file, { areaUnit: 'ha' })).toEqual([120_000]);
  });

  test.each([
    '-,-,ha,%',
    'n/a,n/a,(ha),(%)',
    'units,,ha,%',
    'text,yyyy-mm-dd,ha,percent',
    '—,—,ha,%',
  ])('a row of units: %s', (units) => {
    expect(surveys(table('Site,Date,Area,Cover', units, '@,2,50'), AREA)).toEqual([
      'A 2024-06-14 20000 10000 null',
    ]);
  });

  test('a row of units may give ares, or nothing under a header that has its unit', () => {
    expect(areaOf(table('Site,Date,Area,Cover', '-,-,a,%', '@,2,50'), AREA)).toEqual([200]);
    expect(
      areaOf(table('Site,Date,Area (m2),Cover', 'text,date,number,%', '@,2,50'), AREA),
    ).toEqual([2]);
  });

  test('one station’s area goes to that station alone', () => {
    const file = table('Site,Date,Cover (%)', '@,1', 'B,2024-06-14,1', 'C,2024-06-14,1');
    const lake = { stations: [{ name: 'A', areaM2: 480 }] };
    expect(read(file, { areas: { B: 50 } }, lake)).toMatchObject({
      questions: [{ code: 'whichArea', station: 'C' }],
      stationsWithoutArea: ['B', 'C'],
    });
    expect(covers(file, { areas: { B: 50, c: 70 } }, lake)).toEqual([4.8, 0.5, 0.7]);
  });
});
