import { afterEach, describe, expect, test, vi } from 'vitest';
import { codes, questions, read, rowProblems, surveys, workbook } from './support.ts';

const file = (dates, header = 'station\tdate\tgrowing_m2') =>
  [header, ...dates.map((date) => `A\t${date}\t1`), ''].join('\n');
const AREA = { areaM2: 480 };
const datesOf = (text, choices = {}) =>
  surveys(text, { ...AREA, ...choices }).map((survey) => survey.split(' ')[1]);

test.each([
  '2024-06-14',
  '2024/6/14',
  '2024.06.14',
  '2024. 6. 14.',
  '20240614',
  '20240614T0930',
  '２０２４／６／１４',
  '2024-06-14 23:59',
  '2024-06-14T23:59:59.000+09:00',
  '2024-06-14 00:00:00 UTC',
  '2024-06-14 09:00:00 +0900',
  '2024-06-14Z',
  '14/06/2024',
  '14.6.2024',
  '14-06-2024 9:30',
  '6/14/2024',
  '6/14/2024 9:30:00 PM',
  '6/14/24',
  '6/14/2024, 9 am',
  '14 June 2024',
  '14-Jun-24',
  '14JUN2024',
  'June 14, 2024',
  'Jun. 14th 2024',
  '14th of June, 2024',
  '2024-Jun-14',
  'Friday, June 14, 2024',
  'Fri 14 Jun 2024 08:00:00 GMT',
  'Fri Jun 14 2024 00:00:00 GMT+0900 (Japan Standard Time)',
  'Fri Jun 14 09:00:00 JST 2024',
  '14 juin 2024',
  '14. Juni 2024',
  '14 de junio de 2024',
  '2024年6月14日',
  '2024年06月14日(金)',
  '2024年6月14日 金曜日',
  '2024年6月14日 9時30分',
  '2024/6/14（金） 午前9:00',
  '令和6年6月14日',
  '令和６年６月１４日',
  '令和六年六月十四日',
  '㋿6年6月14日',
  'R6.6.14',
  'R06/06/14',
  'r6-6-14',
  'Ｒ６．６．１４',
  '令6.6.14',
  'R6年6月14日',
  'Reiwa 6.6.14',
  '45457',
  '45457.99',
  '45457,5',
])('%s', (written) => {
  expect(datesOf(file([written]))).toEqual(['2024-06-14']);
});

test('earlier eras', () => {
  expect(datesOf(file(['令和元年5月1日', 'H31.4.30', '平成元年1月8日', 'S60/7/1']))).toEqual([
    '2019-05-01',
    '2019-04-30',
    '1989-01-08',
    '1985-07-01',
  ]);
});

test.each([
  '2023-02-29',
  '2024-13-01',
  '31/04/2024',
  '0024-06-01',
  '2024',
  '123',
  'summer',
  '1-3 June 2024',
  '2024-06-01 to 2024-06-03',
  '6.6.1',
  'Jun-24',
  '2024-06-1x',
  'R0.6.1',
])('%s is not a date', (written) => {
  expect(rowProblems(file(['2024-06-01', written]), AREA)).toEqual(['3 unreadableDate']);
});

describe('order', () => {
  test('one date settles it for the column', () => {
    expect(datesOf(file(['05/06/2024', '14/06/2024']))).toEqual(['2024-06-05', '2024-06-14']);
    expect(datesOf(file(['05/06/2024', '06/14/2024']))).toEqual(['2024-05-06', '2024-06-14']);
    expect(datesOf(file(['05/05/2024', '2024-06-07']))).toEqual(['2024-05-05', '2024-06-07']);
  });

  test('so does the header, or the user', () => {
    const header = 'station\tDate (MM/DD/YYYY)\tgrowing_m2';
    expect(datesOf(file(['05/06/2024'], header))).toEqual(['2024-05-06']);
    expect(datesOf(file(['05/06/2024']), { dateOrder: 'dmy' })).toEqual(['2024-06-05']);
    expect(datesOf(file(['2024-06-05']), { dateOrder: 'dmy' })).toEqual(['2024-06-05']);
  });

  test('otherwise it is asked', () => {
    expect(questions(file(['05.06.2024', '2024-06-14']), AREA)).toEqual(['whichDateOrder']);
    expect(questions(file(['14/06/2024', '06/14/2024']), AREA)).toEqual(['mixedDateOrders']);
  });

  test('a choice that a date contradicts is not applied to it', () => {
    expect(rowProblems(file(['14/06/2024']), { ...AREA, dateOrder: 'mdy' })).toEqual([
      '2 dateAgainstOrder',
    ]);
  });

  test('a two-digit year may stand first', () => {
    expect(datesOf(file(['14/06/24', '01/07/24']))).toEqual(['2024-06-14', '2024-07-01']);
    expect(questions(file(['24/06/14', '24/07/01']), AREA)).toEqual(['whichDateOrder']);
    expect(datesOf(file(['14.06.24']))).toEqual(['2024-06-14']);
    expect(questions(file(['24/06/14']), AREA)).toEqual(['whichDateOrder']);
    expect(datesOf(file(['24/06/14']), { dateOrder: 'ymd' })).toEqual(['2024-06-14']);
  });
});

