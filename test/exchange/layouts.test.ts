import { describe, expect, test } from 'vitest';
import { codes, questions, read, rowProblems, STANDARD, surveys } from './support.ts';

const AREA = { areaM2: 480 };
const M2 = { areaM2: 480, unit: 'm2' };
const GROWING = [
  'A 2024-06-01 480 1 null',
  'A 2024-07-15 480 2 null',
  'B 2024-06-01 480 3 null',
  'B 2024-07-15 480 4 null',
];
const BOTH = GROWING.map((survey, at) => survey.replace('null', String(at + 5)));

describe('headers', () => {
  test.each([
    'STATION,DATE,AREA_M2,GROWING_M2,DRIFTING_M2',
    'Station name,Survey Date,Strip area (m²),Growing plants (m²),Drifting plants (m²)',
    'siteId,dateOfSurvey,areaM2,growingM2,driftingM2',
    'Transect,Sampling date,Surveyed area [sq m],Cover (m2),Cover (drifting) m2',
    '調査地点,調査年月日,調査区面積(㎡),生育面積(㎡),流れ藻面積(㎡)',
    '地点名,日付,面積（ｍ２）,生育中の水草（ｍ２）,流れ藻（ｍ２）',
    '地　点,調 査 日,調査面積(m2),被覆面積(m2),漂流(m2)',
    'ｽﾃｰｼｮﾝ,Date 調査日,Area (m2),生育 Growing (m2),流れ藻 Drifting (m2)',
    '"Station\nID","Date\n(yyyy-mm-dd)","Area\n(m2)","Growing\n(m2)","Drifting\n(m2)"',
    'Area,Date,Plot size (m2),Growing (m2),Drift (m2)',
    'info/station,info/date,info/area_m2,cover/growing_m2,cover/drifting_m2',
    'Station,Date,Area (m2),Cover (m2),\n,,,Growing,Drifting',
    ',,,Cover (m2),\nStation,Date,Area,Growing,Drifting',
    'Station,Date,Area,Growing,Drifting\n,,m2,(m2),[m2]',
    'Station,Date,Area,Growing,Drifting\nname,yyyy-mm-dd,m2,m2,m2',
    `Lake survey,,,,\nObserver:,Kim,Date:,2024-08-01\nPeriod,2024-04-01,2024-09-30\n,,,,\n${STANDARD}`,
    `# exported 2024-08-01\n${STANDARD}`,
  ])('%s', (header) => {
    expect(surveys(`${header.trimEnd()}\nA,2024-06-01,480,1,5\n`)).toEqual([BOTH[0]]);
  });

  test('columns stand in any order, among others', () => {
    const reading = read(
      ',Notes,Depth (m),Growing (%),Growing (m2),Observer,Date,Site\n1,calm,2,50,240,Kim,2024-06-01,A\n',
      AREA,
    );
    expect(reading.surveys).toMatchObject([
      { station: 'A', growingM2: 240, observer: 'Kim', note: 'calm' },
    ]);
    expect(reading.notices).toEqual([
      { code: 'ignoredColumns', headers: ['A', 'Depth (m)', 'Growing (%)'] },
    ]);
    expect(reading.columns[4]).toEqual({
      header: 'Growing (m2)',
      field: 'growing',
      unit: 'm2',
      samples: ['240'],
    });
  });

  test('drifting cover is found under other words, but what was collected is not cover', () => {
    const file = (header) => `station,date,growing,${header}\nA,2024-06-01,1,5\n`;
    expect(surveys(file('Drifting mats'), M2)).toEqual([BOTH[0]]);
    expect(surveys(file('Drifting plants collected (m2)'), M2)).toEqual([GROWING[0]]);
  });

  test('rivals are asked about', () => {
    expect(questions('station,date,cover %,cover %\nA,2024-06-01,1,2\n', AREA)).toEqual([
      'severalColumns',
    ]);
    const nested = 'site,station,date,cover %\nNorth,1,2024-06-01,1\nSouth,1,2024-06-01,2\n';
    expect(questions(nested, AREA)).toEqual(['severalColumns']);
    expect(surveys(nested.replace('South,1', 'South,2'), AREA)).toHaveLength(2);
  });

  test('unknown headers are asked about, and can be named', () => {
    const file = 'Järvi 2024\nPaikka,Pvm,Kasvit\nA,2024-06-01,1\n';
    expect(new Set(questions(file, M2))).toEqual(new Set(['whichColumn']));
    const columns = { station: 'paikka', date: 'Pvm', growing: 'Kasvit' };
    expect(surveys(file, { ...M2, columns })).toEqual([GROWING[0]]);
    expect(questions(file, { ...M2, columns: { ...columns, growing: 'Kasvi' } })).toEqual([
      'noSuchColumn',
    ]);
    expect(questions(file, { ...M2, columns: { ...columns, drifting: 'Kasvit' } })).toEqual([
      'columnUsedTwice',
    ]);
  });

  test('cells pasted with no header lose no row', () => {
    const pasted = 'A\t2024-06-01\t1\nA\t2024-07-15\t2';
    expect(read(pasted).headers).toEqual(['A', 'B', 'C']);
    expect(surveys(pasted, { ...M2, columns: { station: 'A', growing: 'C' } })).toEqual(
      GROWING.slice(0, 2),
    );
  });

  test('one station or one date can be given for the whole file', () => {
    const file = 'date,growing_m2\n2024-06-01,1\n';
    expect(questions(file)).toEqual(['whichStation', 'whichArea']);
    expect(surveys(file, { ...AREA, station: 'A' })).toEqual([GROWING[0]]);
    expect(surveys('station,growing_m2\nA,1\n', { ...AREA, date: '2024-06-01' })).toEqual([
      GROWING[0],
    ]);
  });
});

