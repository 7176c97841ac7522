// The whole program on the practice lake, as a user waits for it: the loopback host and Chromium.

import { today } from '../../core/records/dates.ts';
import { launchChromium, launchPackedChromium, watchedPage } from '../support/chromium.ts';
import { serve } from '../support/command.ts';
import { medianOf, newHome, report, timed, untilDrawn } from './program/measure.ts';

const browser = await launchChromium();

let home;

report(
  'Making and fitting the practice lake, to its first plan',
  await medianOf(3, async () => {
    const host = await serve((home = newHome()));
    const ms = await timed(async () => [
      await host.call('openPractice'),
      await host.call('crewPlan'),
    ]);
    await host.stop();
    return ms;
  }),
);

/** `open` gives a browser, and is timed too. */
async function reportLaunch(name, open) {
  const ms = await medianOf(5, async () => {
    let host, opened, page;
    const time = await timed(async () => {
      [host, opened] = await Promise.all([serve(home), open()]);
      page = await opened.newPage();
      await page.goto(host.url, { waitUntil: 'commit' });
      await page.waitForFunction(() => document.querySelector('tr.total'));
    });
    await (opened === browser ? page : opened).close();
    await host.stop();
    return time;
  });
  report(`Launch to the plan, ${name}`, ms);
}

await reportLaunch('browser already open', () => browser);
if (process.platform === 'linux')
  await reportLaunch('starting a bare Chromium', launchPackedChromium);
await reportLaunch('starting the whole browser', launchChromium);

const host = await serve(home);
const { stations } = (await host.call('state')).lake;
const stationId = stations[2].id;
await host.call('advice', { stationId });
report(
  'Advice from a solved policy, over HTTP',
  await medianOf(101, () => timed(() => host.call('advice', { stationId }))),
);

const { page } = await watchedPage(browser, host.url);
// With the day's own surveys there, a new one would be asked about as a repeat.
const surveyed = (await host.call('log', { table: 'surveys', from: today() })).entries.map(
  ({ row }) => row,
);
for (const { id } of surveyed) await host.call('deleteRecord', { kind: 'surveys', id });
await page.goto(`${host.url}#/advice`);
report(
  'Saving a survey to its advice on screen',
  await medianOf(stations.length, async (run) => {
    await page.getByLabel('Station', { exact: true }).selectOption(stations[run].name);
    await page.locator('figure svg').first().waitFor();
    const { growingM2 } = surveyed.find(({ stationId: id }) => id === stations[run].id);
    await page.getByLabel('Growing (m²)').fill(String(growingM2));
    await page.getByLabel('Drifting (m²)').fill('12');
    await page.waitForTimeout(500);
    return untilDrawn(page, { click: 'form button' }, '.answer', `: ${growingM2} m² growing`);
  }),
);

const station = { kind: 'station', stationId, language: 'en', paper: 'A4' };
report('Station report, the first after a start', await timed(() => host.call('report', station)));
report(
  'Station report, later ones',
  await medianOf(5, () => timed(() => host.call('report', station))),
);
report(
  'What-if: one new setting to its advice and maps',
  await medianOf(5, (run) =>
    timed(() => host.call('whatIf', { stationId, settings: { c1: 4 + run / 10 } })),
  ),
);

await Promise.all([browser.close(), host.stop()]);
