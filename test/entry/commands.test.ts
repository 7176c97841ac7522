import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pondweed } from '../support/command.ts';
import { openLake } from '../support/session.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Runs commands, split at spaces, on a lake that the test also has open. */
async function commandLine() {
  const home = scratchFolder();
  const opened = await openLake(join(home, 'lake.pondweed'));
  const run = (line) => pondweed(home, [...line.split(' '), '--db', opened.path]);
  return {
    ...opened,
    home,
    run,
    json(line) {
      const { status, stdout, stderr } = run(`${line} --json`);
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    },
    refused(line) {
      const { status, stdout, stderr } = run(line);
      expect([status, stdout]).toEqual([1, '']);
      return stderr;
    },
  };
}

test('log records a harvest day in order, and prints each stored row', async () => {
  const { json, run, refused, lake, addStation, home } = await commandLine();
  const id = await addStation('Bay');
  const day = '--station bay --date 2024-07-01';
  const first = json(`log survey ${day} --growing 380 --drifting 80`);
  expect(first).toEqual({ ...lake.surveysOf(id)[0], station: 'Bay', doubts: [] });
  expect(json(`log harvest ${day} --cut 250 --collected 90`)).toMatchObject({
    cutM2: 250,
    collectedM2: 90,
    doubts: ['aboveCover'],
  });
  expect(run(`log survey ${day} --growing 130`).stderr).toContain('taken as made after');
  json(`log survey ${day} --growing 370 --after-harvest`);
  expect(lake.surveysOf(id).map((s) => [s.growingM2, s.driftingM2, s.afterHarvest])).toEqual([
    [380, 80, false],
    [130, null, true],
    [370, null, true],
  ]);
  expect(json('log storm --date 2024-07-09')).toMatchObject({
    stationId: null,
    date: '2024-07-09',
  });

  expect(refused('log survey --station Bay --date 2162-07-01 --growing 1')).toContain('--yes');
  pondweed(home, ['log', 'storm', '--date', '2024-07-09', '--db', 'slip.pondweed']);
  expect(existsSync(join(home, 'slip.pondweed'))).toBe(false);
});

test('station changes one field and leaves the rest, and mends slips', async () => {
  const { json, refused, addStation, addSurvey, listed, lake } = await commandLine();
  expect(refused('station Bay --priority 2')).toContain('--area');
  const made = json(
    'station Bay --area 4800 --managed-area 20000 --work-rate 600 --lat -35.45 --lon 149.1 --closed 2024-04-01..2024-05-31,yearly,Spawning',
  );
  expect(made).toMatchObject({
    managedAreaM2: 20_000,
    workM2PerHour: 600,
    latitude: -35.45,
    closures: [{ from: '2024-04-01', to: '2024-05-31', everyYear: true, reason: 'Spawning' }],
  });
  expect(json('station bay --priority 0')).toEqual({ ...made, priority: 0 });
  expect(refused('station Cove --area 1 --lat 35.45 --lon 149.1')).toContain(
    'Did you mean latitude -35.45',
  );

  await addSurvey(made.id, '2024-07-01', 2400, { areaM2: 4800 });
  await addSurvey(await addStation('Bya'), '2024-08-01', 7);
  await addStation('Empty');
  json('station Bay --area 480 --correct-earlier percent');
  expect(json('station Bya --merge-into Bay').moved.surveys).toBe(1);
  json('station Empty --delete');
  expect(listed()).toEqual(['Bay 2024-07-01 240', 'Bay 2024-08-01 7']);
  expect(lake.stations()).toHaveLength(1);
});

test('settings takes the model’s names, prices and limits, for the lake and by station', async () => {
  const { json, refused, addStation } = await commandLine();
  await addStation('Bay', { managedAreaM2: 20_000 });
  expect(json('settings target=0.3 c0=2 lambdaZ=1/20 capacity=50% seasonCapM2=9000')).toMatchObject(
    {
      target: 0.3,
      c0: 2,
      c1: 5,
      lambdaZ: 0.05,
      capacity: 0.5,
      seasonCapM2: 9000,
      costSource: 'typed',
    },
  );
  json('settings target=default visit=200 hour=120 workM2PerHour=600 chokedHectareDay=100');
  expect(json('settings --station Bay capacity=none')).toMatchObject({
    target: 0.25,
    capacity: null,
    c0: 0.75,
    c1: 3,
    costSource: 'money',
    own: { capacity: null },
  });
  expect(refused('settings traget=0.3')).toContain('target|c0|c1');
});
