import type { BrowserWindow } from 'electron';
import type { ShellWords } from '../core/present/words/shell.ts';
import type { ElectronApi } from './api.ts';
import { LOCKED_PAGE } from './lock-down.ts';
import { contextMenu } from './menu.ts';

const FIRST_SIZE = { width: 1360, height: 860 };

export function createWindow(
  { BrowserWindow, Menu, screen }: ElectronApi,
  words: () => ShellWords,
): BrowserWindow {
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    // Electron keeps the place and size under this name, and fits them to the displays of the day.
    name: 'main',
    windowStatePersistence: true,
    title: 'Pondweed',
    width: Math.min(FIRST_SIZE.width, room.width),
    height: Math.min(FIRST_SIZE.height, room.height),
    minWidth: 640,
    minHeight: 480,
    webPreferences: LOCKED_PAGE,
  });
  window.webContents.on('context-menu', (_event, target) => {
    const template = contextMenu(words(), target);
    if (template.length > 0) Menu.buildFromTemplate(template).popup({ window });
  });
  return window;
}

/**
 * Steers the page by its hash. Unlike loadURL this waits for a page that is still loading, and
 * never reloads it, which would lose what is being typed.
 */
export async function goTo(window: BrowserWindow, hash: string): Promise<void> {
  if (window.isDestroyed()) return;
  const quoted = JSON.stringify(hash);
  await window.webContents.executeJavaScript(
    `if (location.hash === ${quoted}) dispatchEvent(new HashChangeEvent('hashchange'));
     else location.hash = ${quoted};`,
  );
}
