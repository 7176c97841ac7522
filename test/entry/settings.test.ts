import { expect, test } from 'vitest';
import { settingsOf } from '../../core/service/lake/station-settings.ts';
import { openLake, refusal } from '../support/session.ts';

async function lakeWithBay() {
  const { call, lake, addStation } = await openLake();
  const id = await addStation('Bay', { managedAreaM2: 20_000 });
  return {
    call,
    lake,
    forLake: (set, unset = []) => call('changeSettings', { stationId: null, set, unset }),
    forBay: (set, unset = []) => call('changeSettings', { stationId: id, set, unset }),
    inForce: () => settingsOf(lake, lake.stations()[0]),
  };
}

test('prices replace typed costs only once they are enough, and one undo brings those back', async () => {
  const { call, forLake, inForce } = await lakeWithBay();
  await call('saveSettings', { stationId: null, settings: { c0: 2, c1: 8, psi: 0 } });
  await forLake({ visit: 200, m2: 0.2 });
  expect(inForce()).toMatchObject({ c0: 2, c1: 8 });
  const { editId } = await forLake({ chokedHectareDay: 100 });
  expect(inForce()).toMatchObject({ c0: 0.75, c1: 3, psi: 0 });
  await call('undo', { editId });
  expect(inForce()).toMatchObject({ c0: 2, c1: 8 });
});

test('a cost typed after the prices stands until it is taken back', async () => {
  const { forLake, forBay, inForce } = await lakeWithBay();
  await forLake({ visit: 200, m2: 0.2, chokedHectareDay: 100 });
  await forBay({ c1: 7 });
  expect(inForce()).toMatchObject({ c0: 0.75, c1: 7 });
  await forBay({}, ['c1']);
  expect(inForce().c1).toBe(3);
});

test('a station’s price per m² is the released field, and an hourly price replaces it', async () => {
  const { lake, forBay } = await lakeWithBay();
  await forBay({ m2: 0 });
  expect(lake.stations()[0]).toMatchObject({ pricePerM2: 0, prices: {} });
  await forBay({ hour: 90 });
  expect(lake.stations()[0]).toMatchObject({ pricePerM2: null, prices: { hour: 90 } });
});

test('answers that cannot hold are refused, and none of that change is kept', async () => {
  const { lake, forLake, forBay } = await lakeWithBay();
  const before = lake.revision();
  await expect(forLake({ p: 3, target: 25 })).rejects.toMatchObject(refusal('outOfRange'));
  await expect(forLake({ hour: 1, m2: 1 })).rejects.toMatchObject(refusal('pricedTwice'));
  await expect(forLake({ chokedHectareDay: 0 })).rejects.toMatchObject(refusal('badField'));
  await expect(forBay({ seasonCapM2: 9 })).rejects.toMatchObject(refusal('lakeWideOnly'));
  expect(lake.revision()).toBe(before);
});
