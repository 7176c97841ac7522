import { expect, test } from 'vitest';
import { importChoicesSchema } from '../../core/exchange/index.ts';
import { brief, codes, read } from './support.ts';

const file = (date) => `Spot,date,Weed index\nA,${date},50\n`;
const CHOICES = {
  columns: { station: 'Spot', growing: 'Weed index' },
  unit: 'percent',
  dateOrder: 'dmy',
  areaM2: 480,
};
const memoryOf = ({ layoutKey, toRemember }) => ({ remembered: { [layoutKey]: toRemember } });
const memory = memoryOf(read(file('05/06/2024'), CHOICES));

test('choices serve the next file of that layout, and it says so', () => {
  const reading = read(`A new title\n${file('01/07/2024')}`, {}, memory);
  expect(reading.surveys.map(brief)).toEqual(['A 2024-07-01 480 240 null']);
  expect(reading.notices[0]).toEqual({
    code: 'rememberedChoices',
    choices: ['columns', 'dateOrder', 'areaM2', 'unit'],
  });
  expect(importChoicesSchema.parse(reading.choices)).toMatchObject(CHOICES);
});

test('they give way to the user, the file and the lake', () => {
  const reading = read(
    file('06/14/2024'),
    { unit: 'm2' },
    { ...memory, stations: [{ name: 'a', areaM2: 100 }] },
  );
  expect(reading.surveys.map(brief)).toEqual(['A 2024-06-14 100 50 null']);
  expect(reading.toRemember).toEqual({ ...CHOICES, unit: 'm2' });
});

test('they do not serve another layout', () => {
  expect(codes(read('station,date,cover\nA,2024-06-01,5\n', {}, memory).questions)).toEqual([
    'whichArea',
    'whichUnit',
  ]);
});

test('what was detected, or is true of one file only, is not remembered', () => {
  const first = read('date,growing_m2\n14/06,1\n', {
    station: 'A',
    year: 2024,
    areaM2: 480,
    skipProblemRows: true,
  });
  expect(first.toRemember).toEqual({ areaM2: 480 });
});

test('next season’s dates across are the same layout', () => {
  const key = (text) => read(text).layoutKey;
  expect(key('Date in 2022,April 21,May 19\nA,1,2\n')).toBe(
    key('Date in 2023,May 2,June 3,July 4\nA,1,2,3\n'),
  );
});

test.each([
  { unit: 'kg' },
  { areaM2: 0 },
  { station: ' ' },
  { columns: { depth: 'x' } },
  { dayOfMonth: 32 },
  { date: '2023-02-29' },
])('the schema refuses %j', (choices) => {
  expect(importChoicesSchema.safeParse(choices).success).toBe(false);
});
