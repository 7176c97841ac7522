// Lakes opened one after another in one session, since a compute process is slow to start.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { forkCompute } from '../../core/cli/fork-compute.ts';
import { Session } from '../../core/service/hosting/session.ts';
import { run } from '../../core/service/routes/index.ts';
import { enterLake, STRIP_M2 } from './made-up-lake.ts';

const dataFolder = mkdtempSync(join(tmpdir(), 'pondweed-test-'));
const faults = [];
export const session = new Session({
  dataFolder,
  startCompute: forkCompute,
  logFault: (error) => faults.push(error),
});

afterAll(() => {
  session.close();
  rmSync(dataFolder, { recursive: true, force: true, maxRetries: 5 });
  expect(faults).toEqual([]);
});

export const call = (name, input = {}) => run(session, name, input);

export const addStation = async (name) =>
  (await call('saveStation', { name, areaM2: STRIP_M2 })).id;

export const addSurvey = (stationId, date, growingM2) =>
  call('addSurveys', { surveys: [{ stationId, date, areaM2: STRIP_M2, growingM2 }] });

let files = 0;
const newPath = () => join(dataFolder, `${++files}.pondweed`);

export const emptyLake = () => session.open(newPath(), { create: true });

let fitted;

/** A copy of the made-up lake with its fit adopted. It is fitted only once. */
export async function fittedLake() {
  if (!fitted) {
    const { path } = await emptyLake();
    const ids = await enterLake(call);
    await call('adoptLakeFit', await call('refitLake'));
    fitted = { path, ids };
  }
  const path = newPath();
  copyFileSync(fitted.path, path);
  return { lake: await session.open(path), ids: { ...fitted.ids } };
}
