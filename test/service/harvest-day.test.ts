// A survey made after the harvest must not be averaged in silence, however it reaches the lake.
import { expect, test } from 'vitest';
import { openLake } from '../support/session.ts';

const date = '2024-07-10';

async function harvestedLake() {
  const opened = await openLake();
  const stationId = await opened.addStation('Bay');
  await opened.addSurvey(stationId, date, 380, { driftingM2: 80 });
  await opened.call('saveHarvest', { stationId, date, areaM2: 480, cutM2: 250, collectedM2: 80 });
  return { ...opened, stationId, advice: () => opened.call('advice', { stationId, date }) };
}

test('a sheet that is silent on the harvest is judged by its counts, once', async () => {
  const { importText, advice } = await harvestedLake();
  const sheet = (growing) => `station,date,growing_m2,drifting_m2\nBay,${date},${growing},0\n`;
  expect((await importText(sheet(370))).preview.conflictCount).toBe(1);
  expect(await (await importText(sheet(130))).commit()).toMatchObject({ added: 1 });
  expect(await (await importText(sheet(130))).commit()).toMatchObject({
    added: 0,
    alreadyPresent: 1,
  });
  expect((await advice()).cover).toEqual({ x1: expect.closeTo(130 / 480, 9), x2: 0 });
});

test('one that came unmarked is asked about on the advice, and a repeat count is not', async () => {
  const { addSurvey, stationId, advice } = await harvestedLake();
  await addSurvey(stationId, date, 360, { afterHarvest: false });
  expect((await advice()).notices).not.toContainEqual({ code: 'mixedHarvestDay' });
  await addSurvey(stationId, date, 130, { afterHarvest: false });
  expect((await advice()).notices[0]).toEqual({ code: 'mixedHarvestDay' });
});
