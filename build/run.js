// Every npm script starts here, so that each works as the first command on a fresh clone.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { endAs, endWithParent, ensureRuntime, runAttached } from '../bin/runtime.js';
import { bundle } from './bundle.js';
import { fail, ROOT, tool } from './checkout.js';
import { withProxy } from './electron-binary.js';
import { mendGlobalGitInstall } from './global-git-install.js';
import { install } from './install.js';
import { openWindow } from './start.js';

/**
 * Runs a script, and goes no further if it fails.
 * @param {string[]} args
 */
async function node(...args) {
  const ending = await runAttached(process.execPath, args, { cwd: ROOT });
  if (ending.code !== 0 || ending.interrupted) endAs(ending);
}

/** npm runs its scripts in the checkout, but a path that the user typed starts where they stand. */
const returnToUser = () => process.chdir(process.env.INIT_CWD ?? '.');

/** @param {string[]} args */
async function pondweed(args) {
  const command = join(ROOT, 'dist', 'node', 'cli.js');
  process.argv = [process.execPath, command, ...args];
  await import(pathToFileURL(command).href);
}

/**
 * The named scripts of a folder under test/, or all of them.
 * @param {string} folder
 * @param {string[]} [names]
 */
function scriptsIn(folder, names) {
  const known = readdirSync(join(ROOT, 'test', folder))
    .filter((name) => name.endsWith('.ts'))
    .map((name) => basename(name, '.ts'))
    .sort();
  if (names?.some((name) => !known.includes(name))) fail(`Name one of: ${known.join(', ')}.`);
  return (names ?? known).map((name) => `test/${folder}/${name}.ts`);
}

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const TASKS = {
  async start(args) {
    bundle();
    returnToUser();
    const [file] = args;
    console.error(await openWindow(args));
    await pondweed(['serve', ...(file && !file.startsWith('-') ? ['--db', ...args] : args)]);
  },
  async pondweed(args) {
    bundle();
    returnToUser();
    await pondweed(args);
  },
  async dev(args) {
    returnToUser();
    const { develop } = await import('./dev.js');
    await develop(args);
  },
  build: () => bundle({ force: true }),
  prepare() {
    bundle();
    mendGlobalGitInstall();
  },
  async test(args) {
    bundle();
    await node(tool('vitest'), 'run', ...args);
  },
  async lint() {
    await node(tool('eslint'), '--max-warnings=0', '.');
    await node(tool('prettier'), '--check', '.');
  },
  async check() {
    for (const project of ['.', 'core/tsconfig.pure.json', 'build/tsconfig.scripts.json']) {
      await node(tool('typescript', 'tsc'), '-p', project);
    }
    await node(tool('svelte-check'), '--tsconfig', 'renderer/tsconfig.json', '--fail-on-warnings');
  },
  async bench(areas) {
    const scripts = scriptsIn('bench', areas.length > 0 ? areas : undefined);
    bundle();
    for (const script of scripts) {
      console.log(`\n${script}`);
      await node(script);
    }
  },
  study: ([name, ...args]) => node(...scriptsIn('studies', [name]), ...args),
  async screenshots(args) {
    bundle();
    await node('test/screenshots.ts', ...args);
  },
  async package(args) {
    bundle();
    Object.assign(process.env, withProxy());
    const config = 'build/electron-builder.ts';
    await node(tool('electron-builder'), '--config', config, '--publish', 'never', ...args);
  },
  async 'install-electron'() {
    Object.assign(process.env, withProxy());
    await node(tool('electron', 'install-electron'));
  },
};

// npm passes a signal only to the shell between it and this script.
if (process.env.npm_lifecycle_event) endWithParent(process.ppid);
install();
await ensureRuntime();
const [task, ...args] = process.argv.slice(2);
await TASKS[task](args);
