import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pondweedJson } from '../support/command.ts';
import { daysAgo } from '../support/worked-lake.ts';
import { button, field, goTo, link, openWindow, sample, sees, upload } from './window.ts';

const newest = async (call, limit) =>
  (await call('log', { limit })).entries.map(({ row }) => [row.growingM2, row.driftingM2]);

async function typeKeys(page, ...texts) {
  for (const text of texts) {
    await page.keyboard.insertText(text);
    await page.keyboard.press('Enter');
  }
}

test('a round is typed by keyboard, stops impossible values, and survives a crash', async () => {
  const first = await openWindow({ prepare: sample });
  await goTo(first.page, 'surveys');
  await field(first.page, 'Growing, Station 1').focus();
  await typeKeys(first.page, '12,5', '３', '', '４８００');
  await sees(first.page, 'Cannot be more than 480.');
  await link(first.page, 'Lake').click();
  await link(first.page, 'Surveys').click();
  expect(await field(first.page, 'Growing, Station 3').inputValue()).toBe('４８００');
  await expect
    .poll(async () => JSON.stringify(await first.call('roundDraft')))
    .toContain('４８００');
  await first.quit('SIGKILL');

  const { page, call } = await openWindow({ home: first.home });
  await goTo(page, 'surveys');
  await field(page, 'Growing, Station 1').focus();
  await page.keyboard.press('Control+Enter');
  await expect.poll(() => page.locator(':focus').inputValue()).toBe('４８００');
  expect((await call('log')).total).toBe(42);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowUp');
  await typeKeys(page, '48');
  await page.keyboard.press('Control+Enter');
  await sees(page, '2 surveys saved.');
  expect(await newest(call, 2)).toEqual([
    [12.5, 3],
    [48, null],
  ]);
  expect(await field(page, 'Growing, Station 1').inputValue()).toBe('');
});

test('squares become m², and a future date and a jump are asked about once', async () => {
  const { page, call } = await openWindow({
    async prepare(call) {
      const [{ id }] = await sample(call);
      await call('addSurveys', {
        surveys: [{ stationId: id, date: daysAgo(7), areaM2: 480, growingM2: 20 }],
      });
    },
  });
  await goTo(page, 'surveys');
  await field(page, 'Date').fill(daysAgo(-2));
  await field(page, 'Cover is typed as').selectOption('Squares occupied');
  await field(page, 'Squares examined').fill('120');
  await field(page, 'Growing, Station 1').fill('90');
  await button(page, 'Save 1 survey').click();
  await sees(page, 'is in the future');
  await sees(page, /goes from 20 m² on .* to 360 m²/);
  await button(page, 'Yes, save').click();
  await sees(page, '1 survey saved.');
  expect(await newest(call, 1)).toEqual([[360, null]]);
});

test('a save that is refused keeps what was typed', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'surveys');
  // The store's tests fill a real file; here only the answer is stood in for.
  const isSave = (route) =>
    ['addSurveys', 'saveRoundDraft'].includes(route.request().postDataJSON().name);
  await page.route('**/api/call', (route) =>
    isSave(route) ? route.fulfill({ json: { problem: { code: 'diskFull' } } }) : route.continue(),
  );
  await field(page, 'Growing, Station 1').fill('33');
  await button(page, 'Save 1 survey').click();
  await sees(page, 'The disk is full');
  await link(page, 'Lake').click();
  await page.unrouteAll({ behavior: 'wait' });
  await link(page, 'Surveys').click();
  await button(page, 'Save 1 survey').click();
  await sees(page, '1 survey saved.');
  expect(await newest(call, 1)).toEqual([[33, null]]);
});

test('a record is corrected, traced, deleted and brought back', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'surveys/records');
  await field(page, 'Station').selectOption('Station 7');
  const row = 'Survey, Station 7, 23 Aug 2022';
  await button(page, `Edit: ${row}`).click();
  await field(page, 'Growing').fill('353');
  await button(page, 'Save').click();
  await button(page, `History: ${row}`).click();
  await page.getByRole('row', { name: /Corrected Growing \(m²\) 335 353/ }).waitFor();
  await page.keyboard.press('Escape');
  await button(page, `Delete: ${row}`).click();
  await sees(page, '1–5 of 5');
  await button(page, 'Undo').click();
  await sees(page, '1–6 of 6');

  await button(page, 'Log a storm').click();
  await button(page, 'Save').click();
  await page.getByRole('row', { name: /Whole lake Storm/ }).waitFor();
  expect((await call('log')).total).toBe(43);
});

test('an ambiguous sheet is asked about, previewed, imported and undone', async () => {
  const { page, call } = await openWindow({ prepare: (call) => call('newLake', { name: 'Mine' }) });
  await link(page, 'Import a sheet').click();
  await upload(page, 'old.csv', 'date,rake,sonar\n05/06/2024,1,25\n06/07/2024,2,50\n');
  // At first the two columns pass for stations, and the preview says so.
  await sees(page, /station.*“rake” and “sonar”|“rake” and “sonar”.*station/);
  await page.getByText('Correct how the file is read').click();
  await field(page, 'Column of the growing cover').selectOption('sonar');
  await field(page, 'Station name, if the file has none').pressSequentially('North bay');
  await field(page, 'Unit of cover').selectOption('percent');
  await field(page, 'Date order').selectOption('day first');
  expect(await button(page, 'Import').isDisabled()).toBe(true);
  await field(page, 'Strip area, where the file gives none').pressSequentially('200');
  await page
    .getByRole('row', { name: 'North bay 6 Jul 2024 100 m² not measured 200 m²' })
    .waitFor();
  await button(page, 'Import').click();
  await sees(page, '2 surveys added.');
  expect(await newest(call, 9)).toEqual([
    [100, null],
    [50, null],
  ]);

  await link(page, 'Recent changes').click();
  await button(page, 'Undo: Imported, old.csv').click();
  await expect.poll(() => newest(call, 9)).toEqual([]);
});

test('pasted cells show their problem row and their conflict', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'surveys/import');
  const rows = [
    'Station\tDate\tGrowing (m²)',
    'Station 1\t2022-09-15\t11',
    'Station 2\t2022-09-15\t24',
    'Station 3\t2022-10-15\t900',
  ];
  await field(page, 'Pasted cells').fill(rows.join('\n'));
  await button(page, 'Preview').click();
  await sees(page, '1 row cannot be read');
  await sees(page, '1 survey is already in the lake');
  await page.getByLabel('Leave these rows out').check();
  await page.getByLabel('Which to keep: Station 1').selectOption('Use the file’s');
  await button(page, 'Import').click();
  await sees(page, '1 replaced.');
  expect(await newest(call, 1)).toEqual([[11, null]]);
});

test('an export downloads, and a change by the command line shows up by itself', async () => {
  const { page, home } = await openWindow({ prepare: sample });
  await goTo(page, 'export');
  await page.getByLabel('CSV file').check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export').click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^Lake Shinji .*\.csv$/);
  expect(readFileSync(await download.path(), 'utf8')).toContain('Station 7,2022-08-23,480,335');

  await sees(page, 'of 42');
  pondweedJson(home, [
    'import',
    join(import.meta.dirname, '..', 'fixtures', 'cases', 'names-stay-text.csv'),
  ]);
  await page.getByRole('cell', { name: '<b>Bay</b>', exact: true }).waitFor();
});
