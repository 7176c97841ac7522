import { expect, test } from 'vitest';
import { today } from '../../core/records/dates.ts';
import { afterRestart, firstDay } from './story.ts';
import { button, field, goTo, link, openWindow, sample, sees } from './window.ts';

const headline = (page) => page.locator('[aria-live] h2').textContent();

async function surveyedSample(call) {
  const stations = await sample(call);
  const surveys = stations.map(({ id }) => ({
    stationId: id,
    date: today(),
    areaM2: 480,
    growingM2: 336,
    driftingM2: 48,
  }));
  await call('addSurveys', { surveys });
  return stations;
}

/** Holds back the service's answers to one station's advice until `release` is called. */
async function holdAdvice(page, stationId) {
  const [asked, released] = [Promise.withResolvers(), Promise.withResolvers()];
  const answered = Promise.withResolvers();
  await page.route('**/api/start', async (route) => {
    const { name, input } = route.request().postDataJSON();
    if (name !== 'advice' || input.stationId !== stationId) return route.continue();
    const response = await route.fetch();
    asked.resolve();
    await released.promise;
    await route.fulfill({ response });
    answered.resolve();
  });
  return { asked: asked.promise, release: () => (released.resolve(), answered.promise) };
}

test('the main story: survey, advice, restart', async () => {
  const first = await openWindow();
  await firstDay(first.page);
  await first.quit();
  await afterRestart((await openWindow({ home: first.home })).page);
});

test('from a new station and survey to a recorded harvest', async () => {
  const { page, call } = await openWindow();
  await field(page, 'Name of the lake').fill('Home lake');
  await button(page, 'Create the lake').click();
  await button(page, 'Add a station').click();
  await field(page, 'Name').fill('<b>Bay</b>');
  await field(page, 'Strip area').fill('200');
  await page.getByText('Tonnes, hours and money').click();
  await field(page, 'Whole area that the strip stands for').fill('10000');
  await field(page, 'Wet weight of plants').fill('2');
  await button(page, 'Save').click();
  await link(page, '<b>Bay</b>').click();
  await sees(page, 'No survey yet');
  await field(page, 'Growing (m²)').fill('0');
  await field(page, 'Drifting (m²)').fill('20');
  await button(page, 'Save').click();
  await sees(page, 'Collect 20 m² of drifting plants.');
  await sees(page, 'Over the whole 10,000 m², the harvest comes to about 1,000 m² and 2 t wet.');
  await sees(page, 'default growth parameters');

  await button(page, 'Record harvest').click();
  expect(await field(page, 'Drifting plants collected (m²)').inputValue()).toBe('20');
  await field(page, 'Drifting plants collected (m²)').fill('18');
  await button(page.getByRole('dialog'), 'Save').click();
  await sees(page, '0 m² cut and 18 m² collected');
  const [{ row, advised }] = (await call('log', { table: 'harvests' })).entries;
  expect([row.collectedM2, Math.round(advised.collectM2)]).toEqual([18, 20]);
  await link(page, 'Lake').click();
  await sees(page, '✓ Done on');

  await button(page, 'Edit <b>Bay</b>').click();
  await page.getByLabel('Archived').check();
  await button(page, 'Save').click();
  await sees(page, 'Archived stations (1)');
});

test('a slow answer for one station never shows under another', async () => {
  const { page, prepared, call } = await openWindow({ prepare: surveyedSample });
  await call('workList');
  const held = await holdAdvice(page, prepared[0].id);
  await link(page, 'Station 1').click();
  await held.asked;
  await field(page, 'Station').selectOption('Station 7');
  await sees(page, 'Do nothing today.');
  await held.release();
  await link(page, 'Options').click();
  await sees(page, 'Collect drifting plants only');
  expect(await headline(page)).toBe('Do nothing today.');
});

test('a slow solve shows progress, and can be cancelled and tried again', async () => {
  const { page, prepared } = await openWindow({ prepare: surveyedSample });
  const held = await holdAdvice(page, prepared[0].id);
  await link(page, 'Station 1').click();
  await page.getByRole('progressbar', { name: 'Working out the advice…' }).waitFor();
  await button(page, 'Cancel').click();
  await sees(page, 'The calculation was cancelled.');
  await held.release();
  await button(page, 'Try again').click();
  await sees(page, 'Cut 34 m²');
});

test('options are priced, and what-if saves only when asked', async () => {
  const { page, call } = await openWindow({ prepare: surveyedSample });
  await link(page, 'Station 7').click();
  await link(page, 'Options').click();
  await field(page, 'Your own amount to cut (m²)').fill('336');
  await field(page, 'Your own amount to collect (m²)').fill('48');
  const extra = (name) => page.getByRole('row', { name }).getByRole('cell').nth(2).textContent();
  await expect.poll(() => extra(/^Your amount/)).toBe(await extra(/^Clear everything/));

  await link(page, 'What if').click();
  await button(page, 'Half the costs').click();
  await sees(page, 'With the changes: Clear everything');
  await sees(page, 'With the current settings: Do nothing today.');
  await field(page, 'Protected cover').fill('20');
  await expect.poll(() => page.getByText('With the changes: Clear everything').count()).toBe(0);
  const stored = async () => (await call('state')).lake.stations[6].settings;
  expect(await stored()).toEqual({});
  await button(page, 'Save for this station').click();
  await expect.poll(stored).toEqual({ c0: 0.5, c1: 2.5, floor: 0.2 });
});

test('a limit set in plain units binds, and goes back to its default', async () => {
  const { page, call } = await openWindow({ prepare: surveyedSample });
  await goTo(page, 'settings');
  await field(page, 'Time between visits').fill('0');
  await button(page, 'Save').click();
  await sees(page, 'Must be 1 or more.');
  await field(page, 'Time between visits').fill('20');
  await field(page, 'Crew capacity').fill('5');
  await button(page, 'Save').click();
  await expect
    .poll(async () => (await call('state')).lake.settings)
    .toEqual({ lambdaZ: 0.05, capacity: 0.05 });
  await link(page, 'Advice').click();
  await sees(page, 'capacity of 24 m² a visit limits this advice');

  await link(page, 'Settings').click();
  await button(page, 'Back to the default: no limit').click();
  expect(await field(page, 'Crew capacity').inputValue()).toBe('');
  await button(page, 'Save').click();
  await expect.poll(async () => (await call('state')).lake.settings).toEqual({ lambdaZ: 0.05 });
});
