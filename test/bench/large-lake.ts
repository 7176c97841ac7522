// A lake of 200 stations: importing it with the command, then opening each screen of it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dateOfDay, dayNumber } from '../../core/records/dates.ts';
import { launchChromium, watchedPage } from '../support/chromium.ts';
import { CLI, environment, pondweedJson, serve } from '../support/command.ts';
import { medianOf, newHome, report, timed, untilDrawn } from './program/measure.ts';

const STATIONS = 200;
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

report(
  'Merge all of it into another lake',
  await timed(() => pondweedJson(home, ['merge', '100000.db', '--db', '10000.db'])),
);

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
  "The Lake screen's advice for all stations",
  await untilDrawn(page, { go: '/lake' }, '.to-do'),
);
await Promise.all([browser.close(), host.stop()]);
