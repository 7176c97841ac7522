import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { codes, questions, read, refusal, rowProblems, STANDARD, surveys } from './support.ts';

const named = (station) => `${STANDARD}${station},2024-06-01,480,10,0\n`;
const A = 'A 2024-06-01 480 10 0';

describe('encodings', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s, with a mark and without', (encoding) => {
    const file = '地点\t調査日\t被度(%)\r\n西岸①\t2024/6/1\t25\r\n';
    for (const addBOM of [true, false]) {
      const bytes = iconv.encode(file, encoding, { addBOM });
      expect(surveys(bytes, { areaM2: 480 })).toEqual(['西岸① 2024-06-01 480 120 null']);
    }
  });

  test.each([
    ...[
      'Léman',
      'Étang',
      'Süd',
      'Großer Müggelsee',
      'São João',
      'O’Brien Bay',
      'Baie à l’Ours',
      'Île',
      'Åsa',
      'North – 2',
      'Peña',
      'Côte d’Été',
      'Cœur',
      'Ærø',
      'N° 1',
    ].map((name) => ['windows-1252', name]),
    ...[
      '西岸',
      '北',
      '東',
      '南',
      '宍道湖',
      'ポイントA',
      '湖心①',
      '表浜',
      '髙橋沖',
      'St.1 西',
      'A地点',
    ].map((name) => ['shift_jis', name]),
    ['euc-jp', '宍道湖の北'],
  ])('%s: %s', (encoding, name) => {
    expect(read(iconv.encode(named(name), encoding)).surveys[0]?.station).toBe(name);
  });

  test.each([
    ['windows-1251', 'Озеро'],
    ['windows-1250', 'Łódź'],
    ['shift_jis', 'ﾆｼｷﾞｼ'],
    ['euc-jp', '西岸'],
    ['gbk', '太湖'],
    ['euc-kr', '한강'],
    ['macintosh', 'Baie Étroite'],
  ])('asks about %s', (encoding, name) => {
    const bytes = iconv.encode(named(name), encoding);
    expect(questions(bytes)).toEqual(['whichEncoding']);
    expect(read(bytes, { encoding }).surveys[0].station).toBe(name);
  });

  test('a damaged byte in UTF-8 is found', () => {
    const bytes = Buffer.from(
      `${named('西岸')}東岸,2024-06-01,480,1,\n南岸,2024-06-01,480,1,\nA?,2024-06-01,480,1,\n`,
    );
    bytes[bytes.indexOf('?')] = 0xeb;
    expect(read(bytes).questions).toEqual([{ code: 'wrongEncoding', encoding: 'utf-8', row: 5 }]);
  });

  test('invisible padding is not part of a name', () => {
    expect(surveys(named('\u200bA\0'))).toEqual([A]);
  });

  test('a choice that cannot read the bytes is not applied', () => {
    expect(questions(iconv.encode(named('西岸'), 'shift_jis'), { encoding: 'utf-8' })).toEqual([
      'wrongEncoding',
    ]);
    expect(questions(named('A'), { encoding: 'utf-16le' })).toEqual(['wrongEncoding']);
    const marked = read(`\ufeff${named('西岸')}`, { encoding: 'shift_jis' });
    expect([marked.surveys[0].station, codes(marked.notices)]).toEqual(['西岸', ['choiceNotUsed']]);
  });
});

describe('separators and line ends', () => {
  test.each([',', ';', '\t', '|', ', ', ' ; ', '，', '   '])('%j', (separator) => {
    for (const end of ['\n', '\r\n', '\r', '\r\r\n']) {
      expect(surveys(named('A').replaceAll(',', separator).replaceAll('\n', end))).toEqual([A]);
    }
  });

  test('a sep= line is obeyed, and is not a row', () => {
    const reading = read(`sep=;\r\n${named('A').replaceAll(',', ';')}`);
    expect(reading.surveys).toMatchObject([{ station: 'A', row: 2 }]);
  });

  test('commas in the title, header and numbers do not outvote semicolons', () => {
    const file = 'Lake, north, 2024\nDate;Site;Cover, %\n14.06.2024;A, B;12,5\n';
    expect(surveys(file, { areaM2: 480 })).toEqual(['A, B 2024-06-14 480 60 null']);
  });

  test('quoted cells hold separators, quotes and line ends, and count as one row', () => {
    const file =
      'station,date,growing_m2,note\n "A, ""east""" ,2024-06-01,1,"two\nlines"\n5" pipe,2024-06-01,2,\n';
    expect(read(file, { areaM2: 480 }).surveys).toMatchObject([
      { station: 'A, "east"', note: 'two\nlines', row: 2 },
      { station: '5" pipe', row: 3 },
    ]);
  });

  test('a stray quote never swallows rows', () => {
    const start = 'station,date,growing_m2,note\nA,2024-06-01,1,"big\nB,2024-06-01,2,';
    expect(refusal(`${start}\n`)).toEqual({ code: 'unclosedQuote', row: 2 });
    expect(refusal(`${start}about 5"\n`)).toEqual({ code: 'unclosedQuote', row: 2 });
  });
});

describe('ragged rows', () => {
  test.each([
    ['an unquoted decimal comma', 'B,2024-06-01,480,12,5,1\n', 'extraCells'],
    ['the same before an empty cell', 'B,2024-06-01,480,12,5,\n', 'extraCells'],
    ['an unquoted thousands mark', 'B,2024-06-01,1,200,10,0\n', 'extraCells'],
    ['a last line cut in a number', 'B,2024-06-01,480,1', 'missingCells'],
    ['a last line cut in the date', 'B,2024-0', 'missingCells'],
    ['a last line cut in the name', 'A', 'missingCells'],
    ['a row that lost its area', 'B,2024-06-01,100,5\n', 'missingCells'],
  ])('%s', (_, line, code) => {
    expect(rowProblems(named('A') + line)).toEqual([`3 ${code}`]);
  });

  test('a decimal comma in every row is not a closing separator', () => {
    expect(rowProblems(`${STANDARD}A,2024-06-01,480,12,5,\n`)).toEqual(['2 extraCells']);
  });

  test('empty last cells may be left off, or added', () => {
    const short = `${named('A')}B,2024-06-01,480,20\n`;
    expect(surveys(short)).toEqual([A, 'B 2024-06-01 480 20 null']);
    expect(codes(read(short).notices)).toEqual(['shortRows']);
    expect(surveys(`${STANDARD}A,2024-06-01,480,10,0,\n`)).toEqual([A]);
    expect(surveys(named('A').replaceAll('\n', ',,\n'))).toEqual([A]);
    expect(surveys(named('A').trimEnd())).toEqual([A]);
  });
});

test.each([
  ['', 'emptyFile'],
  ['\ufeff \r\n,,,\r\n', 'emptyFile'],
  ['Dear all\nthe survey went well\n', 'notATable'],
  [Buffer.from('89504e470d0a1a0a0000000d494844522c0000100000001008060000', 'hex'), 'notATable'],
  ['%PDF-1.7\n1,2', 'otherFileFormat'],
  ['<html><table><tr><td>1,2', 'otherFileFormat'],
  ['[{"station":"A","date":"2024-06-01"}]', 'otherFileFormat'],
])('refuses %j', (file, code) => {
  expect(refusal(file)).toMatchObject({ code });
});
