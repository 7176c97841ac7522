import { describe, expect, test } from 'vitest';
import { codes, covers, questions, read, surveys, table } from './support.ts';

const AREA = { areaM2: 100 };
const day = (...rows) =>
  table('Site,Date,Cover (m2)', ...rows.map((row) => row.replace(',', ',2024-06-14,')));

describe('summary rows', () => {
  test.each([
    'June total,70',
    'Total June,71',
    'Lake average,35',
    'Summe Juni,70',
    '6月計,70',
    '最大,40',
    'Maximum,40',
    'Std. dev.,7.07',
    'Heron Cove subtotal,30',
    'Max,40\nSD,7',
    'Mean,35\nMin,30\nSE,5',
  ])('%j is left out', (rows) => {
    const file = day('Heron Cove,30', 'Mill Inlet,40', ...rows.split('\n'));
    expect(covers(file, AREA)).toEqual([30, 40]);
    expect(codes(read(file, AREA).notices)).toEqual(['totalRows']);
  });

  test.each(['Max', 'SE', 'N', 'Mean Creek', 'Max Bay', 'Somme', 'Marina', '水位計'])(
    '%s is a station',
    (name) => {
      expect(covers(day('Heron Cove,30', 'Mill Inlet,40', `${name},12`), AREA)).toEqual([
        30, 40, 12,
      ]);
    },
  );

  test('a lone total is the one station', () => {
    expect(covers(day('Lake total,70'), AREA)).toEqual([70]);
  });

  test('a name that could be either is asked about', () => {
    const file = day('Heron Cove,30', 'Mill Inlet,40', 'Max,40');
    expect(questions(file, AREA)).toEqual(['summaryOrStation']);
    expect(covers(file, { ...AREA, stationNames: { Max: null } })).toEqual([30, 40]);
    expect(covers(file, { ...AREA, stationNames: { Max: 'Max' } })).toEqual([30, 40, 40]);
  });

  test('a sum in an unknown language gives itself away, but one coincidence does not', () => {
    const june = day('A,30', 'B,40', 'Yhteensä,70');
    expect(covers(june, AREA)).toEqual([30, 40, 70]);
    expect(
      questions(`${june}A,2024-07-14,3\nB,2024-07-14,9\nYhteensä,2024-07-14,12\n`, AREA),
    ).toEqual(['summaryOrStation']);
  });

  test('nor is a statistic a station across the top', () => {
    expect(
      covers(table('Date,N,SE,Max,SD', '2024-06-14,1,2,2,0.7', 'Max,1,2,2,0.7'), {
        ...AREA,
        unit: 'm2',
      }),
    ).toEqual([1, 2]);
  });
});

describe('near misses', () => {
  const lake = { stations: [{ name: 'North Bay', areaM2: 480, formerNames: ['Old Quay'] }] };

  test('the known station is offered, and brings its area', () => {
    const file = day('Nort Bay,30');
    expect(read(file, {}, lake).questions).toEqual([
      { code: 'nearMiss', name: 'Nort Bay', known: ['North Bay'] },
    ]);
    expect(surveys(file, { stationNames: { 'Nort Bay': 'North Bay' } }, lake)).toEqual([
      'North Bay 2024-06-14 480 30 null',
    ]);
    expect(surveys(file, { ...AREA, newStations: true }, lake)).toEqual([
      'Nort Bay 2024-06-14 100 30 null',
    ]);
  });

  test('within a file the rarer spelling is asked about, unless both were visited on one day', () => {
    const file = table(
      'Site,Date,Cover (m2)',
      'St.1,2024-05-01,1',
      'St. 1,2024-06-01,2',
      'St. 1,2024-07-01,3',
    );
    expect(read(file, AREA).questions).toEqual([
      { code: 'nearMiss', name: 'St.1', known: ['St. 1'] },
    ]);
    expect(covers(day('Mill Bay,1', 'Milk Bay,2'), AREA)).toEqual([1, 2]);
  });

  test('a station that was merged away is read as the one that it joined', () => {
    expect(surveys(day('old quay,30'), {}, lake)).toEqual(['North Bay 2024-06-14 480 30 null']);
  });
});

describe('positions', () => {
  const file = (header, ...cells) =>
    table(`Site,Date,Cover (m2),${header}`, ...cells.map((pair) => `@,1,${pair}`));
  const placed = [{ name: 'A', position: { latitude: 35.5, longitude: 133 } }];

  test.each([
    file('Latitude,Longitude', '35.5,133'),
    file('経度,緯度', '133,北緯35度30分'),
    file('_gps_latitude,_gps_longitude', '0,0', '35.5,133'),
    file('GlobalID,x,y', 'g,133,35.5'),
  ])('%j', (text) => {
    expect(read(text, AREA).positions).toEqual(placed);
  });

  test('swapped and impossible ones are asked about', () => {
    const [swapped, impossible] = [file('lat,lon', '133,35.5'), file('lat,lon', '3929000,318000')];
    expect([swapped, impossible].flatMap((text) => questions(text, AREA))).toEqual([
      'doubtfulPositions',
      'doubtfulPositions',
    ]);
    expect(read(swapped, { ...AREA, positions: 'mend' }).positions).toEqual(placed);
    expect(read(impossible, { ...AREA, positions: 'keep' })).toMatchObject({
      positions: [],
      surveys: [{}],
    });
  });

  test('a station that has one keeps it, unasked', () => {
    const lake = { stations: [{ name: 'A', areaM2: 100, hasPosition: true }] };
    expect(read(file('lat,lon', '133,35.5'), {}, lake)).toMatchObject({
      positions: [],
      questions: [],
    });
  });
});

test.each([
  'Q1. Site,Q2. Date,Q3. Cover (%)',
  '1) Site,2) Date,3) Cover (%)',
  '1.1 Site,1.2 Date,2.1 Cover %',
  '問1 地点,問2 調査日,問3 被度(%)',
  'q1_site,q2_date,q3_cover_pct',
])('numbered headers: %s', (header) => expect(covers(table(header, '@,30'), AREA)).toEqual([30]));
