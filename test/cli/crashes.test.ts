import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { dateOfDay } from '../../core/records/dates.ts';
import { CLI, environment, pondweedJson, serve } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

const DB = ['--db', 'lake.db'];

function writeSheet(home, rows) {
  const lines = Array.from(
    { length: rows },
    (_, i) => `Site ${i % 100},${dateOfDay(10_000 + Math.floor(i / 100))},480,${i % 480}`,
  );
  writeFileSync(join(home, 'big.csv'), ['station,date,area_m2,growing_m2', ...lines].join('\n'));
}

const round = (stationId, note) => ({
  surveys: Array(3).fill({ stationId, date: '2024-06-01', areaM2: 480, growingM2: 1, note }),
});

test('killed during saves, it loses no acknowledged round and keeps no half of one', async () => {
  const home = scratchFolder();
  const acknowledged = [];
  let stationId;
  for (const delay of [0, 1, 3, 7, 13]) {
    const host = await serve(home, DB);
    stationId ??= (await host.call('saveStation', { name: 'Bay', areaM2: 480 })).id;
    let killed;
    for (let n = 0; n < 10_000; n++) {
      if (n === 5) killed = setTimeout(delay).then(() => host.stop('SIGKILL'));
      const note = `${delay}/${n}`;
      if (!(await host.call('addSurveys', round(stationId, note)).catch(() => null))) break;
      acknowledged.push(note);
    }
    await killed;
  }
  const rounds = Map.groupBy(pondweedJson(home, ['surveys', ...DB]), ({ note }) => note);
  expect(acknowledged.length).toBeGreaterThanOrEqual(25);
  expect([...rounds.keys()]).toEqual(expect.arrayContaining(acknowledged));
  expect(new Set([...rounds.values()].map((rows) => rows.length))).toEqual(new Set([3]));
});

test('killed while an import is writing, it leaves none of that import', async () => {
  const home = scratchFolder();
  const path = join(home, 'lake.db');
  pondweedJson(home, ['sample', ...DB]);
  writeSheet(home, 80_000);
  const { size } = statSync(path);
  const child = spawn(process.execPath, [CLI, 'import', 'big.csv', ...DB], {
    cwd: home,
    env: environment(home),
  });
  const exited = once(child, 'exit');
  // The worst moment: uncommitted pages have already spilled into the lake file itself.
  await expect.poll(() => statSync(path).size, { interval: 2 }).toBeGreaterThan(size);
  child.kill('SIGKILL');
  await exited;
  expect(existsSync(`${path}-journal`)).toBe(true);
  expect(pondweedJson(home, ['surveys', ...DB])).toHaveLength(42);
  expect(pondweedJson(home, ['import', 'big.csv', ...DB]).added).toBe(80_000);
});

test('the window and the command line write to one file at the same time', async () => {
  const home = scratchFolder();
  const host = await serve(home, DB);
  onTestFinished(() => host.stop());
  const { id } = await host.call('saveStation', { name: 'Bay', areaM2: 480 });
  writeSheet(home, 5000);
  const importing = promisify(execFile)(process.execPath, [CLI, 'import', 'big.csv', ...DB], {
    cwd: home,
    env: environment(home),
  });
  let rounds = 0;
  for (; importing.child.exitCode === null && rounds < 2000; rounds++) {
    await host.call('addSurveys', round(id, ''));
    await setTimeout(20);
  }
  await importing;
  expect((await host.call('log')).total).toBe(5000 + 3 * rounds);
});
