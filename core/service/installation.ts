import { appendFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

// Two folders up, both from this source file and from its bundle in dist/node.
const ROOT = join(import.meta.dirname, '..', '..');

export const RENDERER_FOLDER = join(ROOT, 'dist', 'renderer');

export const VERSION = (
  JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { version: string }
).version;

/** The same folder for the window and the command line. Installers never touch it. */
export function dataFolder(): string {
  const { PONDWEED_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (PONDWEED_HOME) return PONDWEED_HOME;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Pondweed');
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'Pondweed');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'Pondweed');
}

const MAX_LOG_BYTES = 2 ** 20;

export const faultLogPath = (folder: string): string => join(folder, 'faults.log');

/** Appends to the local log of faults, which keeps one older file and is never sent anywhere. */
export function logFault(folder: string, error: unknown): void {
  const path = faultLogPath(folder);
  const text = (error instanceof Error && error.stack) || String(error);
  try {
    mkdirSync(folder, { recursive: true });
    const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
    if (size > MAX_LOG_BYTES) renameSync(path, `${path}.old`);
    appendFileSync(path, `${new Date().toISOString()} ${VERSION} ${text}\n`);
  } catch {
    // A full disk must not turn one fault into two.
  }
}
