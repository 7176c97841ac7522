import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { RENDERER_FOLDER } from '../installation.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Sent by both hosts. Charts and report previews need inline styles; nothing needs inline scripts. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; " +
    "connect-src 'self'; frame-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

/** A file of the built renderer. Only plain names are served, so no path can leave its folder. */
export async function page(path: string): Promise<Response> {
  const name = path === '/' ? '/index.html' : path;
  const type = TYPES[extname(name)];
  const isPlain = /^(\/assets)?\/\w[\w.-]*$/.test(name);
  const bytes = type && isPlain && (await readFile(join(RENDERER_FOLDER, name)).catch(() => null));
  if (!bytes) return new Response(null, { status: 404 });
  return new Response(new Uint8Array(bytes), { headers: { 'Content-Type': type } });
}
