import { describe, expect, test } from 'vitest';
import { codes, covers, questions, read, rowProblems, surveys, table } from './support.ts';

const AREA = { areaM2: 100 };
const ALL = { ...AREA, species: ['*'] };

describe('rows of one station and date', () => {
  test.each([
    ['Site,Date,Taxon,Cover (%)', 'Myriophyllum spicatum', 'Chara sp.', 'whichSpecies'],
    ['地点,調査日,種名,被度(%)', 'ツツイトモ', 'オオササエビモ', 'whichSpecies'],
    ['Standort,Datum,Art,Deckung (%)', 'Tausendblatt', 'Hornblatt', 'whichSpecies'],
    ['Site,Date,spp_code,Cover (%)', '12', '31', 'whichSpecies'],
    ['Site,Date,Type,Cover (%)', 'Submerged', 'Floating', 'whichSpecies'],
    ['Site,Date,variable,Cover (%)', 'milfoil', 'coontail', 'whichSpecies'],
    ['Site,Date,Kasvi,Cover (%)', 'Ärviä', 'Karvalehti', 'rowsDiffer'],
    ['Site,Date,Code,Cover (%)', 'MYSP2', 'CEDE4', 'rowsDiffer'],
    ['地点,調査日,項目,値(%)', '被度', '酸素飽和度', 'rowsDiffer'],
    ['Site,Date,Waterbody,Cover (%)', 'Otter', 'Birch', 'rowsDiffer'],
  ])('are asked about under %s', (header, first, second, question) => {
    const file = table(header, `@,${first},50`, `@,${second},20`);
    expect(questions(file, AREA)).toEqual([question]);
    const column = header.split(',')[2];
    expect(covers(file, { ...AREA, only: { [column]: [second] } })).toEqual([20]);
    expect(covers(file, { ...ALL, treat: { [column]: 'species' } })).toEqual([70]);
    expect(covers(file, { ...AREA, treat: { [column]: 'replicates' } })).toEqual([50, 20]);
  });

  test.each([
    ['Quadrat', 'Q1', 'Q2'],
    ['Quadrat', 'left', 'right'],
    ['Replicate', 'first', 'second'],
    ['Observer', 'Kim', 'Lee'],
    ['Diver', 'Kim', 'Lee'],
    ['調査者', '山田', '佐藤'],
    ['Ruutu', '1', '2'],
    ['Otos', 'Ruutu 1', 'Ruutu 2'],
    ['Substrate', 'sand', 'mud'],
    ['Dominant species', 'Milfoil', 'Coontail'],
    ['Notes', 'windy', 'calm'],
    ['Anmerkung', 'windig', ''],
    ['Lake', 'Otter', 'Otter'],
    ['Quadrat,Species', '1,Milfoil', '2,Coontail'],
    ['Quadrat,Smell', '1,fresh', '2,foul'],
  ])('are replicates under %s: %s, %s', (header, first, second) => {
    expect(
      covers(table(`Site,Date,${header},Cover (%)`, `@,${first},50`, `@,${second},20`), AREA),
    ).toEqual([50, 20]);
  });

  test('a quadrat called Mean is left out', () => {
    expect(
      covers(table('Site,Date,Quadrat,Cover (%)', '@,1,50', '@,2,20', '@,Mean,35'), AREA),
    ).toEqual([50, 20]);
  });

  test('before and after a harvest are not replicates', () => {
    const reading = read(table('Site,Date,Timing,Cover (%)', '@,before,50', '@,after,20'), AREA);
    expect(reading.surveys.map(({ afterHarvest }) => afterHarvest)).toEqual([false, true]);
    expect(reading.notices).toEqual([]);
  });

  test('a bare value is cover only where its parameter says so, even on days of its own', () => {
    const header = 'Site,Date,Parameter,Value,Unit';
    expect(
      questions(table(header, '@,Plant cover,20,%', 'A,2024-07-01,Oxygen,95,%'), AREA),
    ).toEqual(['rowsDiffer']);
    expect(questions(table(header, '@,Oxygen,95,%'), AREA)).toEqual(['rowsDiffer']);
    expect(covers(table(header, '@,Plant cover,20,%'), AREA)).toEqual([20]);
    expect(questions(table(header, '@,Oxygen,95,%'), { only: { Parameter: ['Cover'] } })).toEqual([
      'noSuchValue',
    ]);
  });
});

