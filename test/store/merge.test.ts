import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../core/service/routes/index.ts';
import { writeSample } from '../../core/service/lake/shinji-sample.ts';
import { Lake } from '../../core/store/lake.ts';
import { mergeLakes } from '../../core/store/merge/index.ts';
import { scratchFolder } from '../support/scratch.ts';
import { openLake, refusal } from '../support/session.ts';

const merge = (into, from, more = {}) =>
  into.call('merge', { other: { path: from.path }, ...more });
const everything = ({ lake }) => Object.values(lake.tables).map((table) => table.all());

/** Two laptops that start from one file with one survey. */
async function twoLaptops() {
  const ours = await openLake();
  const stationId = await ours.addStation('Bay');
  const survey = await ours.addSurvey(stationId, '2024-06-01', 10);
  const path = join(scratchFolder(), 'theirs.pondweed');
  await ours.lake.copyTo(path);
  return { ours, theirs: await openLake(path), stationId, survey };
}

test('new rows are added under same-named stations, once, and the other file is not changed', async () => {
  const [ours, theirs] = [await openLake(), await openLake()];
  await ours.addSurvey(await ours.addStation('Bay'), '2024-06-01', 10);
  const theirBay = await theirs.addStation('ＢＡＹ', { wetKgPerM2: 2 });
  await theirs.addSurvey(theirBay, '2024-07-01', 20);
  await theirs.addSurvey(await theirs.addStation('Cove'), '2024-07-01', 30);
  await theirs.call('saveStorm', { stationId: theirBay, date: '2024-07-02' });
  const { shownId } = await theirs.call('advice', { stationId: theirBay });
  await theirs.call('recordHarvest', {
    shownId,
    stationId: theirBay,
    date: '2024-07-03',
    areaM2: 480,
    cutM2: 5,
    collectedM2: 0,
  });
  const theirBytes = readFileSync(theirs.path);

  const added = { stations: 1, surveys: 2, storms: 1, harvests: 1, advice: 1 };
  const expected = { added, matchedStations: 1, conflicts: [] };
  expect(await ours.call('previewMerge', { other: { path: theirs.path } })).toMatchObject(expected);
  expect(ours.listed()).toHaveLength(1);
  expect(await merge(ours, theirs)).toMatchObject(expected);
  expect(ours.listed()).toEqual(['Bay 2024-06-01 10', 'Bay 2024-07-01 20', 'Cove 2024-07-01 30']);
  expect(ours.lake.stations()[0].wetKgPerM2).toBe(2);

  const once = [everything(ours), ours.lake.revision()];
  await merge(ours, theirs);
  expect([everything(ours), ours.lake.revision()]).toEqual(once);
  expect(readFileSync(theirs.path)).toEqual(theirBytes);
  expect((await ours.call('backups')).backups[0].reason).toBe('merge');
});

test('what both laptops entered separately is not doubled, but replicates are kept', async () => {
  const [ours, theirs] = [await openLake(), await openLake()];
  for (const { lake } of [ours, theirs]) writeSample(lake);
  await theirs.addSurvey(theirs.lake.stations()[0].id, '2022-04-21', 2);
  expect(await merge(ours, theirs)).toMatchObject({
    added: { stations: 0, surveys: 1, parameter_sets: 0 },
    updated: 0,
    conflicts: [],
  });
  expect(ours.listed()).toHaveLength(43);
  const unchanged = everything(theirs);
  expect(await merge(theirs, ours)).toMatchObject({ updated: 0, conflicts: [] });
  expect(everything(theirs)).toEqual(unchanged);
});

test("one side's corrections and deletions carry over, again and again, and never come back", async () => {
  const { ours, theirs, survey } = await twoLaptops();
  for (const growingM2 of [11, 12]) {
    await theirs.call('correctSurvey', { ...survey, growingM2 });
    expect(await merge(theirs, ours)).toMatchObject({ updated: 0, conflicts: [] });
    expect(await merge(ours, theirs)).toMatchObject({ updated: 1, conflicts: [] });
    expect(ours.listed()).toEqual([`Bay 2024-06-01 ${growingM2}`]);
  }
  await ours.call('deleteRecord', { kind: 'surveys', id: survey.id });
  await merge(ours, theirs);
  expect(await merge(theirs, ours)).toMatchObject({ deleted: 1 });
  expect([ours.listed(), theirs.listed()]).toEqual([[], []]);
});

