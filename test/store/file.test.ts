import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { listBackups } from '../../core/store/backups.ts';
import { createFile } from '../../core/store/connection.ts';
import { Lake } from '../../core/store/lake.ts';
import { FORMAT_VERSION, migrate, versionOf } from '../../core/store/migrate.ts';
import { scratchFolder } from '../support/scratch.ts';
import { openLake, refusal } from '../support/session.ts';

const newPath = () => join(scratchFolder(), 'lake.pondweed');

async function expectRefusedUntouched(path, code) {
  const before = [readFileSync(path), readdirSync(dirname(path))];
  await expect(Lake.open(path)).rejects.toMatchObject(refusal(code, { path }));
  expect([readFileSync(path), readdirSync(dirname(path))]).toEqual(before);
}

describe('a file is refused untouched', () => {
  test('when it is text', async () => {
    const path = newPath();
    writeFileSync(path, 'station,date\n');
    await expectRefusedUntouched(path, 'notALake');
  });

  test("when it is another program's database", async () => {
    const path = newPath();
    new Sqlite(path).exec('PRAGMA journal_mode = WAL; CREATE TABLE songs (title)').close();
    await expectRefusedUntouched(path, 'notALake');
  });

  test('when a newer release wrote it', async () => {
    const path = newPath();
    createFile(path)
      .exec(`PRAGMA user_version = ${FORMAT_VERSION + 1}`)
      .close();
    await expectRefusedUntouched(path, 'newerRelease');
  });

  test.each([
    ['cut short', (path) => truncateSync(path, 20_000)],
    ['emptied', (path) => truncateSync(path, 0)],
    ['overwritten at its start', (path) => writeFileSync(path, readFileSync(path).fill(7, 0, 200))],
    [
      'overwritten in its middle',
      (path) => writeFileSync(path, readFileSync(path).fill(7, 8192, 40_000)),
    ],
  ])('when it is %s, and its backup is offered', async (_how, damage) => {
    const { session, lake, path, addStation, addSurvey } = await openLake();
    await addSurvey(await addStation('Bay'), '2024-06-01', 10);
    const backup = await lake.backUp('daily');
    session.close();
    damage(path);
    await expectRefusedUntouched(path, 'damagedLake');
    await expect(openLake(path)).rejects.toMatchObject(
      refusal('damagedLake', { backup: { path: backup } }),
    );

    const damaged = readFileSync(path);
    const other = await openLake();
    await other.call('recoverLake', { path, backup });
    expect(other.session.lake.path).toBe(join(dirname(path), 'lake (restored).pondweed'));
    expect(other.session.lake.tables.surveys.all()).toMatchObject([{ growingM2: 10 }]);
    expect(readFileSync(path)).toEqual(damaged);
  });
});

test('opening a missing file does not make one', async () => {
  const path = newPath();
  await expect(Lake.open(path)).rejects.toMatchObject(refusal('noSuchFile'));
  expect(existsSync(path)).toBe(false);
});

test('an older format is backed up, then migrated with its rows', async () => {
  const path = newPath();
  createFile(path, FORMAT_VERSION - 1)
    .exec("INSERT INTO storms VALUES ('s', NULL, '2024-09-01', 'Typhoon')")
    .close();
  const { lake } = await openLake(path);
  expect(versionOf(lake.db)).toBe(FORMAT_VERSION);
  expect(lake.tables.storms.all()).toEqual([
    { id: 's', stationId: null, date: '2024-09-01', note: 'Typhoon' },
  ]);
  const [backup] = listBackups(path);
  expect(backup.reason).toBe('migration');
  expect(readFileSync(backup.path).readUInt32BE(60)).toBe(FORMAT_VERSION - 1);
});

test('a migration that fails part way leaves neither its tables nor its version', () => {
  const db = createFile(newPath(), 1);
  db.exec('CREATE TABLE aliases (in_the_way)');
  expect(() => migrate(db)).toThrow('aliases already exists');
  expect(versionOf(db)).toBe(1);
  expect(db.prepare("SELECT name FROM sqlite_schema WHERE name = 'edits'").all()).toEqual([]);
  db.close();
});

test('the file itself refuses orphans, impossible cover and edits to parameter sets', async () => {
  const { lake, call, addStation, addSurvey } = await openLake();
  const stationId = await addStation('Bay');
  const survey = await addSurvey(stationId, '2024-06-01', 10);
  const insert = (changed) => () =>
    lake.tables.surveys.insert({ ...survey, id: 'new', ...changed });
  expect(insert({ stationId: 'nowhere' })).toThrow('FOREIGN KEY');
  expect(insert({ growingM2: 481 })).toThrow('CHECK');
  expect(insert({ date: '2024-6-1' })).toThrow('CHECK');
  const { proposalId } = await call('proposeTyped', {
    stationId,
    growth: { r: 0.1, d: 0.01, alpha: 0.001, Q: 1 },
  });
  await call('adopt', { proposalIds: [proposalId] });
  expect(() => lake.db.exec("UPDATE parameter_sets SET method = 'exact'")).toThrow('never edited');
});

test('commits are synced to the disk, and the lake is one file', async () => {
  const { lake, path, addStation } = await openLake();
  await addStation('Bay');
  const EXTRA = 3;
  expect(lake.db.pragma('synchronous', { simple: true })).toBe(EXTRA);
  expect(readdirSync(dirname(path))).toEqual(['lake.pondweed']);
});

test("a station's surveys and a row's history are found by index", async () => {
  const { lake } = await openLake();
  const plan = (sql) => JSON.stringify(lake.db.prepare(`EXPLAIN QUERY PLAN ${sql}`).all());
  expect(plan("SELECT * FROM surveys WHERE station_id = 'a' ORDER BY date")).toContain(
    'surveys_by_station',
  );
  expect(plan("SELECT * FROM changes WHERE row_id = 'a'")).toContain('changes_by_row');
});

describe('a save that the disk refuses changes nothing, and says why', () => {
  test.each([
    [
      'diskFull',
      (db) => db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`),
    ],
    ['readOnly', (db) => db.pragma('query_only = ON')],
  ])('%s', async (code, cripple) => {
    const { session, lake, call, addStation, listed } = await openLake();
    const stationId = await addStation('Bay');
    cripple(lake.db);
    const surveys = Array(100).fill({ stationId, date: '2024-06-01', areaM2: 480, growingM2: 1 });
    expect(
      await call('addSurveys', { surveys }).catch((error) => session.problemOf(error)),
    ).toEqual({ code });
    expect(listed()).toEqual([]);
    // Advice needs no writing, although its policy cannot be cached.
    expect(
      (await call('advice', { stationId, typed: { growingM2: 0, driftingM2: 48 } })).collectM2,
    ).toBeCloseTo(48, 0);
  });
});
