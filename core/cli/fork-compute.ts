import { fork } from 'node:child_process';
import { extname, join } from 'node:path';
import type { Reply, StartCompute } from '../compute/protocol.ts';

// The entry sits beside this file, as TypeScript in the source and as JavaScript in the bundle.
const ENTRY = join(import.meta.dirname, `compute-entry${extname(import.meta.filename)}`);

export const forkCompute: StartCompute = ({ onReply, onExit }) => {
  const child = fork(ENTRY, {
    // Carries typed arrays, as Electron's utility process does.
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', (reply: Reply) => onReply(reply));
  child.on('exit', onExit);
  child.on('error', onExit);
  return { send: (order) => child.send(order), kill: () => child.kill('SIGKILL') };
};
