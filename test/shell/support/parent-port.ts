// Loaded ahead of the shell's compute entry, to give a Node child what a utility process has.
import type { ParentPort } from 'electron';
import { partial } from './partial.ts';

const port = partial<ParentPort>({ postMessage: (message) => void process.send?.(message) });
process.parentPort = port;
// Electron holds messages back until there is a listener, and so does Node's own channel.
port.once('newListener' as 'message', () =>
  process.on('message', (data) => port.emit('message', { data, ports: [] })),
);
process.on('disconnect', () => process.exit());
