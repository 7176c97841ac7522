import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pondweedJson } from '../support/command.ts';
import { button, field, goTo, link, openWindow, sample, sees, upload } from './window.ts';

test('a backup is restored, and the restore undone', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'settings/data');
  await button(page, 'Back up now').click();
  await sees(page, 'Backup made.');
  await call('saveStorm', { stationId: null, date: '2022-09-01' });
  const total = async () => (await call('log')).total;
  await button(page, /^Restore: .*On request/).click();
  await button(page, 'Restore').click();
  await sees(page, 'Backup restored.');
  expect(await total()).toBe(42);
  await button(page, 'Undo').click();
  await expect.poll(total).toBe(43);
});

test('a merge shows the row edited on both laptops, to choose from', async () => {
  const { page, call, home } = await openWindow({ prepare: sample });
  pondweedJson(home, ['backup', '--out', 'other.db']);
  writeFileSync(
    join(home, 'theirs.csv'),
    'station,date,growing_m2\nStation 1,2022-09-15,7\nStation 1,2022-10-15,2\n',
  );
  pondweedJson(home, ['import', 'theirs.csv', '--db', 'other.db', '--on-conflict', 'replace']);
  const [{ row }] = (await call('log')).entries;
  await call('correctSurvey', { ...row, growingM2: 5 });

  await goTo(page, 'settings/data');
  await upload(page, 'other.db', readFileSync(join(home, 'other.db')));
  await sees(page, 'New surveys: 1');
  expect(await button(page, 'Merge').isDisabled()).toBe(true);
  await page.getByLabel('The other file: Growing (m²) 7').check();
  await button(page, 'Merge').click();
  await sees(page, 'Lakes merged.');
  expect(
    (await call('log', { stationId: row.stationId, limit: 2 })).entries.map(
      (entry) => entry.row.growingM2,
    ),
  ).toEqual([2, 7]);
});

test('a damaged lake is noticed at the start, and its backup opened', async () => {
  const first = await openWindow({ prepare: sample });
  const { path } = (await first.call('state')).lake;
  await first.quit();
  truncateSync(path, 10_000);
  const { page } = await openWindow({ home: first.home });
  await sees(page, 'is damaged, and was left untouched');
  await button(page, /^Open the backup of/).click();
  await link(page, 'Station 7').waitFor();
  expect(readFileSync(path)).toHaveLength(10_000);
});

test('an existing file is opened from the start screen; one that is no lake is refused', async () => {
  const { page, home } = await openWindow();
  pondweedJson(home, ['sample', '--db', 'given.pondweed']);
  writeFileSync(join(home, 'notes.db'), 'not a lake');
  for (const name of ['notes.db', 'given.pondweed']) {
    await button(page, 'Choose a file…').click();
    await expect.poll(() => field(page, 'Folder or file').inputValue()).not.toBe('');
    await field(page, 'Folder or file').fill(home);
    await page.keyboard.press('Enter');
    await button(page, name).click();
    await sees(page, name === 'notes.db' ? 'is not a Pondweed lake file' : 'Today’s work list');
  }
});
