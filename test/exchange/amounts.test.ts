import { describe, expect, test } from 'vitest';
import { codes, questions, read, rowProblems, STANDARD, surveys } from './support.ts';

const file = (header, cells, separator = '\t') =>
  [['station', 'date', header], ...cells.map((cell, at) => [`S${at}`, '2024-06-01', cell]), []]
    .map((row) => row.join(separator))
    .join('\n');
const AREA = { areaM2: 20_000 };
const cover = (text, choices = {}) =>
  surveys(text, { ...AREA, ...choices }).map((survey) => Number(survey.split(' ')[3]));

describe('numbers', () => {
  test.each([
    ['12.5', 12.5],
    ['12,5', 12.5],
    ['１２．５', 12.5],
    ['.5', 0.5],
    ['+5', 5],
    ['5.', 5],
    ['0,125', 0.125],
    ['-0', 0],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u202f234', 1234],
    ["1'234.5", 1234.5],
    ['1.2E+03', 1200],
    ['1,250E+03', 1250],
    ['1e-7', 1e-7],
    ['12 m²', 12],
    ['12㎡', 12],
    ['0.5 ha', 5000],
    ['25 %', 5000],
    ['２５％', 5000],
    ['12/48', 5000],
    ['12 of 48', 5000],
  ])('%s', (written, value) => {
    expect(cover(file('growing_m2', [written]))).toEqual([value]);
  });

  test.each([
    ...[
      '<1',
      '＜1',
      '>50',
      '10-20',
      '10～20',
      '5+',
      '+',
      'tr',
      'trace',
      '~5',
      'ca. 5',
      '1未満',
      '5?',
    ].map((text) => [text, 'inexactNumber']),
    ...['-98', '-1', '−5'].map((text) => [text, 'negativeNumber']),
    ...['#DIV/0!', '#REF!', '#NAME?', '####'].map((text) => [text, 'formulaError']),
    ...[
      'lots',
      '1.2.3',
      '12 5',
      '0x10',
      'Infinity',
      '1e999',
      '5 kg',
      '(5)',
      '=1+1',
      'TRUE',
      '5²',
    ].map((text) => [text, 'unreadableNumber']),
    ['50/48', 'impossibleSquares'],
    ['101%', 'moreThanStrip'],
  ])('%s is never a number', (written, code) => {
    const { rowProblems } = read(file('growing_m2', ['1', written]), AREA);
    expect(rowProblems).toMatchObject([{ code, row: 3, column: 'growing_m2', value: written }]);
  });

  test.each([
    '',
    'NA',
    'n/a',
    'N.A.',
    '#N/A',
    'NaN',
    'null',
    '-',
    '—',
    'ー',
    '－',
    '.',
    'ND',
    'no data',
    '欠測',
    '未調査',
  ])('%j is not measured', (mark) => {
    const text = `${STANDARD}A,2024-06-01,480,10,${mark}\nB,2024-06-01,480,${mark},${mark}\n`;
    expect(surveys(text)).toEqual(['A 2024-06-01 480 10 null']);
    expect(read(text).notices).toEqual([{ code: 'blankCover', count: 1, row: 3 }]);
  });

  test('empty cells are zero only when the user says so', () => {
    expect(cover(file('growing_m2', ['', 'NA', '3']), { blanksAreZero: true })).toEqual([0, 3]);
  });

  test('1,234 is settled where only one reading fits the strip, unless it may be a slip', () => {
    expect(cover(file('cover %', ['12,345']))).toEqual([2469]);
    expect(cover(file('growing_m2', ['1.234']), { areaM2: 480 })).toEqual([1.234]);
    expect(cover(file('area_m2\tgrowing_m2', ['1,200\t300', '1,200\t1,100']))).toEqual([300, 1100]);
    expect(questions(file('growing_m2', ['4,800']), { areaM2: 480 })).toEqual(['whichDecimal']);
    expect(cover(file('growing_m2;_uuid', ['1.234;u'], ';'))).toEqual([1.234]);
  });

  test('1,234 is settled by other numbers, by a comma separator or by the user', () => {
    expect(cover(file('growing_m2', ['1,234', '2,5']))).toEqual([1.234, 2.5]);
    expect(cover(file('growing_m2', ['1,234', '2.5']))).toEqual([1234, 2.5]);
    expect(cover(file('growing_m2', ['1.234', '2,5'], ';'))).toEqual([1234, 2.5]);
    expect(cover(file('growing_m2', ['"1,234"', '1.234'], ','))).toEqual([1234, 1.234]);
    expect(cover(file('growing_m2', ['1,234']), { decimal: 'comma' })).toEqual([1.234]);
    expect(questions(file('growing_m2', ['1.234'], ';'), AREA)).toEqual(['whichDecimal']);
    expect(questions(file('growing_m2', ['1,234', '2,5', '2.5']), AREA)).toEqual(['whichDecimal']);
    expect(questions(file('growing_m2', ['1.234', '"2,5"'], ','), AREA)).toEqual(['whichDecimal']);
  });
});

