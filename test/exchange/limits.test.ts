import { constants, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES } from '../../core/records/import/choices.ts';
import { choiceFor } from '../../core/records/import/reading.ts';
import { word } from '../../core/present/wording.ts';
import { importProblemWords } from '../../core/present/words/import-problems.ts';
import { runs } from '../support/runs.ts';
import { read, refusal, STANDARD, workbookParts } from './support.ts';

test('a file past 50 MB', () => {
  expect(refusal(new Uint8Array(MAX_FILE_BYTES + 1))).toEqual({ code: 'fileTooLarge' });
});

test('one row past 500,000', () => {
  expect(refusal(STANDARD + 'A,2024-06-01,480,1,\n'.repeat(500_001))).toEqual({
    code: 'tooManyRows',
  });
});

test('empty rows do not count', () => {
  expect(read(`${STANDARD}A,2024-06-01,480,1,\n${',,,,\n'.repeat(600_000)}`).surveys).toHaveLength(
    1,
  );
});

test('too many columns', () => {
  expect(refusal('1,'.repeat(20_000))).toEqual({ code: 'tooManyCells' });
});

test('a workbook that unpacks too far, whatever size it declares', () => {
  // A megabyte of spaces, deflated once and repeated, stored as it is and then marked as deflated.
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  const blocks = Array(MAX_UNPACKED_BYTES / 2 ** 20 + 1).fill(megabyte);
  const parts = {
    ...workbookParts({ S: [] }),
    'xl/s0.xml': Buffer.concat([...blocks, deflateRawSync('')]),
  };
  const file = Buffer.from(zipSync(parts, { level: 0 }));
  const [directoryEntry, methodAt, deflated] = [file.lastIndexOf('xl/s0.xml') - 46, 10, 8];
  file.writeUInt16LE(deflated, directoryEntry + methodAt);
  expect(refusal(file)).toEqual({ code: 'unpacksTooLarge' });
});

test('any table gives sound surveys, answerable questions and whole sentences, or a refusal', () => {
  const cell = fc.constantFrom(
    ...'station|date|year|month|day|area|growing|drifting|Cover (%)|m2|unit|examined|note|地点|Total|A|01|NA|||〃|"|0|5|12,5|1.234|-9|<1|3/4|2024|45444|2024-06-01|05/06/24|June 1|Jun-24|2024-06'.split(
      '|',
    ),
  );
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 6 }), {
    minLength: 1,
    maxLength: 6,
  });
  const start = fc.constantFrom('', 'station;date;growing\n', 'date;A;B\n', ';2024-06-01;July 1\n');
  const choices = fc.record(
    {
      areaM2: fc.constant(480),
      unit: fc.constantFrom('m2', 'percent', 'squares'),
      headerRow: fc.nat(4),
      shape: fc.constantFrom('rows', 'datesAcross', 'stationsAcross'),
      columns: fc.constantFrom({ growing: 'C' }, { station: null }, { date: 'B', area: 'A' }),
      station: fc.constant('S'),
      year: fc.constant(2024),
      blanksAreZero: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(start, table, choices, (header, rows, given) => {
      const file = header + rows.map((cells) => cells.join(';')).join('\n');
      const refused = refusal(file);
      const reading = refused ? null : read(file, given);
      const problems = reading
        ? [...reading.questions, ...reading.rowProblems, ...reading.notices]
        : [refused];
      for (const problem of problems) {
        for (const words of Object.values(importProblemWords)) {
          expect(word(words, problem)).not.toMatch(/undefined|NaN|\[object/);
        }
      }
      for (const question of reading?.questions ?? []) expect(choiceFor(question)).not.toBeNull();
      for (const { station, date, areaM2, growingM2, driftingM2 } of reading?.surveys ?? []) {
        expect(`${station} ${date}`).toMatch(/^.+ \d{4}-\d\d-\d\d$/s);
        expect([growingM2, driftingM2 ?? 0].every((m2) => m2 >= 0 && m2 <= areaM2)).toBe(true);
      }
    }),
    { seed: 5, numRuns: runs(400, 1500) },
  );
});
