import { expect, test } from 'vitest';
import { button, field, goTo, link, openWindow, sample, sees } from './window.ts';

async function activeMethod(call, index) {
  const { id, parameterSetId } = (await call('state')).lake.stations[index];
  return (await call('stationGrowth', { stationId: id })).sets.find(
    (set) => set.id === parameterSetId,
  ).method;
}

test('a refit shows its checks and the change in advice, is adopted, and can be gone back on', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'calibration');
  await field(page, 'Station').selectOption('Station 7');
  await button(page, 'Refit this station').click();
  await sees(page, 'Late-season die-back (Warning)');
  await sees(page, 'If you adopt:');
  await page.locator('svg').getByText('Proposed model').waitFor();
  expect(await activeMethod(call, 6)).toBe('study');

  await button(page, 'Adopt these parameters').click();
  await sees(page, 'The new parameters are in use.');
  expect(await activeMethod(call, 6)).toBe('exact');
  await link(page, 'Advice').click();
  await sees(page, /\b20 .*parameter/);

  await link(page, 'Calibration').click();
  await button(page.getByRole('row', { name: /Lake Shinji study/ }), 'Use again…').click();
  await button(page, 'Use these parameters').click();
  await expect.poll(() => activeMethod(call, 6)).toBe('study');
});

test('parameters can be typed, within their ranges', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'calibration');
  await button(page, 'Type parameters…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Growth rate').fill('0,1');
  await dialog.getByLabel('Detachment rate').fill('0');
  await dialog.getByLabel('Carrying capacity').fill('1.5');
  await sees(dialog, 'Cannot be more than 1.');
  await dialog.getByLabel('Carrying capacity').fill('0.5');
  await button(page, 'Compare').click();
  await page.getByRole('row', { name: /doubles in .* 6\.9 days/ }).waitFor();
  await page.getByRole('row', { name: /levels off at .* 240 m²/ }).waitFor();
  await button(page, 'Adopt these parameters').click();
  await expect.poll(() => activeMethod(call, 0)).toBe('typed');
});

test('all stations are refitted at once, and only the chosen ones adopted', async () => {
  const { page, call } = await openWindow({ prepare: sample });
  await goTo(page, 'calibration');
  await button(page, 'Refit all stations…').click();
  await page.getByRole('checkbox', { name: 'Station 2' }).uncheck();
  await button(page, 'Adopt for 6 stations').click();
  await sees(page, 'The new parameters are in use.');
  expect([await activeMethod(call, 0), await activeMethod(call, 1)]).toEqual(['exact', 'study']);
});
