// The product's main job, told once for both hosts.
import { expect } from 'vitest';

const CUT_AND_COLLECT = /^Cut 34\sm² of growing plants and collect 48\sm² of drifting plants\.$/;

async function surveyToday(page, station) {
  await page.getByRole('link', { name: 'Lake', exact: true }).click();
  await page.getByRole('link', { name: station, exact: true }).click();
  await page.getByLabel('Growing (m²)').fill('336');
  await page.getByLabel('Drifting (m²)').fill('48');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByText('336 m² growing and 48 m² drifting').waitFor();
}

export async function firstDay(page) {
  await page.getByRole('button', { name: 'Open the sample lake' }).click();
  await page.getByText('Sample data: Lake Shinji').waitFor();

  await surveyToday(page, 'Station 1');
  await page.getByRole('heading', { name: CUT_AND_COLLECT }).waitFor();
  await page.getByText('That leaves 302 m² of growing plants and no drifting plants.').waitFor();
  await expect
    .poll(() =>
      page
        .getByRole('img', { name: /plants to (cut|collect)/ })
        .locator('svg')
        .count(),
    )
    .toBe(2);

  await surveyToday(page, 'Station 7');
  await page.getByRole('heading', { name: 'Do nothing today.' }).waitFor();
}

export async function afterRestart(page) {
  await page.getByRole('link', { name: 'Station 1', exact: true }).click();
  await page.getByText('336 m² growing and 48 m² drifting').waitFor();
  await page.getByRole('heading', { name: CUT_AND_COLLECT }).waitFor();
}
