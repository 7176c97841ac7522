// A lake of 200 stations: importing and merging it, what that holds up, and opening each screen of it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { dateOfDay, dayNumber } from '../../core/records/dates.ts';
import { launchChromium, watchedPage } from '../support/chromium.ts';
import { CLI, environment, pondweedJson, serve } from '../support/command.ts';
import { medianOf, newHome, report, timed, untilDrawn } from './program/measure.ts';

const STATIONS = 200;
const PROBE_MS = 50;
const home = newHome();

function sheet(rows) {
  const lines = Array.from({ length: rows }, (_, i) => {
    const week = Math.floor(i / STATIONS);
    const date = dateOfDay(dayNumber('2015-01-05') + 7 * week);
    return `Site ${i % STATIONS},${date},480,${((week % 52) * 7 + (i % 31)).toFixed(1)},${i % 40}`;
  });
  return ['station,date,area_m2,growing_m2,drifting_m2', ...lines].join('\n');
}

/** The resident memory of a process and its children together, in MB. */
function memoryOf(pid) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const family = rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter((ids) => ids.slice(0, 2).includes(pid));
  return family.reduce((sum, [, , kB]) => sum + kB / 1024, 0);
}

async function importing(name, file, db) {
  let peak = 0;
  const ms = await timed(async () => {
    const child = spawn(process.execPath, [CLI, 'import', file, '--db', db], {
      cwd: home,
      env: environment(home),
    });
    const sampler = setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 100);
    const [status] = await once(child, 'exit');
    clearInterval(sampler);
    if (status !== 0) throw new Error(`${name} failed`);
  });
  report(name, ms, `${peak.toFixed(0)} MB, both processes`);
}

for (const rows of [10_000, 30_000, 100_000]) {
  writeFileSync(join(home, 'large.csv'), sheet(rows));
  await importing(`Import ${rows} surveys from CSV`, 'large.csv', `${rows}.db`);
}
await importing('The same file again', 'large.csv', '100000.db');
pondweedJson(home, ['export', '--db', '100000.db', '--out', 'large.xlsx']);
await importing('Import 100000 surveys from XLSX', 'large.xlsx', 'xlsx.db');

for (const [name, db] of [
  ['Merge all of it into another lake', '10000.db'],
  ['Merge it with its own separate import', 'xlsx.db'],
]) {
  report(name, await timed(() => pondweedJson(home, ['merge', '100000.db', '--db', db])));
}

/** Times `work` in the window's host, and meanwhile the slowest draft, reading and page request. */
async function besides(host, name, work) {
  const draft = { date: '', unit: 'm2', observer: '', squares: '', rows: {} };
  const probes = {
    draft: () => host.call('saveRoundDraft', { draft }),
    reading: () => host.call('state'),
    page: () => fetch(host.url).then((response) => response.text()),
  };
  let isWorking = true;
  const slowest = Object.entries(probes).map(async ([probe, ask]) => {
    let most = 0;
    for (; isWorking; await setTimeout(PROBE_MS)) most = Math.max(most, await timed(ask));
    return `${probe} ${most.toFixed(0)} ms`;
  });
  let result;
  const ms = await timed(async () => (result = await work()));
  isWorking = false;
  report(name, ms, `slowest ${(await Promise.all(slowest)).join(', ')}`);
  return result;
}

const busy = await serve(home, ['--db', 'window.db']);
const body = readFileSync(join(home, 'large.csv'));
const upload = await (await fetch(`${busy.url}api/upload`, { method: 'POST', body })).json();
const imported = await besides(busy, 'Import 100000 in the window', async () => {
  const file = { fileId: upload.value, fileName: 'large.csv', choices: {} };
  return busy.call('commitImport', await busy.call('previewImport', file));
});
await besides(busy, 'Undo that', () => busy.call('undo', imported));
await besides(busy, 'Merge 100000 in the window', () =>
  busy.call('merge', { other: { path: join(home, '100000.db') } }),
);
await busy.stop();

const [host, browser] = await Promise.all([serve(home, ['--db', '100000.db']), launchChromium()]);
const { page } = await watchedPage(browser, host.url);
await page.goto(`${host.url}#/start`);
for (const [place, selector, text] of [
  ['lake', 'tbody polyline'],
  ['surveys/round', 'tbody td', 'Growing'],
  ['surveys/records', 'tbody tr'],
  ['advice', '[aria-live] h2'],
  ['calibration', '[role=img] svg path'],
  ['reports', 'iframe'],
  ['settings', 'fieldset'],
]) {
  const ms = await medianOf(3, async () => {
    await untilDrawn(page, { go: '/start' }, 'section form');
    await page.waitForTimeout(500);
    return untilDrawn(page, { go: `/${place}` }, `main ${selector}`, text);
  });
  report(`Open the screen ${place}`, ms);
}
report(
  "The Lake screen's plan for all stations",
  await untilDrawn(page, { go: '/lake' }, 'main [role=status] h2'),
);
await Promise.all([browser.close(), host.stop()]);
