import { afterAll, beforeAll, expect, test } from 'vitest';
import { planRound } from '../../core/plan/index.ts';
import { renderWorkOrder } from '../../core/report/work-order.ts';
import { expectAccessible } from '../support/axe.ts';
import { launchChromium } from '../support/chromium.ts';
import { hours, lakeDay, randomStations, station } from './support/made-up.ts';

let browser, page;
beforeAll(async () => (page = await (browser = await launchChromium()).newPage()));
afterAll(() => browser.close());

const lake = { name: 'A made-up lake', currency: '€', isSample: false, isPractice: true };
const closed = station('Spawning bay', {
  verdict: 'closed',
  closed: { reason: 'pike', until: '2024-07-15' },
});

test.each([
  [1, 'en', 'A4', 'Bay'],
  [8, 'en', 'Letter', 'The long bay north of the old rowing club'],
  [10, 'ja', 'Letter', '宍道湖北岸'],
  [17, 'en', 'Letter', 'Bay'],
  [50, 'en', 'Letter', 'Bay'],
])('%d stops fit one page in %s on %s', async (count, language, paper, name) => {
  const stops = randomStations(count, count).map((each, index) => ({
    ...each,
    station: `${name} ${index}`,
    advised: { u1: 0.1, u2: 0.01 },
  }));
  const plan = planRound(lakeDay([...stops, closed], { capLeftM2: 1e6 }), hours(null));
  await page.setContent(
    await renderWorkOrder({ plan, lake, language, paper, date: plan.date, version: '1' }),
  );
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  expect(await page.locator('tbody tr:not(.total)').count()).toBe(count);
  expect(await page.locator('main').innerText()).toMatch(/Spawning bay – .*pike/);
  if (count === 1) await expectAccessible(page);
});