test.each([
  ['ours', 11],
  ['theirs', 12],
])('a row edited on both sides waits for a choice: %s', async (side, growingM2) => {
  const { ours, theirs, survey } = await twoLaptops();
  await ours.call('correctSurvey', { ...survey, growingM2: 11 });
  await theirs.call('correctSurvey', { ...survey, growingM2: 12 });
  const conflicts = [{ id: survey.id, ours: { growingM2: 11 }, theirs: { growingM2: 12 } }];
  expect(await merge(ours, theirs)).toMatchObject({ conflicts });
  expect(ours.listed()).toEqual(['Bay 2024-06-01 11']);

  await merge(ours, theirs, { choices: { [survey.id]: side } });
  expect(await merge(ours, theirs)).toMatchObject({ conflicts: [] });
  expect(await merge(theirs, ours)).toMatchObject({ conflicts: [] });
  expect([ours.listed(), theirs.listed()]).toEqual(Array(2).fill([`Bay 2024-06-01 ${growingM2}`]));
});

test('a deletion never silently beats a correction', async () => {
  const { ours, theirs, survey } = await twoLaptops();
  await ours.call('correctSurvey', { ...survey, growingM2: 11 });
  await theirs.call('deleteRecord', { kind: 'surveys', id: survey.id });
  expect(await merge(ours, theirs)).toMatchObject({ conflicts: [{ theirs: null }] });
  expect(ours.listed()).toHaveLength(1);
});

test('a rename that clashes keeps both stations', async () => {
  const { ours, theirs, stationId } = await twoLaptops();
  await ours.addStation('Cove');
  await theirs.call('saveStation', { id: stationId, name: 'Cove', areaM2: 480 });
  await merge(ours, theirs);
  expect(ours.lake.stations().map(({ name }) => name)).toEqual(['Cove', 'Cove (2)']);
  expect(await merge(ours, theirs)).toMatchObject({ updated: 0, conflicts: [] });
});

test('a station removed here by an undone import comes back with their new surveys', async () => {
  const [ours, theirs] = [await openLake(), await openLake()];
  const imported = await (
    await ours.importText('station,date,area_m2,growing_m2\nBay,2024-06-01,480,10')
  ).commit();
  await merge(theirs, ours);
  await theirs.addSurvey(theirs.lake.stations()[0].id, '2024-07-01', 20);
  await ours.call('undo', imported);
  await merge(ours, theirs);
  expect(ours.listed()).toEqual(['Bay 2024-07-01 20']);
});

test('a lake is not merged with itself', async () => {
  const ours = await openLake();
  await expect(merge(ours, ours)).rejects.toMatchObject(refusal('mergeWithItself'));
});

test('whatever two laptops do, merging both ways leaves them alike, and a second merge changes nothing', async () => {
  const step = fc.record({
    laptop: fc.nat(1),
    act: fc.constantFrom('add', 'add', 'correct', 'delete', 'merge'),
    station: fc.constantFrom('Bay', 'Cove'),
    n: fc.nat(2),
  });
  const surveysOf = (lake) =>
    lake
      .stations()
      .flatMap(({ id, name }) => lake.surveysOf(id).map((s) => `${name} ${s.growingM2}`))
      .sort();
  const pull = (into, from) => mergeLakes(into, from, { label: '', choose: () => 'theirs' });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 24 }), async (steps) => {
      const lakes = [Lake.create(':memory:'), Lake.create(':memory:')];
      for (const { laptop, act, station, n } of steps) {
        const lake = lakes[laptop];
        const call = (name, input) => run({ lake }, name, input);
        const row = lake.tables.surveys.all()[n];
        if (act === 'merge') pull(lake, lakes[1 - laptop]);
        else if (act === 'add') {
          const { id } =
            lake.stations().find(({ name }) => name === station) ??
            (await call('saveStation', { name: station, areaM2: 480 }));
          await call('addSurveys', {
            surveys: [{ stationId: id, date: '2024-06-01', areaM2: 480, growingM2: n }],
          });
        } else if (row)
          await call(act === 'delete' ? 'deleteRecord' : 'correctSurvey', {
            ...row,
            kind: 'surveys',
            growingM2: n,
          });
      }
      const [a, b] = lakes;
      pull(a, b);
      const once = a.revision();
      pull(a, b);
      expect(a.revision()).toBe(once);
      pull(b, a);
      expect(surveysOf(b)).toEqual(surveysOf(a));
      for (const lake of lakes) lake.close();
    }),
    { seed: 5, numRuns: 300 },
  );
});
