import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { launch } from './support/launch.ts';

const SCREENS = ['New lake…', 'Import surveys…', 'Export…', 'Print a report…'];
const JAPANESE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u;

describe('the menus, on a stand-in for Electron', () => {
  test('what needs a lake waits for one', async () => {
    const shell = await launch();
    const enabled = () => [...SCREENS, 'Recent lakes'].map((label) => shell.item(label).enabled);
    expect(enabled()).toEqual([true, false, false, false, false]);
    await shell.newLake('Suwa');
    expect(enabled()).toEqual([true, true, true, true, true]);
  });

  test('each item takes the page to its screen, even from that same screen', async () => {
    const shell = await launch();
    for (const label of [...SCREENS, 'Print a report…']) shell.item(label).click();
    expect(shell.visited()).toEqual([
      '#/start',
      '#/surveys/import',
      '#/export',
      '#/reports',
      '#/reports',
    ]);
  });

  test('Open starts beside the last lake, and cancelling changes nothing', async () => {
    const shell = await launch();
    const [suwa, biwa] = [await shell.newLake('Suwa'), await shell.newLake('Biwa')];
    shell.item('Open…').click();
    expect((await shell.call('state')).lake.path).toBe(biwa);
    expect(shell.visited()).toEqual([]);
    const [{ defaultPath, filters }] = shell.standIn.fileDialogs;
    expect([defaultPath, filters[0].extensions[0]]).toEqual([dirname(biwa), 'pondweed']);

    shell.standIn.chosenFile = suwa;
    shell.item('Open…').click();
    await expect.poll(shell.visited).toEqual(['#/lake']);
    expect((await shell.call('state')).lake.path).toBe(suwa);
  });

  test('Recent lists the newest first, keeps an & in a name, and opens the one chosen', async () => {
    const shell = await launch();
    await shell.newLake('East & West');
    await shell.newLake('Biwa');
    const recent = shell.item('Recent lakes').submenu;
    expect(recent.map(({ label }) => label.split(/[\\/]/).at(-1))).toEqual([
      'Biwa.pondweed',
      'East && West.pondweed',
    ]);
    recent[1].click();
    expect((await shell.call('state')).lake.name).toBe('East & West');
  });

  test.each(['win32', 'darwin', 'linux'])('on %s', async (platform) => {
    const shell = await launch({ platform, locale: 'ja' });
    const named = () => shell.items().filter((i) => !i.type && i.label !== 'Pondweed');
    expect(named().filter(({ label }) => !JAPANESE.test(label))).toEqual([]);

    await shell.call('setLanguage', { language: 'en' });
    expect(named().filter(({ label }) => !label || JAPANESE.test(label))).toEqual([]);
    const roles = 'undo redo cut copy paste selectAll zoomIn zoomOut resetZoom quit'.split(' ');
    expect(named().map(({ role }) => role)).toEqual(expect.arrayContaining(roles));
    const keys = named().flatMap(({ accelerator }) => accelerator ?? []);
    expect(new Set(keys).size).toBe(keys.length);
    expect(shell.standIn.menu[0].label).toBe(platform === 'darwin' ? 'Pondweed' : '&File');

    shell.item('About Pondweed').click();
    expect(shell.standIn.messages[0].message).toBe(`Pondweed ${manifest.version}`);
  });

  test('the log of faults is shown once there is one', async () => {
    const { standIn, item, main } = await launch();
    item('Show the log of faults').click();
    expect(standIn.messages[0].message).toBe('No faults have been logged.');
    main.emit('unhandledRejection', new Error('a fault'));
    item('Show the log of faults').click();
    expect(standIn.revealed).toEqual([expect.stringMatching(/faults\.log$/)]);
  });

  test('a right click offers what suits the text under it', async () => {
    const { standIn, page } = await launch();
    for (const target of [{ isEditable: true }, { selectionText: '34 m²' }, {}]) {
      page.window.webContents.emit('context-menu', {}, target);
    }
    expect(standIn.popups.map((items) => items.map(({ role }) => role))).toEqual([
      ['cut', 'copy', 'paste', 'selectAll'],
      ['copy'],
    ]);
  });
});
