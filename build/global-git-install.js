import { cpSync, existsSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './checkout.js';

/**
 * To install from git, npm runs `npm install` in a temporary clone. Under --global it passes that
 * flag down, so the inner npm replaces the half-made install with a link to the clone, which is
 * about to be deleted. This puts back what the outer npm expects: a folder with our dependencies.
 */
export function mendGlobalGitInstall() {
  const { _PACOTE_NO_PREPARE_: isGitClone, npm_config_global_prefix: prefix } = process.env;
  if (!isGitClone || !prefix) return;
  const { name } = readJson(ROOT, 'package.json');
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(ROOT)) return;

  unlinkSync(installed);
  for (const [path, { dev }] of Object.entries(readJson(ROOT, 'package-lock.json').packages)) {
    // An optional package may have been left out.
    if (!path || dev || !existsSync(join(ROOT, path))) continue;
    cpSync(join(ROOT, path), join(installed, path), { recursive: true });
  }
}
