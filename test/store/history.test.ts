import { expect, test } from 'vitest';
import { openLake, refusal } from '../support/session.ts';

test('a correction and a deletion are kept in the history, and each can be undone', async () => {
  const { call, addStation, addSurvey, listed } = await openLake();
  const survey = await addSurvey(await addStation('Bay'), '2024-06-01', 10);
  const correction = await call('correctSurvey', { ...survey, growingM2: 100 });
  const deletion = await call('deleteRecord', { kind: 'surveys', id: survey.id });
  expect(listed()).toEqual([]);
  const history = await call('rowHistory', { id: survey.id });
  expect(history.map(({ before, after }) => [before?.growingM2, after?.growingM2])).toEqual([
    [100, undefined],
    [10, 100],
    [undefined, 10],
  ]);

  await call('undo', deletion);
  expect(listed()).toEqual(['Bay 2024-06-01 100']);
  await call('undo', correction);
  expect(listed()).toEqual(['Bay 2024-06-01 10']);
  await expect(call('undo', correction)).rejects.toMatchObject(refusal('alreadyUndone'));
});

test('undo spares a row that was changed again since', async () => {
  const { call, addStation, addSurvey, listed } = await openLake();
  const survey = await addSurvey(await addStation('Bay'), '2024-06-01', 10);
  await call('correctSurvey', { ...survey, growingM2: 12 });
  expect(await call('undo', survey)).toEqual({ kept: 1 });
  expect(listed()).toEqual(['Bay 2024-06-01 12']);
});

test('a round with one impossible value saves none of it', async () => {
  const { call, addStation, listed } = await openLake();
  const survey = { stationId: await addStation('Bay'), date: '2024-06-01', areaM2: 480 };
  const surveys = [
    { ...survey, growingM2: 10 },
    { ...survey, growingM2: 4800 },
  ];
  await expect(call('addSurveys', { surveys })).rejects.toMatchObject(
    refusal('coverAboveStrip', { m2: 4800 }),
  );
  expect(listed()).toEqual([]);
});

test('a survey keeps its strip area when the station changes, and names cannot clash', async () => {
  const { lake, call, addStation, addSurvey } = await openLake();
  const id = await addStation('Bay');
  await addSurvey(id, '2024-06-01', 10);
  await call('saveStation', { id, name: 'Bay', areaM2: 100 });
  expect(lake.surveysOf(id)).toMatchObject([{ areaM2: 480, driftingM2: null }]);
  await expect(addStation(' ＢＡＹ')).rejects.toMatchObject(refusal('nameTaken', { name: 'Bay' }));
});

test('the log sorts, filters and pages all three kinds, and treats a search as text', async () => {
  const { call, addStation, addSurvey } = await openLake();
  const [ten, two] = [await addStation('Site 10'), await addStation('Site 2')];
  await addSurvey(ten, '2024-06-01', 30, { note: "100% sure'; DROP TABLE surveys" });
  await addSurvey(two, '2024-06-02', 5);
  await call('saveHarvest', {
    stationId: two,
    date: '2024-06-03',
    areaM2: 480,
    cutM2: 20,
    collectedM2: 0,
    method: 'Rake',
  });
  await call('saveStorm', { stationId: null, date: '2024-06-04' });
  const days = async (query) =>
    (await call('log', query)).entries.map(({ row }) => Number(row.date.slice(-2)));

  expect(await days({})).toEqual([4, 3, 2, 1]);
  expect(await days({ sort: 'growing', descending: false })).toEqual([2, 3, 1, 4]);
  expect(await days({ sort: 'station', descending: false, table: 'surveys' })).toEqual([2, 1]);
  expect(await days({ stationId: ten })).toEqual([4, 1]);
  expect(await days({ from: '2024-06-02', to: '2024-06-03' })).toEqual([3, 2]);
  expect(await days({ text: 'rake' })).toEqual([3]);
  expect(await days({ text: '%' })).toEqual([1]);
  expect(await days({ text: "'; DROP" })).toEqual([1]);
  expect(await call('log', { offset: 3, limit: 2 })).toMatchObject({
    total: 4,
    entries: [{ kind: 'surveys' }],
  });
});
