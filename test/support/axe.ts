import axe from 'axe-core';
import { expect } from 'vitest';

/** A report in its frame is checked as a page of its own, with the reports' tests. */
export async function expectAccessible(page, where = '') {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    globalThis.axe.run({ iframes: false, resultTypes: ['violations'] }),
  );
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  expect(serious, where).toEqual([]);
}
