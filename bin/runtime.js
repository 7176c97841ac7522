// Gets a script onto the Node that Pondweed needs: on Node 20, better-sqlite3 crashes the process.
// This file must itself load on any Node from 20.0.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const NEEDED_MAJOR = 24;
const PARENT_CHECK_MS = 250;
/** Ctrl+C reaches a child from the terminal too, and a second signal would cut its closing short. */
const INTERRUPT_GRACE_MS = 500;

export const isNewEnough = () => parseInt(process.versions.node, 10) >= NEEDED_MAJOR;

/** The binary that the optional `node` package fetched, or null. It has none for some systems. */
export function packagedNode() {
  try {
    const manifest = createRequire(import.meta.url).resolve('node/package.json');
    const path = join(dirname(manifest), 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(path) ? path : null;
  } catch {
    return null;
  }
}

/** @typedef {{ code: number | null, signal: NodeJS.Signals | null, interrupted: boolean }} Ending */

/**
 * Runs a program on this terminal, and passes signals on to it. Rejects if it cannot start.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<Ending>}
 */
export async function runAttached(command, args, options) {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  let interrupted = false;
  /** @param {NodeJS.Signals} signal */
  const pass = (signal) => {
    interrupted = true;
    // Windows has no signals to send: a child can only be ended.
    const sent = process.platform === 'win32' ? 'SIGKILL' : signal;
    const delay = signal === 'SIGINT' ? INTERRUPT_GRACE_MS : 0;
    setTimeout(() => child.kill(sent), delay).unref();
  };
  for (const signal of signals) process.on(signal, pass);
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => resolve({ code, signal, interrupted }));
  }).finally(() => signals.forEach((signal) => process.off(signal, pass)));
}

/**
 * Ends this process as a child ended.
 * @param {Ending} ending
 * @returns {never}
 */
export function endAs({ code, signal }) {
  if (signal) process.kill(process.pid, signal);
  process.exit(code ?? 1);
}

/**
 * Stops this process when its parent is killed outright. Windows sees to that by itself.
 * @param {number} parent
 */
export function endWithParent(parent) {
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MS).unref();
}

/** Returns only on a Node that is new enough. On an older one the script runs again in a child. */
export async function ensureRuntime() {
  const parent = process.env.PONDWEED_PARENT;
  delete process.env.PONDWEED_PARENT;
  if (isNewEnough()) {
    if (parent) endWithParent(Number(parent));
    return;
  }
  // A child that is still too old must not hand over again.
  const node = parent ? null : packagedNode();
  const env = { ...process.env, PONDWEED_PARENT: String(process.pid) };
  const ending =
    node && (await runAttached(node, process.argv.slice(1), { env }).catch(() => null));
  if (ending) endAs(ending);
  console.error(
    `Pondweed needs Node ${NEEDED_MAJOR} or later, and this is Node ${process.versions.node}. ` +
      `It has no copy of its own that runs on ${process.platform}-${process.arch}. ` +
      `Install Node ${NEEDED_MAJOR} from https://nodejs.org, then run this again.`,
  );
  process.exit(1);
}