describe('dates in parts', () => {
  test.each([
    ['Year,Month,Day', '2024,6,14'],
    ['day,month,year', '14,June,24'],
    ['Year,Month,Date', '2024,Jun,14'],
    ['年,月,日', '令和6年,6月,14日'],
    ['年度,月日', '2024,6/14'],
    ['year,date', '2024,June 14'],
    ['year,month,day,date', '2024,6,14,2024-06-14'],
  ])('%s', (header, cells) => {
    expect(datesOf(`station,${header},growing_m2\nA,${cells},1\n`)).toEqual(['2024-06-14']);
  });

  test('a fiscal year runs to March', () => {
    expect(datesOf('地点,年度,月,日,生育(㎡)\nA,2024,2,1,1\n')).toEqual(['2025-02-01']);
    expect(datesOf('令和6年度 調査\n地点,調査日,生育(㎡)\nA,6/1,1\nA,2/1,1\n')).toEqual([
      '2024-06-01',
      '2025-02-01',
    ]);
  });

  test('a missing year is asked for, unless a title gives it', () => {
    expect(questions(file(['June 14']), AREA)).toEqual(['whichYear']);
    expect(datesOf(file(['June 14']), { year: 2023 })).toEqual(['2023-06-14']);
    expect(codes(read(`Survey 2022\n${file(['14 Jun'])}`, AREA).notices)).toContain(
      'yearFromTitle',
    );
    for (const title of [
      'Printed 2025-01-10',
      'Printed 10 January 2025',
      'Season 2023/24',
      'Strip of 2000 m2',
    ]) {
      expect(questions(`${title}\n${file(['June 14'])}`, AREA)).toEqual(['whichYear']);
    }
  });

  test('a missing day is asked for, and never passes the month’s end', () => {
    const monthly = file(['2024-02', 'June 2024', '2024年7月', '08/2024']);
    expect(questions(monthly, AREA)).toEqual(['whichDay']);
    expect(datesOf(monthly, { dayOfMonth: 31 })).toEqual([
      '2024-02-29',
      '2024-06-30',
      '2024-07-31',
      '2024-08-31',
    ]);
    expect(rowProblems('station,year,month,day,growing_m2\nA,2024,6,31,1\n', AREA)).toEqual([
      '2 unreadableDate',
    ]);
  });
});

describe('days of the year', () => {
  test.each([
    ['year,doy', '2024,166'],
    ['Day of year,Year', '166,2024'],
    ['Year,Month,Julian day', '2024,6,166'],
    ['年,通日', '2024,166'],
    ['yday', '2024166'],
  ])('%s', (header, cells) => {
    expect(datesOf(`station,${header},growing_m2\nA,${cells},1\n`)).toEqual(['2024-06-14']);
  });

  test('the year is asked for, and has a last day', () => {
    const text = file([60, 366], 'station\tdoy\tgrowing_m2');
    expect(questions(text, AREA)).toEqual(['whichYear']);
    expect(datesOf(text, { year: 2024 })).toEqual(['2024-02-29', '2024-12-31']);
    expect(rowProblems(text, { ...AREA, year: 2023 })).toEqual(['3 unreadableDate']);
  });
});

describe('times in UTC', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    file(['2024-06-15T02:30:00Z']),
    file(['2024-06-15 02:30:00+00:00']),
    file(['Sat, 15 Jun 2024 02:30:00 GMT']),
    file(['6/15/2024 2:30 AM'], 'station\tDate (UTC)\tgrowing_m2'),
    file(['2024-06-15\t02:30'], 'station\tDate\tTime (UTC)\tgrowing_m2'),
    workbook(
      {
        S: [
          ['GlobalID', 'station', 'date', 'growing_m2'],
          ['g', 'A', [45458.1, 1], 1],
        ],
      },
      { formats: [22] },
    ),
  ])('are asked about only where the day differs (%#)', (text) => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect(datesOf(text)).toEqual(['2024-06-15']);
    vi.stubEnv('TZ', 'America/Chicago');
    expect(questions(text, AREA)).toEqual(['whichTimeZone']);
    expect(datesOf(text, { timeZone: 'America/Chicago' })).toEqual(['2024-06-14']);
  });
});

test('date cells beside text are asked about only where a swap is likely', () => {
  const book = (...dates) =>
    workbook(
      { S: [['station', 'date', 'growing_m2'], ...dates.map((date) => ['A', date, 1])] },
      { formats: [14] },
    );
  const [may6, june5, june20] = [45418, 45448, 45463].map((serial) => [serial, 1]);
  expect(questions(book('05/22/2024', may6, '06/19/2024'), AREA)).toEqual(['swappedDates']);
  expect(datesOf(book('22/05/2024', may6), { dateCells: 'shown' })).toEqual([
    '2024-05-22',
    '2024-05-06',
  ]);
  expect(datesOf(book('22/05/2024', june5, '19/06/2024'))).toEqual([
    '2024-05-22',
    '2024-06-05',
    '2024-06-19',
  ]);
  expect(datesOf(book('22/05/2024', may6, june20))).toEqual([
    '2024-05-22',
    '2024-05-06',
    '2024-06-20',
  ]);
});

test('a date far ahead is named, and can be left out', () => {
  const [text, now] = [file(['2026-06-20', '2062-06-01']), { today: '2026-06-01' }];
  expect(read(text, AREA, now).notices).toEqual([
    { code: 'futureDates', count: 1, row: 3, date: '2062-06-01', leftOut: false },
  ]);
  expect(read(text, { ...AREA, skipFuture: true }, now).surveys).toMatchObject([
    { date: '2026-06-20' },
  ]);
});
