// The manual's pictures, taken from the built program at 1280 x 720. Surveys after 2022 are made up.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, watchedPage } from './support/chromium.ts';
import { serve } from './support/command.ts';
import { daysAgo, workTheSample } from './support/worked-lake.ts';

const FOLDER = join(import.meta.dirname, '..', 'docs', 'pictures');
const SETTLE_MS = 1500;

mkdirSync(FOLDER, { recursive: true });
const home = mkdtempSync(join(tmpdir(), 'pondweed-pictures-'));
const [host, browser] = await Promise.all([serve(home), launchChromium()]);
await host.call('openSample');
await workTheSample(host.call);
const { page } = await watchedPage(browser, host.url);
await page.goto(host.url);

const go = (place) => page.evaluate((hash) => (location.hash = hash), `/${place}`);

async function picture(name, shown, { fullPage = false } = {}) {
  await page.locator(shown).first().waitFor();
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: join(FOLDER, `${name}.png`), fullPage });
}

await picture('lake', '.to-do');
await go('advice');
await picture('advice', 'figure svg', { fullPage: true });
await page.getByLabel('Station', { exact: true }).selectOption('Station 7');
await go('advice/whatIf');
await page.getByRole('button', { name: 'Half the costs' }).click();
await page.locator('.more').evaluate((element) => element.scrollIntoView());
await picture('what-if', 'text=With the changes: Clear everything');

await go('surveys/round');
await page.getByLabel('Date').fill(daysAgo(1));
await page.getByLabel('Growing, Station 1').focus();
await page.keyboard.type('330\n45\n148,5\n\n');
await picture('round', 'tbody input');

await go('surveys/import');
const sheet =
  'Weed survey\nSite;Date;Cover (%);Floating (%)\nStation 1;14.06.2023;12,5;0\nStation 2;14.06.2023;8;n/a\nNorth bay;15.06.2023;30;2,5\n';
await page
  .locator('input[type=file]')
  .setInputFiles({ name: 'june.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet) });
await page.getByLabel('Strip area, where the file gives none').fill('480');
await picture('import', 'text=3 surveys will be added', { fullPage: true });

await go('calibration');
await page.getByLabel('Station', { exact: true }).selectOption('Station 6');
await page.getByRole('button', { name: 'Refit this station' }).click();
await picture('calibration', 'text=If you adopt');

await page.getByLabel('Station', { exact: true }).selectOption('Station 5');
await host.call('setLanguage', { language: 'ja' });
await go('reports');
await picture('report', 'html[lang=ja] iframe');

await Promise.all([browser.close(), host.stop()]);
rmSync(home, { recursive: true });
