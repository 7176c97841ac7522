// Made-up files that can be read cell by cell and still be misunderstood, through the command's own flags.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { afterEach, expect, test, vi } from 'vitest';
import { addChoiceFlags, choicesIn } from '../../core/cli/commands/import-choices.ts';
import { flagFor } from '../../core/cli/flags.ts';
import { importChoicesSchema } from '../../core/exchange/index.ts';
import { WORDS } from '../../core/present/catalogue.ts';
import { brief, read, surveys } from './support.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/meaning/${name}`, import.meta.url));
const cases = JSON.parse(fixture('expected.json').toString());

function choicesOf(flags) {
  const options = addChoiceFlags(new Command()).parse(flags, { from: 'user' }).opts();
  const context = { words: WORDS.en, number: (_, text) => Number(text) };
  return importChoicesSchema.parse(choicesIn(context, options));
}

afterEach(() => vi.unstubAllEnvs());

test.each(Object.keys(cases))('%s', (name) => {
  const { flags, zone = 'UTC', refusalNames, surveys: right } = cases[name];
  vi.stubEnv('TZ', zone);
  const reading = read(fixture(name), choicesOf(flags));
  const [problem] = [...reading.questions, ...reading.rowProblems];
  if (problem) expect(WORDS.en.problem(problem)).toContain(refusalNames);
  else expect(reading.surveys.map(brief)).toEqual(right.map(brief));
});

const cove = (...days) => days.map(([day, m2]) => `Heron Cove 2024-${day} 200 ${m2} null`);

test.each([
  ['species-rows.csv', ['--species', 'all'], cove(['06-14', 150])],
  ['species-rows.csv', ['--species', 'milfoil'], cove(['06-14', 100])],
  ['other-measures.csv', ['--only', 'Parameter=Plant cover'], cove(['06-14', 40])],
  [
    'cover-classes.csv',
    ['--scale', 'braun-blanquet'],
    cove(['05-14', 5], ['06-14', 75], ['07-14', 175]),
  ],
  [
    'cover-classes.csv',
    ['--scale', '1=10,3=20,5=30'],
    cove(['05-14', 20], ['06-14', 40], ['07-14', 60]),
  ],
  [
    'half-swapped-dates.xlsx',
    ['--date-cells', 'swapped'],
    cove(
      ['05-22', 20],
      ['06-05', 40],
      ['06-19', 70],
      ['07-03', 100],
      ['07-17', 120],
      ['08-12', 170],
    ),
  ],
  [
    'two-lakes.csv',
    ['--only', 'lake=birch lake'],
    ['1 2024-06-17 200 10 null', '2 2024-06-17 200 20 null'],
  ],
  [
    'two-lakes.csv',
    ['--treat', 'Lake=stations'],
    [
      'Otter Lake 1 2024-06-14 200 160 null',
      'Otter Lake 2 2024-06-14 200 140 null',
      'Birch Lake 1 2024-06-17 200 10 null',
      'Birch Lake 2 2024-06-17 200 20 null',
    ],
  ],
  [
    'missing-code.csv',
    ['--read', '9999=missing'],
    ['Heron Cove 2024-05-14 20000 120 4', 'Heron Cove 2024-06-14 20000 340 10'],
  ],
  ['utc-stamps.csv', ['--time-zone', 'local'], cove(['06-14', 60], ['07-20', 80])],
  ['utc-stamps.csv', ['--time-zone', 'UTC'], cove(['06-13', 60], ['07-19', 80])],
  [
    'columns-as-stations.csv',
    ['--species', 'all'],
    ['Otter 2024-06-14 200 72 null', 'Birch 2024-06-14 200 114 null'],
  ],
])(
  '%s is answered by %j, which its question names and which is remembered',
  (name, answer, right) => {
    vi.stubEnv('TZ', cases[name].zone ?? 'UTC');
    const [file, { flags }] = [fixture(name), cases[name]];
    expect(flagFor(read(file, choicesOf(flags)).questions[0])).toContain(answer[0]);
    const choices = choicesOf([...flags, ...answer]);
    expect(surveys(file, choices)).toEqual(right);
    const { layoutKey, toRemember } = read(file, choices);
    const memory = { remembered: { [layoutKey]: toRemember } };
    expect(surveys(file, {}, memory)).toEqual(right);
    expect(read(file, { forget: true }, memory).surveys).toEqual([]);
  },
);
