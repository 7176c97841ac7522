// Kills a process at a random moment of saves, imports, merges, migrations and restores, then checks
// what it left. Usage: npm run study -- kills [how many]
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { seededRandom } from '../../core/model/random.ts';
import { listBackups } from '../../core/store/backups.ts';
import { Lake } from '../../core/store/lake.ts';
import { newHome } from '../bench/program/measure.ts';
import { everything, laptop } from '../store/support/laptop.ts';
import { batch, BATCH_ROWS, ROUNDS } from './kills/batches.ts';

const KILLS = Number(process.argv[2] ?? 1000);
const KINDS = ['save', 'import', 'merge', 'migration', 'restore'];
const VICTIM = join(import.meta.dirname, 'kills', 'victim.ts');
const RELEASED = join(import.meta.dirname, '..', 'fixtures', 'releases', '1.0.0.pondweed');

const home = newHome();
const [made, folder] = ['made', 'trial'].map((name) => join(home, name));
const rounds = Array.from({ length: ROUNDS }, (_, n) => n + 1);
const random = seededRandom(11);
const released = laptop(Lake.snapshot(RELEASED));
const releasedEdits = new Sqlite(readFileSync(RELEASED)).prepare('SELECT * FROM edits').all();

/** The surveys that the lake holds after so many rounds. */
const expected = (kind, done) =>
  [batch(0, 50), ...rounds.slice(0, done).map((round) => batch(round, BATCH_ROWS[kind]))]
    .flat()
    .sort();

// The lake at the start, and after each round: another laptop's files, or backups.
const growing = laptop();
for (const round of [0, ...rounds]) {
  growing.enter(batch(round, round === 0 ? 50 : BATCH_ROWS.merge));
  await growing.lake.copyTo(join(made, `${round}.pondweed`));
}

async function opened(path, check) {
  const lake = await Lake.open(path);
  try {
    assert.equal(lake.db.pragma('integrity_check', { simple: true }), 'ok');
    assert.deepEqual(lake.db.pragma('foreign_key_check'), []);
    return check(laptop(lake));
  } finally {
    lake.close();
  }
}

const backupsOf = (path) =>
  listBackups(path).map((backup) => {
    const copy = laptop(Lake.snapshot(backup.path));
    const listed = copy.listed();
    copy.lake.close();
    return listed;
  });

async function checkMigrations(acknowledged) {
  for (const round of rounds.slice(0, acknowledged + 1)) {
    const path = join(folder, `${round}.pondweed`);
    await opened(path, (one) => {
      assert.deepEqual(everything(one), everything(released));
      assert.deepEqual(one.lake.db.prepare('SELECT * FROM edits').all(), releasedEdits);
    });
    const backups = backupsOf(path);
    assert.ok(backups.length > 0);
    for (const backup of backups) assert.deepEqual(backup, released.listed());
  }
}

async function checkRounds(kind, acknowledged) {
  const path = join(folder, 'lake.pondweed');
  const done = await opened(path, ({ lake, listed }) => {
    const done = lake.surveyDates(lake.stations()[0].id).length - 1;
    assert.ok([acknowledged, acknowledged + 1].includes(done), `${done} of ${acknowledged} rounds`);
    assert.deepEqual(listed(), expected(kind, done));
    assert.equal(lake.history.versionsIn('surveys').size, listed().length);
    if (kind === 'save') assert.equal(lake.memo('round'), done || null);
    return done;
  });
  // Each round that was written has a backup of the lake before it.
  const backups = backupsOf(path).reverse();
  assert.ok(kind === 'save' || backups.length >= done);
  backups.forEach((backup, round) => assert.deepEqual(backup, expected(kind, round)));
}

/** Kills the victim `delay` ms into its work. Returns what it had acknowledged, and how long that took. */
async function trial(kind, delay) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  if (kind !== 'migration') copyFileSync(join(made, '0.pondweed'), join(folder, 'lake.pondweed'));
  else for (const round of rounds) copyFileSync(RELEASED, join(folder, `${round}.pondweed`));
  const victim = spawn(process.execPath, [VICTIM, kind, folder, made], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { NODE_COMPILE_CACHE: join(home, 'compiled'), ...process.env },
  });
  let [said, started, ms, timer] = ['', 0, 0, undefined];
  victim.stdout.on('data', (text) => {
    if (!said)
      [started, timer] = [performance.now(), setTimeout(() => victim.kill('SIGKILL'), delay)];
    said += text;
    ms = performance.now() - started;
  });
  const [status] = await once(victim, 'close');
  clearTimeout(timer);
  assert.ok(!status, `the ${kind} failed by itself`);
  return { acknowledged: said.length - 1, ms };
}

for (const kind of KINDS) {
  const tally = { kills: 0, inTransaction: 0, acknowledgedRounds: 0, faults: 0 };
  let roundMs = (await trial(kind, 60_000)).ms / ROUNDS;
  while (tally.kills < KILLS / KINDS.length) {
    const { acknowledged, ms } = await trial(kind, random() * roundMs * (ROUNDS - 1));
    if (acknowledged > 0) roundMs += (ms / acknowledged - roundMs) / 10;
    // A kill that came after the work does not count.
    if (acknowledged === ROUNDS) continue;
    tally.kills++;
    tally.acknowledgedRounds += acknowledged;
    if (readdirSync(folder).some((name) => name.endsWith('-journal'))) tally.inTransaction++;
    try {
      await (kind === 'migration'
        ? checkMigrations(acknowledged)
        : checkRounds(kind, acknowledged));
    } catch (error) {
      console.error(error);
      tally.faults++;
      process.exitCode = 1;
    }
  }
  console.log(kind.padEnd(10), JSON.stringify(tally));
}
