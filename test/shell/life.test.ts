import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { lakeFileIn } from '../../electron/lake-argument.ts';
import { scratchFolder } from '../support/scratch.ts';
import { isPrevented, launch } from './support/launch.ts';

/** A home with two lakes, of which Biwa was open last. */
async function twoLakes() {
  const shell = await launch();
  const [suwa, biwa] = [await shell.newLake('Suwa'), await shell.newLake('Biwa')];
  shell.app.quit();
  return { home: shell.home, suwa, biwa };
}

const openName = async (shell) => (await shell.call('state')).lake?.name;

describe('the shell on a stand-in for Electron: starting', () => {
  test('loads the program from its own origin, in one window that Electron remembers', async () => {
    const { standIn, page, faults } = await launch();
    await expect.poll(() => page.loaded?.url).toBe('app://pondweed/');
    expect(page.loaded.html).toContain('<script');
    expect(page.loaded.response.headers.get('Content-Security-Policy')).toContain("'none'");
    expect(standIn.schemes).toEqual([
      { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true } },
    ]);
    expect(standIn.windows).toHaveLength(1);
    expect(page.options).toMatchObject({ name: 'main', windowStatePersistence: true });
    expect(faults()).toBe('');
  });

  test('serves the page again when it is reloaded on another screen', async () => {
    const { standIn } = await launch();
    const response = await standIn.fetch('app://pondweed/#/surveys/import');
    expect(response.headers.get('Content-Type')).toContain('text/html');
  });

  test('fits the first window to a small screen', async () => {
    const { page } = await launch({ workArea: { width: 1280, height: 680 } });
    expect(page.options).toMatchObject({ width: 1280, height: 680 });
  });

  test("keeps Chromium's files and the instance lock under PONDWEED_HOME", async () => {
    const home = join(scratchFolder(), 'not made yet');
    const { standIn } = await launch({ home });
    expect(standIn.lockedFolder).toBe(join(home, 'window'));
  });

  test('answers the first request with the last lake already open', async () => {
    const { home } = await twoLakes();
    expect(await openName(await launch({ home }))).toBe('Biwa');
  });

  test('opens the lake that it is started with', async () => {
    const { home, suwa } = await twoLakes();
    expect(await openName(await launch({ home, argv: ['--no-sandbox', suwa] }))).toBe('Suwa');
  });

  test('opens a file that macOS hands over before Electron is ready, and after', async () => {
    const { home, suwa, biwa } = await twoLakes();
    const before = ({ electron }) =>
      expect(isPrevented(electron.app, 'open-file', {}, suwa)).toBe(true);
    const shell = await launch({ home, platform: 'darwin', before });
    expect(await openName(shell)).toBe('Suwa');
    isPrevented(shell.app, 'open-file', {}, biwa);
    expect(await openName(shell)).toBe('Biwa');
  });

  test('says so, and leaves, when it cannot start', async () => {
    const { standIn, faults, home } = await launch({ workArea: null });
    standIn.electron.app.emit('will-quit');
    expect(standIn.exitCode).toBe(1);
    expect(standIn.messages[0].detail).toContain(join(home, 'faults.log'));
    expect(faults()).toContain('TypeError');
  });

  test.each([
    [['pondweed', '.'], undefined],
    [['pondweed.db'], undefined],
    [['pondweed', '--log-file=x.db'], undefined],
    [['pondweed', '宍道湖 2.PONDWEED', '--original-process-start-time=1'], '宍道湖 2.PONDWEED'],
    [['electron', '/checkout', '--db', 'a.sqlite'], 'a.sqlite'],
    [['pondweed', pathToFileURL(resolve('/here', '湖 #1.pondweed')).href], '湖 #1.pondweed'],
  ])('finds the lake file in %j', (argv, name) => {
    expect(lakeFileIn(argv, resolve('/here'))).toBe(name && resolve('/here', name));
  });
});

describe('the shell on a stand-in for Electron: one instance', () => {
  test('a second instance leaves without a window or a compute process', async () => {
    const { standIn } = await launch({ isFirstInstance: false });
    expect(standIn).toMatchObject({ exitCode: 0, windows: [], children: [] });
  });

  test("the first comes forward, and opens the second's file from the second's folder", async () => {
    const { home, suwa } = await twoLakes();
    const shell = await launch({ home });
    shell.page.isMinimized = true;
    shell.app.emit('second-instance', {}, ['Pondweed.exe', basename(suwa)], dirname(suwa));
    expect(shell.page.calls).toEqual(['restore', 'focus']);
    expect(await openName(shell)).toBe('Suwa');
    expect(shell.visited()).toEqual(['#/lake']);
  });

  test('a second start with no file leaves the screen as it is', async () => {
    const shell = await launch();
    shell.app.emit('second-instance', {}, ['Pondweed.exe'], shell.home);
    await shell.call('state');
    expect(shell.page.calls).toEqual(['focus']);
    expect(shell.visited()).toEqual([]);
  });

  test('a file that is not a lake is refused untouched, and the open lake stays open', async () => {
    const { home } = await twoLakes();
    const shell = await launch({ home });
    const file = join(home, 'notes.pondweed');
    writeFileSync(file, 'not a lake');
    shell.app.emit('second-instance', {}, ['Pondweed.exe', file], home);
    const { lake, openProblem } = await shell.call('state');
    expect([lake.name, openProblem.path]).toEqual(['Biwa', file]);
    expect(readFileSync(file, 'utf8')).toBe('not a lake');
  });
});

describe('the shell on a stand-in for Electron: faults and leaving', () => {
  test('closing the window closes the lake and ends the compute process', async () => {
    const shell = await launch();
    await shell.newLake('Suwa');
    await shell.call('exportLake', { format: 'csv' });
    const ended = Promise.all(shell.standIn.children.map((child) => once(child, 'exit')));
    shell.page.window.emit('closed');
    expect(await ended).toHaveLength(1);
    expect((await shell.call('state')).lake).toBeNull();
  });

  test('asks before closing over unsaved typing', async () => {
    const { standIn, page } = await launch();
    const leaves = () => isPrevented(page.window.webContents, 'will-prevent-unload');
    expect(leaves()).toBe(false);
    standIn.chosenButton = standIn.messages[0].buttons.indexOf('Close without saving');
    expect(leaves()).toBe(true);
  });

  test('logs every fault, and shows one dialog for a burst of them', async () => {
    const { standIn, main, faults } = await launch();
    main.emit('unhandledRejection', new Error('first'));
    main.emit('uncaughtException', new Error('second'));
    main.emit('uncaughtException', new Error('third'));
    expect(faults().match(/Error: \w+/g)).toEqual([
      'Error: first',
      'Error: second',
      'Error: third',
    ]);
    expect(standIn.messages).toHaveLength(1);
  });

  test('offers to reopen a window whose process died, or to quit', async () => {
    const { standIn, page, faults } = await launch();
    const die = () =>
      page.window.webContents.emit('render-process-gone', {}, { reason: 'oom', exitCode: 5 });
    die();
    await expect.poll(() => page.calls).toEqual(['reload']);
    expect(faults()).toContain('oom, code 5');
    standIn.chosenButton = standIn.messages[0].buttons.indexOf('Quit Pondweed');
    die();
    await expect.poll(() => standIn.exitCode).toBe(0);
  });
});