describe('units', () => {
  test.each([
    ...[
      'Growing (m²)',
      'GROWING_M2',
      'growingM2',
      'Growing [m^2]',
      'Growing..m2.',
      'growing plants, sq. m',
      'Growing cover in square metres',
      'Ｇｒｏｗｉｎｇ（ｍ２）',
      '生育中の水草(㎡)',
      '被覆面積（平方メートル）',
      'Area covered (m2)',
      'Growing Elodea (m2)',
    ].map((header) => [header, 0.5]),
    ...[
      'Cover (%)',
      '% cover',
      'percent_cover',
      'PercentCover',
      'cover_pct',
      '被度（％）',
      '植被率(%)',
      'Vegetation cover %',
      'Coverage percentage',
    ].map((header) => [header, 100]),
    ...['Cover (0-1)', 'growing_share', 'Cover fraction'].map((header) => [header, 10_000]),
    ['Growing (ha)', 5000],
  ])('%s', (header, m2) => {
    expect(cover(file(header, ['0.5']))).toEqual([m2]);
  });

  test.each([
    'Growing (kg)',
    'Growing (g/m2)',
    'Growing (cm2)',
    'Cloud cover (%)',
    'Growing (1000 m2)',
  ])('%s is not taken for cover', (header) => {
    expect(questions(file(header, ['3']), { ...AREA, unit: 'm2' })).toEqual(['whichColumn']);
  });

  test('percentages come out as a person would work them out', () => {
    expect(cover(file('cover %', ['7', '100', '33.3']), { areaM2: 480 })).toEqual([
      33.6, 480, 159.84,
    ]);
  });

  test('the file’s own unit wins over a choice, and says so', () => {
    const choices = { ...AREA, unit: 'percent' };
    expect(cover(file('growing_m2', ['50']), choices)).toEqual([50]);
    expect(codes(read(file('growing_m2', ['50']), choices).notices)).toEqual(['unitInFileWins']);
  });

  test('a unit is never borrowed from another column or cell', () => {
    expect(questions('station,date,growing_m2,drifting\nA,2024-06-01,5,2\n', AREA)).toEqual([
      'whichUnit',
    ]);
    expect(questions(file('cover', ['25%', '0.5']), AREA)).toEqual(['whichUnit']);
    expect(questions(`Strip area (m2): 480\n${file('cover', ['5'])}`, AREA)).toEqual(['whichUnit']);
  });

  test('a title or a column may give the unit', () => {
    expect(cover(`（単位：％）\n${file('cover', ['5'])}`)).toEqual([1000]);
    expect(cover('station,date,cover,unit\nA,2024-06-01,5,%\nB,2024-06-01,5,m2\n')).toEqual([
      1000, 5,
    ]);
  });

  test.each([
    'Squares occupied,Squares examined',
    'occupied,examined',
    'growing,total_squares',
    '出現区画数,調査区画数',
  ])('%s', (headers) => {
    expect(cover(file(headers, ['12,48'], ','))).toEqual([5000]);
    expect(rowProblems(file(headers, ['49,48', '0,0', '1,'], ','), AREA)).toEqual(
      [2, 3, 4].map((row) => `${row} impossibleSquares`),
    );
  });
});

describe('the strip', () => {
  test('neither kind may exceed it, but their sum may', () => {
    const rows = 'A,2024-06-01,480,480,480\nB,2024-06-01,480,1,480.5\nC,2024-06-01,0,0,0\n';
    expect(rowProblems(STANDARD + rows)).toEqual(['3 moreThanStrip', '4 impossibleArea']);
  });

  test('its area comes from the row, the station’s rows above, the choice, then the lake', () => {
    const text = `${STANDARD}A,2024-06-01,100,1,\nA,2024-07-01,,1,\nWest  Bay,2024-06-01,,1,\n`;
    const lake = {
      stations: [
        { name: 'a', areaM2: 7 },
        { name: 'west bay', areaM2: 300 },
      ],
    };
    const areas = (choices) => read(text, choices, lake).surveys.map(({ areaM2 }) => areaM2);
    expect(areas({})).toEqual([100, 100, 300]);
    expect(areas({ areaM2: 200 })).toEqual([100, 100, 200]);
    expect(read(text).questions).toEqual([{ code: 'whichArea', station: 'West  Bay' }]);
    expect(questions(`${STANDARD}constructor,2024-06-01,,1,\n`)).toEqual(['whichArea']);
  });

  test('its area may be in hectares', () => {
    expect(surveys('site,date,Strip area (ha),cover %\nA,2024-06-01,0.048,50\n')).toEqual([
      'A 2024-06-01 480 240 null',
    ]);
  });
});
