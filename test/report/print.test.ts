// Real PDFs, printed through Chromium from what the report command writes.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { extractText, getDocumentProxy } from 'unpdf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dateOfDay, dayNumber, today } from '../../core/records/dates.ts';
import { MAX_NAME_LENGTH } from '../../core/records/records.ts';
import { launchChromium } from '../support/chromium.ts';
import { pondweedJson, serve } from '../support/command.ts';
import { workTheSample } from '../support/worked-lake.ts';

const HOSTILE = '</style><script>alert(1)</script><b>"Bay" & \\';
const LONG_NAME = '宍道湖西岸の斐伊川河口'.repeat(60).slice(0, MAX_NAME_LENGTH);
const home = mkdtempSync(join(tmpdir(), 'pondweed-test-'));
let browser;

beforeAll(async () => {
  browser = await launchChromium();
  const { call, stop } = await serve(home);
  await call('openSample');
  const [first] = await workTheSample(call);
  const { shownId } = await call('advice', { stationId: first.id });
  await call('recordHarvest', {
    shownId,
    stationId: first.id,
    date: today(),
    areaM2: 480,
    cutM2: 30,
    collectedM2: 45,
  });
  const add = async (name, surveys) => {
    const { id } = await call('saveStation', { name, areaM2: 480 });
    if (surveys.length > 0)
      await call('addSurveys', {
        surveys: surveys.map((more) => ({ stationId: id, areaM2: 480, growingM2: 200, ...more })),
      });
  };
  const start = dayNumber(
    `2020-${String((await call('state')).lake.seasonStartMonth).padStart(2, '0')}-01`,
  );
  await add('Unsurveyed', []);
  await add(
    'Busy',
    Array.from({ length: 500 }, (_, i) => ({
      date: dateOfDay(start + Math.floor(i / 2)),
      note: `row${i}.`,
    })),
  );
  await add(LONG_NAME, [{ date: '2021-05-01' }]);
  await add(HOSTILE, [{ date: today(), note: HOSTILE }]);
  await stop();
});

afterAll(async () => {
  await browser.close();
  rmSync(home, { recursive: true, force: true });
});

/** PDF text extraction places white space freely, and gives some kanji as their look-alike radicals. */
const squeezed = (text) =>
  text.normalize('NFKC').replace(/\s/g, '').replaceAll('\u2ec4', '西').replaceAll('\u2ed1', '長');

function expectText(page, ...texts) {
  for (const text of texts) expect(page).toContain(squeezed(text));
}

async function print(...args) {
  pondweedJson(home, ['report', '--out', 'report.html', ...args]);
  const page = await browser.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setContent(readFileSync(join(home, 'report.html'), 'utf8'));
  const bytes = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = (await extractText(pdf)).text.map(squeezed);

  expect(requests).toEqual([]);
  expect(await page.locator('script, img, canvas, link').count()).toBe(0);
  const spilling = await page.evaluate(
    () =>
      [...document.querySelectorAll('.sheet, td, th')].filter(
        (e) => e.scrollWidth > e.clientWidth + 1,
      ).length,
  );
  expect(spilling).toBe(0);
  pages.forEach((text, i) => expectText(text, `${i + 1} / ${pages.length}`));
  return {
    page,
    pages,
    all: pages.join(''),
    bytes: bytes.length,
    size: (await pdf.getPage(1)).view.slice(2).map(Math.round),
  };
}

