import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Refusal } from '../records/refusal.ts';

const LOOPBACK = '127.0.0.1';

export interface Loopback {
  /** The address to open. Its path is this launch's token. */
  url: string;
  close(): Promise<void>;
}

function sameText(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

const forbidden = (): Response =>
  new Response('Open the whole address that Pondweed printed when it started.\n', { status: 403 });

/**
 * Serves the program to this computer's browser only. The token rides in the path, not in a cookie,
 * because a browser would send a cookie to every other port on 127.0.0.1 too.
 */
export async function listenOnLoopback(
  answer: (request: Request) => Response | Promise<Response>,
  port: number,
): Promise<Loopback> {
  const token = randomBytes(24).toString('base64url');

  function guard(request: Request): Response | Promise<Response> {
    const host = request.headers.get('host') ?? '';
    const origin = request.headers.get('origin');
    // Host stops DNS rebinding; Origin stops other sites' pages.
    if (![`${LOOPBACK}:${boundPort}`, `localhost:${boundPort}`].includes(host)) return forbidden();
    if (origin !== null && origin !== `http://${host}`) return forbidden();
    const url = new URL(request.url);
    const [, given, ...rest] = url.pathname.split('/');
    if (!sameText(given, token)) return forbidden();
    if (rest.length === 0) return Response.redirect(`${url.origin}/${token}/`);
    url.pathname = rest.join('/');
    const { method, headers, body } = request;
    return answer(new Request(url, { method, headers, body, duplex: 'half' }));
  }

  const server = createServer(getRequestListener(guard, { overrideGlobalObjects: false }));
  await new Promise<void>((resolve, reject) => {
    server.once('error', () => reject(new Refusal({ code: 'portTaken', port })));
    server.listen(port, LOOPBACK, resolve);
  });
  const boundPort = (server.address() as AddressInfo).port;
  return {
    url: `http://${LOOPBACK}:${boundPort}/${token}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
