import { expect, test } from 'vitest';
import { openLake } from '../support/session.ts';

const SHEET = 'station,date,area_m2,growing_m2\nBay,2024-06-01,480,420\nBay,2024-07-01,480,300\n';

test('what another tool corrected or deleted stays so, whichever way the lakes are merged', async () => {
  const [edited, other] = [await openLake(), await openLake()];
  for (const { importText } of [edited, other]) await (await importText(SHEET)).commit();
  edited.lake.db.exec(`UPDATE surveys SET growing_m2 = 42 WHERE growing_m2 = 420;
    DELETE FROM surveys WHERE growing_m2 = 300`);
  const merge = (into, { path }) => into.call('merge', { other: { path } });
  expect((await merge(other, edited)).conflicts).toEqual([]);
  expect((await merge(other, edited)).editId).toBeNull();
  expect((await merge(edited, other)).conflicts).toEqual([]);
  for (const { listed } of [edited, other]) expect(listed()).toEqual(['Bay 2024-06-01 42']);
});
