import { endAs, runAttached } from '../bin/runtime.js';
import { ROOT } from './checkout.js';
import { obtainElectron } from './electron-binary.js';

/** A failure this soon is a failure to start: a missing library, or a sandbox that is refused. */
const STARTUP_MS = 10_000;

/**
 * Opens the desktop window, and ends this process with it. Returns only if there can be no window,
 * with the line that says why.
 * @param {string[]} args
 */
export async function openWindow(args) {
  const instead = 'so Pondweed is served to your browser instead';
  const binary = await obtainElectron();
  if (!binary) {
    return `Electron's binary could not be downloaded, ${instead} (to try again: npm run install-electron).`;
  }
  const env = { ...process.env };
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) {
    return `There is no display for Electron's window, ${instead}.`;
  }
  // Some editors set this in their terminals, and it would turn Electron into plain Node.
  delete env.ELECTRON_RUN_AS_NODE;
  // Chromium refuses to start as root with its sandbox. Everyone else keeps it.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const began = Date.now();
  const ending = await runAttached(binary, [ROOT, ...flags, ...args], { env }).catch(() => null);
  if (ending && (ending.code === 0 || ending.interrupted || Date.now() - began > STARTUP_MS)) {
    endAs(ending);
  }
  return `Electron could not start on this computer, ${instead}.`;
}
