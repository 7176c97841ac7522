import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pondweed, pondweedJson } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { readReference } from './support/reference.ts';

const { model, points, expected } = readReference('seasonal-floats');

function caseFile(given) {
  const home = scratchFolder();
  writeFileSync(join(home, 'case.json'), JSON.stringify(given));
  return [home, ['solve', 'case.json']] as const;
}

test('solve answers for each point on its day, across New Year', () => {
  const chosen = [points.length - 1, 4, 20];
  const answer = pondweedJson(...caseFile({ model, points: chosen.map((k) => points[k]) }));
  expect(answer.converged).toBe(true);
  expect(answer.errorEstimate).toBe(answer.errors.space + answer.errors.time);
  chosen.forEach((k, n) => {
    expect(answer.points[n].day).toBe(points[k][2]);
    expect(Math.abs(answer.points[n].value / expected[k].value - 1)).toBeLessThan(0.02);
  });
});

test.each([
  [{ model, points: [[0.5, 0.1]] }, '“points.0” needs a day'],
  [{ model, points: [[0.5, 0.1, 20260501]] }, '“points.0.2” is 20260501'],
  [{ model: { ...model, loss: [] }, points }, '“loss” has 0 rates'],
])('solve refuses case %# by name', (given, message) => {
  const { status, stderr } = pondweed(...caseFile(given));
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
