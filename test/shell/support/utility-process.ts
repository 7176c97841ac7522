import { fork, type ChildProcess } from 'node:child_process';
import type { UtilityProcess } from 'electron';
import { partial } from './partial.ts';

const PARENT_PORT = new URL('parent-port.ts', import.meta.url).href;

/** A real second process that behaves as Electron's is documented to. */
export function forkUtility(entry: string): { utility: UtilityProcess; child: ChildProcess } {
  const child = fork(entry, {
    execArgv: ['--import', PARENT_PORT],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let isRunning = false;
  const utility = partial<UtilityProcess>({
    stderr: child.stderr,
    postMessage: (message) => void child.send(message, () => undefined),
    kill: () => isRunning && child.kill(),
  });
  child.on('spawn', () => {
    isRunning = true;
    utility.emit('spawn');
  });
  child.on('message', (message) => utility.emit('message', message));
  child.on('exit', (code) => {
    isRunning = false;
    // Electron reports a killed child as a success.
    utility.emit('exit', code ?? 0);
  });
  return { utility, child };
}
