import { extname, join } from 'node:path';
import type { StartCompute } from '../core/compute/protocol.ts';
import type { ElectronApi } from './api.ts';

// The entry sits beside this file, as TypeScript in the source and as JavaScript in the bundle.
const ENTRY = join(import.meta.dirname, `utility-entry${extname(import.meta.filename)}`);

export function utilityCompute(
  { utilityProcess }: ElectronApi,
  logFault: (error: unknown) => void,
): StartCompute {
  return ({ onReply, onExit }) => {
    const child = utilityProcess.fork(ENTRY, [], {
      serviceName: 'Pondweed compute',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    child.stderr?.on('data', (text: Buffer) => logFault(`Compute process: ${text}`));
    child.on('message', onReply);
    // Out of memory, for one. Without a listener it would be thrown here; 'exit' follows it.
    child.on('error', (type, location) => logFault(`Compute process: ${type} in ${location}`));
    child.on('exit', () => onExit());
    return {
      send: (order) => child.postMessage(order),
      kill() {
        // A process that has not spawned yet cannot be killed.
        if (!child.kill()) child.once('spawn', () => child.kill());
      },
    };
  };
}
