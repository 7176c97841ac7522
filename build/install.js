import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isNewEnough, packagedNode } from '../bin/runtime.js';
import { announce, readJson, ROOT, step } from './checkout.js';

/**
 * Whether every package of the lock file is there, at its version.
 * @param {string} root
 */
export function isInstalled(root) {
  // npm writes this record last, so an install that was cut short has none.
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson(root, 'package-lock.json').packages).every(
    ([path, { version, optional }]) =>
      path === '' ||
      optional ||
      (installed[path]?.version === version && existsSync(join(root, path))),
  );
}

/**
 * An outer npm, such as `npm pack --dry-run` or `npm install -g`, passes its flags down.
 * @param {string} command
 */
const npm = (command) => `npm ${command} --global=false --dry-run=false --loglevel=error`;

/** Installs what is missing. With nothing missing, npm is not run and no network is needed. */
export function install() {
  if (!isInstalled(ROOT)) {
    announce('Installing libraries…');
    // Not `npm ci`, which would delete the Node that is running this. No scripts, because an npm
    // that does not know allowScripts would look for a compiler for better-sqlite3.
    const flags =
      '--no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund';
    const failure = "Pondweed's libraries could not be installed. The first run needs the network.";
    step(failure, npm(`install ${flags}`), [], { shell: true });
  }
  // Where this fails, ensureRuntime names the Node to install.
  if (!isNewEnough() && !packagedNode()) {
    spawnSync(npm('rebuild node'), { cwd: ROOT, shell: true, stdio: 'ignore' });
  }
}
