// Vite serves the renderer and swaps its modules as they change. The service runs from its sources
// in a child process, which starts afresh when they change; the page's address stays the same.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, sep } from 'node:path';
import { createInterface } from 'node:readline';
import { getRequestListener } from '@hono/node-server';
import { createServer } from 'vite';
import { ROOT } from './checkout.js';

const SERVICE_SOURCES = ['core', 'migrations'].map((name) => join(ROOT, name));
/** Saving several files at once makes one restart. */
const SETTLE_MS = 100;

/** @param {string[]} args */
function startService(args) {
  const child = spawn(process.execPath, [join(ROOT, 'core/cli/main.ts'), 'serve', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
    // Half-written code must not meet real lakes.
    env: { PONDWEED_HOME: join(ROOT, '.dev'), ...process.env },
  });
  const ended = once(child, 'exit').then(() => null);
  const printed = once(createInterface(child.stdout), 'line').then(([line]) => String(line));
  return { child, ended, address: Promise.race([printed, ended]) };
}

/** @param {string[]} args What `pondweed serve` takes. */
export async function develop(args) {
  let service = startService(args);
  process.on('exit', () => service.child.kill());

  /** @param {Request} request */
  async function relay(request) {
    const { method, headers, body, url } = request;
    const { origin, pathname } = new URL(url);
    if (method !== 'GET' && headers.get('origin') !== origin) {
      return new Response(null, { status: 403 });
    }
    const address = await service.address;
    if (!address) return new Response('The service did not start.', { status: 502 });
    return fetch(`${address}api${pathname}`, { method, body, duplex: 'half' });
  }

  const listener = getRequestListener(relay, { overrideGlobalObjects: false });
  const server = await createServer({
    configFile: join(ROOT, 'build', 'vite.renderer.ts'),
    server: { host: '127.0.0.1', cors: false },
    plugins: [
      { name: 'service', configureServer: (vite) => void vite.middlewares.use('/api', listener) },
    ],
  });

  async function restart() {
    const old = service;
    old.child.kill();
    await old.ended;
    if (service !== old) return;
    service = startService(args);
    if (await service.address) server.ws.send({ type: 'full-reload' });
  }

  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  server.watcher.add(SERVICE_SOURCES).on('all', (event, path) => {
    if (event === 'addDir' || !SERVICE_SOURCES.some((name) => path.startsWith(name + sep))) return;
    clearTimeout(timer);
    timer = setTimeout(restart, SETTLE_MS);
  });

  await server.listen();
  console.log(server.resolvedUrls?.local[0]);
}