describe('across the top', () => {
  test.each([
    'Station,2024-06-01,2024-07-15\nA,1,2\nB,3,4',
    ',1 Jun 2024,15 Jul 2024,Total\nA,1,2,3\nB,3,4,7\nTotal,4,6,10',
    'No.,Name,01/06/2024,15/07/2024\n1,A,1,2\n2,B,3,4',
    'Weed survey 2024\n\nSite \\ Date,1-Jun,15-Jul\nA,1,2\nB,3,4',
    'Date in 2024,June 1,July 15\nA,1,2\nB,3,4',
    '令和6年度\n地点,6/1,7/15\nA,1,2\nB,3,4',
    ',2024,\nStation,June 1,July 15\nA,1,2\nB,3,4',
    'Station,2024,\n,June 1,July 15\nA,1,2\nB,3,4',
    'Station,Year,June 1,July 15\nA,2024,1,2\nB,2024,3,4',
    'June 1,July 15,Date in 2024\n1,2,A\n3,4,B',
    'Date in 2024,Jun-01,Jul-15\nA,1,2\nB,3,4',
    'Station,45444,45488\nA,1,2\nB,3,4',
    'station,X2024.06.01,X2024.07.15\nA,1,2\nB,3,4',
    'Date,A,B\n2024-06-01,1,3\n2024-07-15,2,4',
    ',A (m2),B (m2),Mean,Water temp,Notes\n2024-06-01,1,3,2,20,\n2024-07-15,2,4,3,25,windy',
    'Year,Month,Day,A,B\n2024,6,1,1,3\n,7,15,2,4\n,8,1,,',
    'Date in 2024,A,B\nJune 1,1,3\nJuly 15,2,4',
    ',Cover (m2),\nDate,A,B\n2024-06-01,1,3\n2024-07-15,2,4',
  ])('%s', (file) => {
    expect(surveys(file, M2).sort()).toEqual(GROWING);
  });

  test.each([
    'Station,2024-06-01,,2024-07-15,\n,Growing,Drifting,Growing,Drifting\nA,1,5,2,6\nB,3,7,4,8',
    ',Growing,,Drifting,\nStation,2024-06-01,2024-07-15,2024-06-01,2024-07-15\nA,1,2,5,6\nB,3,4,7,8',
    'Station,growing_2024-06-01,drifting_2024-06-01,growing_2024-07-15,drifting_2024-07-15\nA,1,5,2,6\nB,3,7,4,8',
    ',A,,B,\nDate,Growing,Drifting,Growing,Drifting\n2024-06-01,1,5,3,7\n2024-07-15,2,6,4,8',
    ',Growing,,Drifting,\nDate,A,B,A,B\n2024-06-01,1,3,5,7\n2024-07-15,2,4,6,8',
    'Date,A growing,A drifting,B growing,B drifting\n2024-06-01,1,5,3,7\n2024-07-15,2,6,4,8',
    'Station,Type,2024-06-01,2024-07-15\nA,growing,1,2\n,drifting,5,6\nB,growing,3,4\n,drifting,7,8',
    'station,date,type,value\nA,2024-06-01,drifting,5\nA,2024-06-01,growing,1\nA,2024-07-15,growing,2\nA,2024-07-15,drifting,6\nB,2024-06-01,生育,3\nB,2024-06-01,流れ藻,7\nB,2024-07-15,growing,4\nB,2024-07-15,drifting,8',
  ])('%s', (file) => {
    expect(surveys(file, M2).sort()).toEqual(BOTH);
  });

  test('a header that could be a date is a name where the rows have dates', () => {
    expect(surveys('Date,1-1,May\n2024-06-01,1,2\n', M2)).toEqual([
      '1-1 2024-06-01 480 1 null',
      'May 2024-06-01 480 2 null',
    ]);
    expect(surveys('Station,Date,Set,Growing\nA,2024-06-01,9,1\n', M2)).toEqual([GROWING[0]]);
  });

  test('a place is not taken for a measurement, nor one date for a title', () => {
    const stations = ['Long Point', 'Wind Point', 'Level Cove', 'T', 'G-1', '千鳥'];
    expect(
      read(`Date,${stations}\n2024-06-01,1,2,3,4,5,6\n`, M2).surveys.map(({ station }) => station),
    ).toEqual(stations);
    expect(surveys('Date in 2024,June 1\nA,1\n', M2)).toEqual([GROWING[0]]);
  });

  test('station codes keep their spelling', () => {
    expect(
      read('Date,01,1,西岸①\n2024-06-01,1,2,3\n', M2).surveys.map(({ station }) => station),
    ).toEqual(['01', '1', '西岸①']);
  });

  test('a mistyped date, a new year and a second block are objected to', () => {
    expect(rowProblems('2024,May 1,Jnue 1,July 1\nA,1,2,3\n', M2)).toEqual(['2 unreadableDate']);
    expect(rowProblems('Station 2024,Nov 1,Dec 1,Jan 5\nA,1,2,3\n', M2)).toEqual(['2 yearTurns']);
    const block = 'Station,2024-06-01,2024-07-15\nA,1,2\n';
    expect(rowProblems(`${block}Station,2025-06-01,2025-07-15\nA,3,4\n`, M2)).toEqual([
      '3 secondTable',
    ]);
    expect(rowProblems(`${block}Drifting,,\nA,3,4\n`, M2)).toEqual(['3 secondTable']);
  });

  test('other measurements are not taken for stations', () => {
    const file = 'Year,month,mean_temp,rainfall,water_area,hyacinth_area\n1984,6,14,3,5,1.5\n';
    expect(questions(file)).toEqual(['whichColumn', 'whichStation']);
    const choices = {
      columns: { growing: 'hyacinth_area' },
      station: 'Gulf',
      unit: 'km2',
      areaM2: 1e9,
      dayOfMonth: 15,
    };
    expect(surveys(file, choices)).toEqual(['Gulf 1984-06-15 1000000000 1500000 null']);
  });
});

