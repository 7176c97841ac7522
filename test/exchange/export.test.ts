import * as XLSX from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lakeToXlsx, surveysToCsv } from '../../core/exchange/index.ts';
import { dateOfDay, dayNumber } from '../../core/records/dates.ts';
import { MAX_AREA_M2 } from '../../core/records/records.ts';
import { runs } from '../support/runs.ts';
import { read } from './support.ts';

const SURVEY = {
  station: '西岸',
  date: '2024-06-01',
  areaM2: 480,
  growingM2: 1.234,
  driftingM2: null,
  observer: '',
  note: '',
  leftOutBecause: null,
  afterHarvest: false,
};
const OTHER_SHEETS = {
  harvests: [
    {
      station: '西岸',
      date: '2024-06-02',
      areaM2: 480,
      cutM2: 34,
      collectedM2: 48,
      method: 'boat',
      crewHours: 2.5,
      wetWeightKg: null,
      cost: 9000,
      disposalSite: '',
      note: '',
    },
  ],
  storms: [{ station: null, areaM2: null, date: '2024-08-30', note: 'typhoon' }],
  parameters: [
    {
      station: '西岸',
      madeOn: '2024-09-01',
      method: 'exact',
      active: true,
      r: 0.08,
      d: 0.03,
      alpha: 1e-7,
      Q: 0.95,
    },
  ],
};
const toXlsx = (surveys) => lakeToXlsx({ surveys, ...OTHER_SHEETS });

const AWKWARD = [
  ...[
    '=1+1',
    "'=1",
    "''",
    "'",
    "'01",
    '="01"',
    '+',
    '@a',
    '01',
    '1',
    '1e5',
    '1.50',
    'NA',
    '-',
    '#N/A',
    'TRUE',
    '2024-06-01',
    '45444',
  ],
  ...[
    'total',
    '合計',
    'station',
    'date',
    'growing',
    'drifting',
    'm2',
    '〃',
    'ditto',
    '"',
    '""',
    'a\nb',
    'a\r\nb',
    'a\rb',
    ',',
    ';',
    '\t',
  ],
  ...[
    '_x000D_',
    '_x005F_',
    '_x',
    '&amp;',
    '<t>',
    ']]>',
    '\0',
    '\x1a',
    '\ufffd',
    '\uffff',
    '※',
    'sep=;',
    'x\nB,2024-06-01,480,1,0\ny',
    'rejected',
  ],
];
const piece = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 4 }));
const text = fc
  .oneof(
    piece,
    fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join('')),
  )
  .map((words) => words.trim());
const amount = fc.oneof(
  fc.constantFrom(0, 1.234, 1e-7, 12.345, 480, 45444, 2024, 20240601, 0.1 + 0.2),
  fc.double({ min: 0, max: MAX_AREA_M2, noNaN: true }),
);
const survey = fc
  .record({
    station: text.filter((name) => name !== ''),
    date: fc.integer({ min: dayNumber('1900-01-01'), max: dayNumber('2199-12-31') }).map(dateOfDay),
    areaM2: amount.filter((m2) => m2 > 0),
    growingM2: amount,
    driftingM2: fc.option(amount),
    observer: text,
    note: text,
    leftOutBecause: text.map((reason) => reason || null),
    afterHarvest: fc.boolean(),
  })
  .map((row) => ({ ...row, areaM2: Math.max(row.areaM2, row.growingM2, row.driftingM2 ?? 0) }));

test.each([
  ['CSV', surveysToCsv, runs(200, 1500)],
  ['XLSX', toXlsx, runs(60, 500)],
])('%s reads back unchanged', (_, write, numRuns) => {
  fc.assert(
    fc.property(fc.array(survey, { maxLength: 5 }), (surveys) => {
      const reading = read(write(surveys));
      expect([...reading.questions, ...reading.rowProblems]).toEqual([]);
      expect(reading.surveys).toEqual(surveys.map((row, at) => ({ ...row, row: at + 2 })));
    }),
    { seed: 5, numRuns },
  );
});

test('the CSV is marked as UTF-8, with CRLF line ends', () => {
  expect(Buffer.from(surveysToCsv([SURVEY])).toString()).toBe(
    '\ufeffstation,date,area_m2,growing_m2,drifting_m2,observer,note,left_out_because,after_harvest\r\n西岸,2024-06-01,480,1.234,,,,,no\r\n',
  );
});

test('in the CSV, what a spreadsheet would run or convert is guarded, and nothing else', () => {
  const guarded = [
    '=1+1',
    '+81',
    '-x',
    '@a',
    '＝1',
    '01',
    '1e5',
    '1-2',
    '2024-06-01',
    'Mar 1',
    'TRUE',
    "'=1",
  ];
  const bare = ['Station 1', '7', "'t Zand", 'NA', 'Marina 2', 'a;b', 'a,"b"\nc'];
  const file = surveysToCsv([...guarded, ...bare].map((station) => ({ ...SURVEY, station })));
  const stations = parse(Buffer.from(file), { bom: true, columns: true }).map(
    ({ station }) => station,
  );
  expect(stations).toEqual([...guarded.map((name) => `'${name}`), ...bare]);
});

test('another reader finds dates, numbers and text on the workbook’s four sheets', () => {
  const book = XLSX.read(toXlsx([{ ...SURVEY, station: '=1+1' }]), { cellNF: true });
  const rows = (name) => XLSX.utils.sheet_to_json(book.Sheets[name], { raw: false });
  expect(book.SheetNames).toEqual(['Surveys', 'Harvests', 'Storms', 'Parameters']);
  expect(book.Sheets.Surveys).toMatchObject({
    A2: { t: 's', v: '=1+1' },
    B2: { t: 'n', v: 45444, w: '2024-06-01' },
    D2: { t: 'n', v: 1.234 },
  });
  expect([book.Sheets.Surveys.A2.f, book.Sheets.Surveys.E2]).toEqual([undefined, undefined]);
  expect(rows('Harvests')).toEqual([
    {
      station: '西岸',
      date: '2024-06-02',
      area_m2: '480',
      cut_m2: '34',
      collected_m2: '48',
      method: 'boat',
      crew_hours: '2.5',
      cost: '9000',
    },
  ]);
  expect(rows('Storms')).toEqual([{ date: '2024-08-30', extent: 'whole lake', note: 'typhoon' }]);
  expect(rows('Parameters')).toMatchObject([{ made_on: '2024-09-01', active: 'yes', Q: '0.95' }]);
});
