import { expect, test } from 'vitest';
import { codes, questions, read, rowProblems, table, workbook } from './support.ts';

const lake = { stations: [{ name: 'A', areaM2: 400 }] };
const storms = (file, choices = {}, more = {}) =>
  read(file, choices, { ...lake, ...more }).storms.map(({ station, date, note }) => [
    station,
    date,
    note,
  ]);

test.each([
  [
    'Site,Date,Area cut (m2),Collected (m2),Crew hours,Wet weight (t),Cost,Method',
    '@,100,20,2.5,1.2,"$9,000",boat',
  ],
  [
    'Station,Harvest date,Harvested (%),Drifting collected (%),Hours,Harvest (kg),Cost,Equipment',
    '@,25,5,2.5,1200,9000,boat',
  ],
  [
    '地点,作業日,刈取面積(㎡),回収面積(㎡),作業時間,湿重量(kg),費用,方法',
    '@,100,20,2.5,1200,9000円,boat',
  ],
])('a harvest log: %s', (header, row) => {
  const reading = read(table(header, row), {}, lake);
  expect([reading.records, reading.surveys, reading.questions]).toEqual(['harvests', [], []]);
  expect(reading.harvests).toMatchObject([
    {
      station: 'A',
      date: '2024-06-14',
      areaM2: 400,
      cutM2: 100,
      collectedM2: 20,
      crewHours: 2.5,
      wetWeightKg: 1200,
      cost: 9000,
      method: 'boat',
    },
  ]);
});

test('a harvest is checked as a survey is', () => {
  expect(questions(table('Site,Date,Cut', '@,5'), { areaM2: 400 })).toEqual(['whichUnit']);
  expect(rowProblems(table('Site,Date,Cut (m2)', '@,500', 'Total,,500'), { areaM2: 400 })).toEqual([
    '2 moreThanStrip',
  ]);
});

test('a sheet of both is read as surveys, or as harvests when asked', () => {
  const file = table('Site,Date,Cover (m2),Cut (m2)', '@,300,100', 'A,2024-07-01,250,');
  expect(read(file, {}, lake)).toMatchObject({ surveys: [{}, {}], harvests: [] });
  const reading = read(file, { records: 'harvests' }, lake);
  expect(reading).toMatchObject({ surveys: [], harvests: [{ cutM2: 100, collectedM2: 0 }] });
  expect(codes(reading.notices)).toContain('nothingRemoved');
  const remembered = { [reading.layoutKey]: reading.toRemember };
  expect(read(file, {}, { ...lake, remembered }).surveys).toHaveLength(2);
});

test('a storm with no station struck the whole lake', () => {
  const file = table(
    'Storm date,Station,Note',
    '2024-08-30,A,gale',
    '2024-09-02,,',
    '2024-09-09,All stations,',
    '2024-09-20',
  );
  expect(storms(file)).toEqual([
    ['A', '2024-08-30', 'gale'],
    [null, '2024-09-02', ''],
    [null, '2024-09-09', ''],
    [null, '2024-09-20', ''],
  ]);
});

test('a header, a name or the user says that the rows are storms', () => {
  const [file, right] = [
    table('Date,Note', '2024-08-30,Shanshan'),
    [[null, '2024-08-30', 'Shanshan']],
  ];
  expect(storms(table('日付,台風', '2024-08-30,Shanshan'))).toEqual(right);
  expect(storms(file, {}, { fileName: 'storms 2024.csv' })).toEqual(right);
  expect(storms(file, { records: 'storms' })).toEqual(right);
  expect(storms(file)).toEqual([]);
});

test('the kind that is asked for picks its sheet', () => {
  const file = workbook({
    Cover: [
      ['Site', 'Date', 'Cover (m2)'],
      ['A', '2024-06-01', 300],
    ],
    Work: [
      ['Site', 'Date', 'Cut (m2)'],
      ['A', '2024-06-02', 100],
    ],
  });
  expect(read(file, { records: 'harvests' }, lake).harvests).toMatchObject([{ cutM2: 100 }]);
});