test.each([
  [
    'en',
    'Letter',
    [612, 792],
    [
      'Station report',
      'Cut 34 m² of growing plants and collect 48 m²',
      '336 m² growing',
      'Surveys and the growth model',
      'Drifting plants to collect',
    ],
    [
      'Total 34 m² 30 m² 48 m² 45 m²',
      'Typhoon',
      'Planning horizon 30 days',
      'How the advice is made',
    ],
  ],
  [
    'ja',
    'A4',
    [595, 842],
    ['地点報告書', '34 m²', '調査と成長モデル', '回収する流れ藻'],
    ['合計 34 m² 30 m² 48 m² 45 m²', '計画期間 30日', '助言の求め方'],
  ],
])('a station report in %s on %s', async (lang, paper, points, onPageOne, later) => {
  const { pages, bytes, size } = await print(
    '--station',
    'Station 1',
    '--lang',
    lang,
    '--paper',
    paper,
  );
  expect(size).toEqual(points);
  expect(pages.length).toBeLessThanOrEqual(3);
  expect(bytes).toBeLessThan(1e6);
  expectText(pages[0], 'Station 1', ...onPageOne);
  expectText(pages.slice(1).join(''), ...later, 'Yoshioka', 'Pondweed 1.');
});

test("a fitted station's report gives its checks, and passes axe", async () => {
  const { page, pages, all } = await print('--station', 'Station 5');
  expect(pages).toHaveLength(3);
  expectText(
    all,
    '90% range',
    'How far to trust the fit',
    'Forecasts of past surveys',
    'Left out of calibration: Water too turbid',
  );
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  expect(
    violations.filter(({ impact }) => ['serious', 'critical'].includes(impact)).map(({ id }) => id),
  ).toEqual([]);
});

test('500 surveys all print, under a header on every page', async () => {
  const { pages, all, bytes } = await print('--station', 'Busy');
  for (let i = 0; i < 500; i++) expectText(all, `row${i}.`);
  const tablePages = pages.filter((text) => /row\d+\./.test(text));
  expect(tablePages.length).toBeGreaterThan(5);
  for (const text of tablePages) expectText(text, 'Date Growing Drifting Details');
  expect(bytes).toBeLessThan(1e6);
});

test('a station with no surveys says so', async () => {
  const { pages, all } = await print('--station', 'Unsurveyed');
  expectText(pages[0], 'has no survey yet', 'Growing plants to cut');
  expect(all).not.toMatch(/NaN|undefined|null/);
});

test.each(['en', 'ja'])('the longest name leaves page one whole, in %s', async (lang) => {
  const { pages } = await print('--station', LONG_NAME, '--paper', 'Letter', '--lang', lang);
  expectText(
    pages[0],
    LONG_NAME,
    lang === 'en' ? 'The dot is the latest survey' : '点は最新の調査',
  );
});

test('names and notes stay text', async () => {
  const { page, pages } = await print('--station', HOSTILE);
  expect(await page.locator('h1').textContent()).toBe(HOSTILE);
  expect(await page.locator('b').count()).toBe(0);
  expectText(pages[1], HOSTILE);
});

test('the lake report is one page, and can be followed by every station', async () => {
  const summary = await print('--paper', 'Letter');
  expect(summary.pages).toHaveLength(1);
  expectText(summary.all, 'of 11 stations', 'Station 7', 'Do nothing', 'No survey yet');
  const { pages } = await print('--with-stations');
  expect(
    pages.filter((text) => text.includes(squeezed('Station report · Lake Shinji'))),
  ).toHaveLength(11);
});

test('the field sheet has the form, and a look-up table that marks the knife edge', async () => {
  const { page, pages } = await print('--field-sheet');
  expectText(pages[0], 'Field sheet', 'Observer', 'Previous survey');
  const cells = (station, growing) =>
    page
      .locator('.whole', { has: page.getByRole('heading', { name: station }) })
      .locator('tbody tr', { has: page.getByRole('rowheader', { name: growing, exact: true }) })
      .locator('td')
      .allTextContents();
  // The columns are 0, 24, 48, ... m² of drifting plants.
  const [none, , fortyEight] = await cells('Station 7', '336');
  expect(none).toMatch(/^336 \/ 0/);
  expect(fortyEight).toBe('–*');
  expect((await cells('Station 1', '336'))[2]).toBe('34 / 48');
});