describe('rows that are not surveys', () => {
  const [first, second] = ['A,2024-06-01,480,1,5\n', 'A,2024-07-15,480,2,6\n'];

  test.each([
    [STANDARD, 'repeatedHeaders'],
    ['Total,,960,3,11\n', 'totalRows'],
    [',合 計,,3,11\n', 'totalRows'],
    ['A subtotal,,,3,11\n', 'totalRows'],
    ['Mean,2024-06-01,480,1,5\n', 'totalRows'],
    ['※ wind from the west\n', 'remarkRows'],
    ['Second visit,,,,\n', 'remarkRows'],
    ['A,2024-06-20,480,,3\n', 'driftingAlone'],
  ])('%j is left out and mentioned', (line, code) => {
    const file = STANDARD + first + line + second;
    expect(surveys(file)).toEqual(BOTH.slice(0, 2));
    expect(read(file).notices).toEqual([{ code, count: 1, row: 3 }]);
  });

  test('nothing is read past a different header', () => {
    const file = `${STANDARD}${first}station,date,area_m2,drifting_m2,growing_m2\n${second}`;
    expect(rowProblems(file)).toEqual(['3 secondTable']);
    expect(read(file).surveys).toHaveLength(1);
  });

  test.each([
    'A,2024-06-01,1\n,2024-07-15,2\nB,2024-06-01,3\n,2024-07-15,4',
    'A,2024-06-01,1\n〃,2024-07-15,2\nB,2024-06-01,3\n同上,2024-07-15,4',
    'A,2024-06-01,1\n",2024-07-15,2\nB,2024-06-01,3\n",2024-07-15,4',
    'A,2024-06-01,1\nB,,3\nA,2024-07-15,2\nB,,4',
    'A,,\n,2024-06-01,1\n,2024-07-15,2\nB,,\n,2024-06-01,3\n,2024-07-15,4',
  ])('as above: %j', (rows) => {
    const file = `station,date,growing_m2\n${rows}\n`;
    expect(surveys(file, AREA).sort()).toEqual(GROWING);
    expect(codes(read(file, AREA).notices)).toContain('filledFromAbove');
  });

  test('a forgotten cell is not filled in', () => {
    const rest = ',2024-08-01,480,1,1\n,2024-09-01,480,1,1\n';
    expect(rowProblems(STANDARD + first + second + rest)).toEqual([
      '4 stationMissing',
      '5 stationMissing',
    ]);
    expect(rowProblems(`${STANDARD}${first}B,,480,1,1\n`)).toEqual(['3 dateMissing']);
    expect(rowProblems(`${STANDARD}${first}${rest},,,3,7\n`)).toEqual(['5 stationMissing']);
  });

  test('names have a limit, and problems are capped and counted', () => {
    const row = (length) => `${'x'.repeat(length)},2024-06-01,480,1,1\n`;
    const reading = read(STANDARD + row(500) + row(501).repeat(1000));
    expect([reading.surveys.length, reading.rowProblems.length, reading.rowProblemCount]).toEqual([
      1, 200, 1000,
    ]);
    expect(reading.rowProblems.at(-1)).toMatchObject({ code: 'textTooLong', row: 202 });
  });
});

