import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { utilityCompute } from '../../electron/utility-compute.ts';
import { launch } from './support/launch.ts';
import { StandIn } from './support/stand-in.ts';

async function adviceAt(shell, name) {
  const { stations } = (await shell.call('state')).lake;
  const stationId = stations.find((station) => station.name === name).id;
  return shell.call('advice', { stationId, typed: { growingM2: 336, driftingM2: 48 } });
}

async function startCompute({ killAtOnce = false } = {}) {
  const standIn = new StandIn();
  await standIn.becomeReady();
  const [log, onReply, onExit] = [vi.fn(), vi.fn(), vi.fn()];
  const compute = utilityCompute(standIn.electron, log)({ onReply, onExit });
  if (killAtOnce) compute.kill();
  return { compute, child: standIn.children[0], log, onReply, onExit };
}

describe('the utility process, on a stand-in for Electron', () => {
  test("gives the sample's advice", async () => {
    const shell = await launch();
    await shell.call('openSample');
    const { cutM2, collectM2 } = await adviceAt(shell, 'Station 1');
    expect(Math.abs(cutM2 - 34)).toBeLessThan(2);
    expect(collectM2).toBeCloseTo(48, 0);
    expect(await adviceAt(shell, 'Station 7')).toMatchObject({ cutM2: 0, collectM2: 0 });
    expect(shell.faults()).toBe('');
  });

  test('is replaced when it is killed, though its exit code says success', async () => {
    const shell = await launch();
    await shell.newLake('Suwa');
    await shell.call('exportLake', { format: 'csv' });
    const [first] = shell.standIn.children;
    first.kill('SIGKILL');
    await once(first, 'exit');
    await shell.call('openSample');
    expect((await adviceAt(shell, 'Station 1')).cutM2).toBeGreaterThan(0);
  });

  test('ends even if it is killed before it has spawned', async () => {
    const { child, onExit } = await startCompute({ killAtOnce: true });
    await once(child, 'exit');
    expect(onExit).toHaveBeenCalledOnce();
  });

  test('an order that cannot be read ends it, with the cause in the log', async () => {
    const { compute, child, log, onReply, onExit } = await startCompute();
    compute.send(null);
    await once(child, 'close');
    expect(onExit).toHaveBeenCalledOnce();
    expect(onReply).not.toHaveBeenCalled();
    expect(log.mock.calls.join()).toContain('TypeError');
  });
});