describe('a row for each species', () => {
  const header = 'Site,Date,Species,Cover (%)';

  test('the sum is capped at the strip, and a species that is not listed is absent', () => {
    const file = table(header, '@,Milfoil,80', '@,Coontail,60', 'B,2024-06-14,Coontail,5');
    expect(covers(file, ALL)).toEqual([100, 5]);
    expect(codes(read(file, ALL).notices)).toContain('cappedSums');
    expect(covers(file, { ...AREA, species: ['Milfoil'] })).toEqual([80, 0]);
    expect(questions(file, { ...AREA, species: ['Elodea'] })).toEqual(['noSuchSpecies']);
  });

  test.each(['Total', 'All species', 'TOTAL_SAV', '合計'])(
    'a row of %s is used or left out, never added',
    (total) => {
      const file = table(
        header,
        '@,Milfoil,30',
        '@,Coontail,20',
        '@,Bare sediment,55',
        `@,${total},45`,
        `B,2024-06-14,${total},7`,
      );
      expect(covers(file, ALL)).toEqual([50, 7]);
      expect(covers(file, { ...AREA, species: [total] })).toEqual([45, 7]);
      expect(covers(file, { ...AREA, species: ['Milfoil', total] })).toEqual([30]);
    },
  );

  test.each(['Quadrat', 'Ruutu', 'Observer'])('each %s is summed by itself', (column) => {
    const rows = ['@,1,Milfoil,30', '@,1,Coontail,20', '@,2,Chara,1', '@,2,Milfoil,10'];
    const file = table(`Site,Date,${column},Species,Cover (%)`, ...rows);
    expect(questions(file, AREA)).toEqual(['whichSpecies']);
    expect(covers(file, ALL)).toEqual([50, 11]);
  });

  test('a row number hides nothing, and the station and date may be written once', () => {
    const file = table(
      'No.,Site,Date,Species,Cover (%)',
      '1,@,Milfoil,30',
      '2,,,Coontail,20',
      '3,B,2024-06-15,Milfoil,1',
      '4,,,Chara,2',
    );
    expect(covers(file, ALL)).toEqual([50, 3]);
  });

  test('drifting cover is summed too, unless it is written for the whole visit', () => {
    const drifting = (...cells) =>
      read(
        table(
          `${header},Drifting (%)`,
          ...cells.map((cell, at) => `@,${['Milfoil', 'Chara', 'Naiad'][at]},1,${cell}`),
        ),
        ALL,
      ).surveys[0].driftingM2;
    expect([
      drifting(5, 5, ''),
      drifting(5, 5, 5),
      drifting(5, '', ''),
      drifting('', '', ''),
    ]).toEqual([10, 5, 5, null]);
  });

  test('a sum with a bad part is left out whole', () => {
    const file = table(header, '@,Milfoil,30', '@,Coontail,lots');
    expect(rowProblems(file, ALL)).toEqual(['3 unreadableNumber']);
    expect(read(file, ALL).surveys).toEqual([]);
  });

  test('with dates or stations across', () => {
    const picks = { ...ALL, unit: 'percent' };
    expect(
      covers(table('Site,Species,2024-06-01,2024-07-01', 'A,Milfoil,1,2', 'A,Chara,10,20'), picks),
    ).toEqual([11, 22]);
    expect(
      covers(
        table('Date,Species,North,South', '2024-06-01,Milfoil,1,2', '2024-06-01,Chara,10,20'),
        picks,
      ),
    ).toEqual([11, 22]);
  });
});

describe('a column for each species', () => {
  test('a word picks its columns, and an empty cell is 0 where the row was surveyed', () => {
    const file = table(
      'site,date,depth,ulva_linza,ulva_torta,ulvoid_sp,fucus',
      '@,2,5,10,1,',
      '@,2,,,,40',
      '@,3,,,,',
    );
    expect(questions(file, AREA)).toEqual(['whichColumn']);
    expect(covers(file, { ...AREA, unit: 'percent', species: ['ulva'] })).toEqual([15, 0]);
    expect(covers(file, { ...AREA, unit: 'percent', species: ['ulv*'] })).toEqual([16, 0]);
  });

  test('a species that was not measured is missed from the sum, and that is said', () => {
    const file = table('Site,Date,Milfoil (%),Chara (%)', '@,5,No % cover given', '@,NA,NA');
    expect(covers(file, ALL)).toEqual([5]);
    expect(codes(read(file, ALL).notices)).toContain('partialSums');
  });

  test('all leaves out totals and other measurements', () => {
    const file = table(
      'Site,Date,Depth (m),Oxygen (%),Milfoil cover (%),Chara cover (%),Total (%),Drifting (%)',
      '@,2,90,30,6,35,4',
    );
    expect(surveys(file, ALL)).toEqual(['A 2024-06-14 100 36 4']);
  });

  test.each([
    ['Date,Milfoil (%),Coontail (%)', '2024-06-14,30,6'],
    ['調査日,湖,ヒシ(%),クロモ(%)', '2024-06-14,東,30,6'],
    ['Datum,Gewässer,Ärviä (%),Vita (%)', '2024-06-14,Otter,30,6\n2024-06-15,Birch,5,6'],
    ['Date,Vesi,Ärviä (%),Vita (%)', '2024-06-14,Otter,30,6\n2024-06-14,Birch,5,6'],
  ])('%s is not taken for stations unasked', (header, rows) => {
    expect(questions(table(header, rows), AREA)).toEqual(['stationsOrSpecies']);
  });

  test('stations across need no asking beside the weather or a quadrat', () => {
    const file = table(
      'Date,Quadrat,Weather,Otter (%),Birch (%)',
      '2024-06-14,1,sunny,1,2',
      '2024-06-14,2,cloudy,3,4',
    );
    expect(covers(file, AREA)).toEqual([1, 2, 3, 4]);
  });
});

describe('drifting plants', () => {
  const file = (header) => table(`Site,Date,Cover (%),${header}`, '@,30,8');

  test.each([
    'Floating-leaved (%)',
    'Floating (leaved) %',
    'Floating leaf cover (%)',
    '浮葉植物(%)',
    'Drift biomass',
    'Drifting (wet weight)',
    'Drift speed',
    'Driftwood (%)',
    '流れ藻湿重量',
  ])('%s is not their cover', (header) => {
    expect(surveys(file(header), { ...AREA, unit: 'percent' })).toEqual([
      'A 2024-06-14 100 30 null',
    ]);
  });

  test('a hint is asked about', () => {
    expect(questions(file('Drift sacks'), AREA)).toEqual(['doubtfulColumn']);
    const forms = table('Site,Date,Submerged cover (%),Floating cover (%)', '@,30,8');
    expect(questions(forms, AREA)).toEqual(['doubtfulColumn']);
    expect(surveys(forms, ALL)).toEqual(['A 2024-06-14 100 38 null']);
    expect(surveys(file('Floating (%)'), AREA)).toEqual(['A 2024-06-14 100 30 8']);
  });
});