describe('form exports', () => {
  test('ODK Central: groups, review states and the survey’s own date', () => {
    const file =
      'SubmissionDate,today,site-station,site-visit_date,site-area_m2,cover-growing_m2,cover-drifting_m2,meta-instanceID,KEY,SubmitterName,ReviewState\n' +
      '2024-09-01T00:00:00Z,2024-08-30,A,2024-06-01,480,1,5,u,u,Kim,approved\n' +
      '2024-09-01T00:00:00Z,2024-08-30,A,2024-06-02,480,9999,5,u,u,Kim,rejected\n' +
      '2024-09-01T00:00:00Z,2024-08-30,A,2024-07-15,480,2,6,u,u,Kim,hasIssues\n';
    expect(surveys(file)).toEqual(BOTH.slice(0, 2));
    expect(read(file).notices).toContainEqual({ code: 'rejectedRows', count: 1, row: 3 });
  });

  test('Kobo: with no date question, the day on which the form was opened', () => {
    const file =
      'start;end;Station;Growing (m2);_uuid;_submission_time;_validation_status;_notes\n' +
      '2024-06-01T08:00:00+09:00;2024-06-02T08:00:00+09:00;A;1;u;2024-06-03T00:00:00;Approved;[]\n' +
      '2024-06-01T08:00:00+09:00;2024-06-02T08:00:00+09:00;B;1;u;2024-06-03T00:00:00;Not Approved;[]\n';
    expect(surveys(file, AREA)).toEqual([GROWING[0]]);
    expect(codes(read(file, AREA).notices)).toEqual(['formDateUsed', 'rejectedRows']);
  });

  test('the upload’s date is never taken', () => {
    expect(
      questions('SubmissionDate,station,growing_m2\n2024-09-01T00:00:00Z,A,1\n', AREA),
    ).toEqual(['whichColumn']);
    expect(questions('start,When,station,growing_m2\n2024-09-01,2024-06-01,A,1\n', AREA)).toEqual([
      'severalColumns',
    ]);
  });
});
