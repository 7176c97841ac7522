import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { choiceFor } from '../../core/records/import/reading.ts';
import { word } from '../../core/present/wording.ts';
import { importProblemWords } from '../../core/present/words/import-problems.ts';
import { brief, read, STANDARD, surveys } from './support.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/cases/${name}`, import.meta.url));
const cases = Object.entries(JSON.parse(fixture('expected.json').toString()));
const CHOICE_OF_FLAG = { '--area': 'areaM2', '--unit': 'unit', '--date-order': 'dateOrder' };

function choicesOf(flags) {
  const choices = {};
  for (let at = 0; at < flags.length; at += 2) {
    choices[CHOICE_OF_FLAG[flags[at]]] = Number(flags[at + 1]) || flags[at + 1];
  }
  return choices;
}

afterEach(() => vi.unstubAllEnvs());

describe.each([
  ['UTC', 0],
  ['Asia/Tokyo', -540],
  ['Pacific/Kiritimati', -840],
  ['Pacific/Pago_Pago', 660],
  ['America/Los_Angeles', 420],
])('in %s', (zone, offset) => {
  test.each(cases)('%s', (name, expected) => {
    vi.stubEnv('TZ', zone);
    expect(new Date('2024-06-01').getTimezoneOffset()).toBe(offset);
    const choices = choicesOf(expected.flags);
    if (expected.surveys) {
      expect(surveys(fixture(name), choices)).toEqual(expected.surveys.map(brief));
      return;
    }
    const { questions, rowProblems } = read(fixture(name), choices);
    const [problem, ...others] = [...questions, ...rowProblems];
    expect(others).toEqual([]);
    if (expected.refusalNames in CHOICE_OF_FLAG) {
      expect(choiceFor(problem)).toBe(CHOICE_OF_FLAG[expected.refusalNames]);
    } else {
      expect(word(importProblemWords.en, problem)).toContain(expected.refusalNames);
      expect(word(importProblemWords.ja, problem)).toContain(expected.refusalNames);
    }
  });

  test('a timestamp with its own zone, or a bare date as midnight UTC, keeps its day', () => {
    vi.stubEnv('TZ', zone);
    const file = `${STANDARD}A,2024-06-01T23:30:00-11:00,480,1,\nB,2024-06-01T00:00:00Z,480,1,\n`;
    expect(surveys(file)).toEqual(['A 2024-06-01 480 1 null', 'B 2024-06-01 480 1 null']);
  });
});
