import { describe, expect, test, vi } from 'vitest';
import { isPrevented, launch } from './support/launch.ts';

describe('what the page may do, on a stand-in for Electron', () => {
  test('it is sandboxed, with no Node, no preload and no spell checker', async () => {
    const { standIn, page } = await launch();
    expect(page.options.webPreferences).toEqual({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    });
    expect(standIn.spellChecker).toEqual({ isEnabled: false, languages: [] });
  });

  test('every network request is cancelled', async () => {
    const { network } = (await launch()).standIn;
    expect(network.urls).toEqual(['http', 'https', 'ws', 'wss'].map((name) => `${name}://*/*`));
    const answer = vi.fn();
    network.listener({ url: 'https://example.invalid/' }, answer);
    expect(answer).toHaveBeenCalledExactlyOnceWith({ cancel: true });
  });

  test('it stays on its own page, previews in an inline frame, and opens no window', async () => {
    const { page } = await launch();
    const goes = (url, isMainFrame) =>
      !isPrevented(page.window.webContents, 'will-frame-navigate', { url, isMainFrame });
    expect(goes('app://pondweed/#/lake', true)).toBe(true);
    expect(goes('about:srcdoc', false)).toBe(true);
    for (const url of [
      'https://example.invalid/#app://pondweed/',
      'app://pondweed.example.invalid/',
      'app://pondweed/api/download/1',
      'file:///survey.csv',
    ]) {
      expect([url, goes(url, true), goes(url, false)]).toEqual([url, false, false]);
    }
    expect(page.onOpen({ url: 'app://pondweed/' })).toEqual({ action: 'deny' });
  });

  test('its only permission is to copy', async () => {
    const { standIn } = await launch();
    for (const permission of ['clipboard-sanitized-write', 'clipboard-read', 'media', 'unknown']) {
      const isAllowed = permission === 'clipboard-sanitized-write';
      const answer = vi.fn();
      standIn.onPermissionRequest(null, permission, answer);
      expect(answer).toHaveBeenCalledExactlyOnceWith(isAllowed);
      expect(standIn.onPermissionCheck(null, permission)).toBe(isAllowed);
    }
  });

  test.each([
    'app://other/',
    'app://report/api/download/1',
    'app://pondweed/..%2f..%2fpackage.json',
    'app://pondweed/../node/cli.js',
  ])('%s is not served', async (url) => {
    const { standIn } = await launch();
    expect((await standIn.fetch(url)).status).toBe(404);
  });
});
