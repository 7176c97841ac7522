// The season report's sums, on a made-up lake small enough to add up by hand.
import { expect, test } from 'vitest';
import { openLake } from '../support/session.ts';

const textOf = (markup) =>
  markup
    .replace(/<svg.*?<\/svg>|<style.*?<\/style>/gs, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

async function workedLake() {
  const { call, addStation, addSurvey } = await openLake();
  await call('saveLake', { name: 'Made-up lake', seasonStartMonth: 1, currency: '$' });
  const rates = { managedAreaM2: 4800, wetKgPerM2: 2, workM2PerHour: 100, pricePerM2: 0.5 };
  const [bay, pier] = [await addStation('Bay', rates), await addStation('Pier')];
  const harvest = (stationId, date, cutM2, collectedM2, more = {}) =>
    call('saveHarvest', { stationId, date, areaM2: 480, cutM2, collectedM2, ...more });
  await addSurvey(bay, '2023-07-01', 432);
  await addSurvey(bay, '2024-06-10', 240);
  await addSurvey(bay, '2024-06-10', 144, { afterHarvest: true });
  await addSurvey(bay, '2024-06-20', 480, { leftOutBecause: 'Turbid' });
  await addSurvey(bay, '2024-08-01', 96);
  await harvest(bay, '2023-07-02', 400, 0);
  await harvest(bay, '2024-06-10', 96, 24, {
    crewHours: 9,
    wetWeightKg: 3000,
    cost: 700,
    disposalSite: 'Farm',
  });
  await harvest(bay, '2024-07-15', 48, 0, { disposalSite: 'farm ' });
  await harvest(pier, '2024-07-20', 60, 10);
  await call('saveStation', { id: pier, name: 'Pier', areaM2: 480, archived: true });
  const report = async (language = 'en') =>
    textOf((await call('report', { kind: 'season', season: 2024, language })).html);
  return { call, report };
}

test('it adds up the season over the managed areas, archived stations too', async () => {
  const { report } = await workedLake();
  const text = await report();
  for (const expected of [
    '3 harvests: 1,500 m² cut and 250 m² collected.',
    // Logged figures stand as they are; Bay's second harvest comes from its rates; Pier has neither.
    'Jun 2024 1 960 240 3.0 9.0 $700',
    'Jul 2024 2 540 10 ≈ 1.0 + ≈ 4.8 + ≈ $240 +',
    'Bay All 2 1,440 240 ≈ 4.0 ≈ 13.8 ≈ $940',
    'Pier Jul 2024 1 60 10 — — —',
    'Farm 2 1,440 240 ≈ 4.0',
    'Not recorded 1 60 10 —',
    'Bay 25% 2 of 3 50% 90%',
    'Bay 10 Jun 2024 50% 10 Jun 20% 5% 30% 10 Jun',
    'Bay 15 Jul 2024 30% 10 Jun 10% 0% 20% 1 Aug',
    'There is no estimate',
  ])
    expect(text).toContain(expected);
  expect(await report('ja')).toContain('作業3回：刈り取り 1,500 m²、回収 250 m²');
});

test('it says how the cutting stands against the cap', async () => {
  const { call, report } = await workedLake();
  await call('changeSettings', { stationId: null, set: { seasonCapM2: 2000 } });
  expect(await report()).toMatch(/leaves 500 m² of the cap of 2,000 m².* \$700 48%.* \$240 \+ 75%/);
  await call('changeSettings', { stationId: null, set: { seasonCapM2: 1200 } });
  expect(await report()).toContain('300 m² over the cap of 1,200 m²');
});
