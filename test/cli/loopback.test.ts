import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { pondweed, serve } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

async function startHost() {
  const home = scratchFolder();
  const host = await serve(home);
  onTestFinished(() => host.stop());
  const { port, pathname, hostname } = new URL(host.url);
  // node:http, because fetch will not send another Host.
  const send = (path, headers = {}, body = undefined) =>
    new Promise((resolve, reject) => {
      const options = { host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET' };
      request(options, (response) => resolve(response.resume()))
        .on('error', reject)
        .end(body);
    });
  const status = async (...given) => (await send(...given)).statusCode;
  return { home, host, hostname, port, base: pathname, send, status };
}

const NEW_LAKE = JSON.stringify({ name: 'newLake', input: { name: 'Mine' } });

test('only a request with the token, from the program itself, is answered', async () => {
  const { host, hostname, port, base, status } = await startHost();
  expect(hostname).toBe('127.0.0.1');
  expect(await status('/')).toBe(403);
  expect(await status('/api/call', {}, NEW_LAKE)).toBe(403);
  expect(await status(`/${'x'.repeat(32)}/api/call`, {}, NEW_LAKE)).toBe(403);
  for (const headers of [
    { host: `other.example:${port}` },
    { origin: 'http://other.example' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
  ]) {
    expect(await status(`${base}api/call`, headers, NEW_LAKE)).toBe(403);
  }
  expect((await host.call('state')).lake).toBeNull();
  expect(await status(`${base}api/call`, { origin: `http://127.0.0.1:${port}` }, NEW_LAKE)).toBe(
    200,
  );
  expect((await host.call('state')).lake.name).toBe('Mine');
});

test('it serves the renderer under a strict policy, and no other file', async () => {
  const { base, send, status } = await startHost();
  expect((await send(base)).headers['content-security-policy']).toContain("default-src 'none'");
  for (const path of ['..%2Fnode%2Fcli.js', 'assets/..%5C..%5Cnode%5Ccli.js', 'missing.js'])
    expect(await status(base + path)).toBe(404);
});

test('each launch has its own token, and a busy port is refused plainly', async () => {
  const [first, second] = [await startHost(), await startHost()];
  expect(first.base).not.toBe(second.base);
  expect(pondweed(first.home, ['serve', '--port', first.port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--port'),
  });
});

test('a malformed call gets a problem, and the host goes on', async () => {
  const { host, base, status } = await startHost();
  expect(await status(`${base}api/call`, {}, '{')).toBe(400);
  await expect(host.call('constructor')).rejects.toThrow('badField');
  await expect(host.call('newLake', { name: 5 })).rejects.toThrow('badField');
  await expect(host.call('workList')).rejects.toThrow('noLakeOpen');
});
