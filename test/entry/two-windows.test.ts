import { expect, test } from 'vitest';
import { WORDS } from '../../core/present/catalogue.ts';
import { openLake, refusal } from '../support/session.ts';

const date = '2024-07-01';

/** For each form: its route, how its record is read, and two of its fields with two values each. */
async function forms() {
  const { call, lake, addStation, addSurvey } = await openLake();
  const stationId = await addStation('Bay');
  const survey = await addSurvey(stationId, date, 420);
  const harvest = await call('saveHarvest', {
    stationId,
    date,
    areaM2: 480,
    cutM2: 9,
    collectedM2: 0,
  });
  const storm = await call('saveStorm', { stationId, date });
  const { surveys, harvests, storms, stations } = lake.tables;
  const note = ['note', 'calm'];
  return {
    call,
    correctSurvey: [() => surveys.get(survey.id), ['growingM2', 42, 24], note],
    saveHarvest: [() => harvests.get(harvest.id), ['cutM2', 90, 0], note],
    saveStorm: [() => storms.get(storm.id), ['date', '2024-07-02', '2024-07-03'], note],
    saveStation: [() => stations.get(stationId), ['priority', 2, 0], note],
    saveLake: [() => lake.facts(), ['seasonStartMonth', 3, 4], ['name', 'Mere']],
  };
}

test.each(['correctSurvey', 'saveHarvest', 'saveStorm', 'saveStation', 'saveLake'])(
  '%s keeps the other window’s correction, and refuses to replace it unasked',
  async (route) => {
    const { call, [route]: form } = await forms();
    const [read, [field, first, second], [other, text]] = form;
    const was = read();
    await call(route, { ...was, [field]: first, was });
    await call(route, { ...was, [other]: text, was });
    expect(read()).toMatchObject({ [field]: first, [other]: text });

    const clash = { ...was, [field]: second };
    await expect(call(route, { ...clash, was })).rejects.toMatchObject(
      refusal('changedMeanwhile', { now: { [field]: first } }),
    );
    expect(read()[field]).toBe(first);
    await call(route, { ...clash, was: { ...was, [field]: first } });
    expect(read()).toMatchObject({ [field]: second, [other]: text });
  },
);

test('settings are changed one by one, and a clash is refused', async () => {
  const { call, lake } = await openLake();
  const change = (set) => call('changeSettings', { stationId: null, set, was: {} });
  await change({ target: 0.3, hour: 100 });
  await change({ p: 3, target: 0.3 });
  expect(lake.facts().settings).toEqual({ target: 0.3, p: 3 });
  await expect(change({ target: 0.1 })).rejects.toMatchObject(refusal('changedMeanwhile'));
  // It would replace a price by the hour that this window has never seen.
  await expect(change({ m2: 1 })).rejects.toMatchObject(
    refusal('changedMeanwhile', { now: { hour: 100 } }),
  );
});

test('two corrections that are each possible, but not together, are refused', async () => {
  const { call, correctSurvey } = await forms();
  const was = correctSurvey[0]();
  await call('correctSurvey', { ...was, areaM2: 430, was });
  await expect(call('correctSurvey', { ...was, growingM2: 470, was })).rejects.toMatchObject(
    refusal('coverAboveStrip'),
  );
});

test('the refusal names the other window’s values as the form shows them', () => {
  const now = { growingM2: 42, target: 0.3, note: '' };
  expect(WORDS.en.problem({ code: 'changedMeanwhile', now })).toContain(
    'Growing (m²): 42, Target cover: 30 and Note: empty',
  );
});
