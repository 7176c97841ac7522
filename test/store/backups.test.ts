import { mkdirSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { dateOfDay, dayNumber } from '../../core/records/dates.ts';
import { backupFolder, isDailyBackupDue, listBackups } from '../../core/store/backups.ts';
import { PolicyCache } from '../../core/store/policy-cache.ts';
import { openLake, refusal } from '../support/session.ts';

test('a restore can be undone, and a second connection sees both', async () => {
  const { call, path, addStation, addSurvey, listed } = await openLake();
  const other = await openLake(path);
  const id = await addStation('Bay');
  await addSurvey(id, '2024-06-01', 10);
  const backup = await call('backUpNow');
  await addSurvey(id, '2024-07-01', 20);

  const { setAside } = await call('restore', { path: backup });
  expect([listed(), other.listed()]).toEqual(Array(2).fill(['Bay 2024-06-01 10']));
  await call('restore', { path: setAside });
  expect([listed(), other.listed()]).toEqual(
    Array(2).fill(['Bay 2024-06-01 10', 'Bay 2024-07-01 20']),
  );
});

test('a damaged backup is never restored', async () => {
  const { call, addStation, addSurvey, listed } = await openLake();
  await addSurvey(await addStation('Bay'), '2024-06-01', 10);
  const path = await call('backUpNow');
  writeFileSync(path, 'scribble');
  await expect(call('restore', { path })).rejects.toMatchObject(refusal('notALake'));
  expect(listed()).toHaveLength(1);
});

test('one daily backup a day; the newest ten stay, and the last of each month', async () => {
  const { session, path, addStation } = await openLake();
  await addStation('Bay');
  mkdirSync(backupFolder(path));
  for (let day = dayNumber('2020-01-01'); day <= dayNumber('2020-03-20'); day++) {
    writeFileSync(join(backupFolder(path), `${dateOfDay(day)}T120000.000Z-daily.pondweed`), 'x');
  }
  await session.backUpDaily();
  await session.backUpDaily();
  const [, ...older] = listBackups(path).map(({ madeAt }) => madeAt.slice(5, 10));
  expect(older).toEqual([
    '03-20',
    '03-19',
    '03-18',
    '03-17',
    '03-16',
    '03-15',
    '03-14',
    '03-13',
    '03-12',
    '02-29',
    '01-31',
  ]);
});

test("an empty file left by a failed backup is not offered, and is not the day's", async () => {
  const { lake, path } = await openLake();
  writeFileSync(await lake.backUp('daily'), '');
  expect([listBackups(path), isDailyBackupDue(path)]).toEqual([[], true]);
});

test('a copy that comes out damaged is refused, and never gets its name', async () => {
  const { lake, path } = await openLake();
  for (const spoil of [(file) => truncateSync(file, 0), (file) => truncateSync(file, 20_000)]) {
    const copy = lake.db.prepare('VACUUM INTO ?');
    vi.spyOn(lake.db, 'prepare').mockReturnValueOnce({
      run: (file) => (copy.run(file), spoil(file)),
    });
    await expect(lake.backUp('daily')).rejects.toMatchObject(refusal('copyFailed'));
    expect(readdirSync(backupFolder(path))).toEqual([]);
  }
});

test('the policy cache gives back what it took, drops the oldest past its bound, and stays out of backups', async () => {
  const { lake, call } = await openLake();
  const policy = (n) => ({
    x1: Float64Array.of(0, 1),
    x2: Float64Array.of(0, 1),
    value: Float64Array.of(n, 0.1, 1e-300, 4),
    converged: true,
  });
  const cache = new PolicyCache(lake.db, 2 * 64);
  for (const n of [1, 2, 3]) cache.put(`key ${n}`, policy(n));
  expect([1, 2, 3].map((n) => cache.get(`key ${n}`))).toEqual([null, policy(2), policy(3)]);
  const backup = await openLake(await call('backUpNow'));
  expect(backup.lake.policies.get('key 3')).toBeNull();
});
