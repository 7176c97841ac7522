import type { ElectronApi } from './api.ts';
import { PROGRAM_URL } from './origin.ts';

const NETWORK = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];
const COPYING = 'clipboard-sanitized-write';

/** The program's own page, and the inline frame in which it previews a report. */
function mayVisit(url: string, isMainFrame: boolean): boolean {
  const [page] = url.split('#');
  return isMainFrame ? page === PROGRAM_URL : ['about:srcdoc', 'about:blank'].includes(page);
}

/** No network, no other pages or windows, and no permission but to copy. Call it before any window. */
export function lockDown({ app, session: { defaultSession } }: ElectronApi): void {
  defaultSession.webRequest.onBeforeRequest({ urls: NETWORK }, (_details, answer) =>
    answer({ cancel: true }),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => permission === COPYING);
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(permission === COPYING),
  );
  // The spell checker downloads a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-frame-navigate', (event) => {
      if (!mayVisit(event.url, event.isMainFrame)) event.preventDefault();
    });
  });
}

export const LOCKED_PAGE = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  spellcheck: false,
};
