// The life of the desktop program: one instance, one service, one window.
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { languageOf } from '../core/present/formats.ts';
import { shellWords, type ShellWords } from '../core/present/words/shell.ts';
import { dataFolder, faultLogPath, logFault } from '../core/service/installation.ts';
import { Service } from '../core/service/service.ts';
import type { ElectronApi, MainProcess } from './api.ts';
import { Dialogs } from './dialogs.ts';
import { lakeFileIn } from './lake-argument.ts';
import { lockDown } from './lock-down.ts';
import { applicationMenu } from './menu.ts';
import { APP_SCHEME, PROGRAM_HOST, PROGRAM_URL } from './origin.ts';
import { Printer } from './printer.ts';
import { utilityCompute } from './utility-compute.ts';
import { createWindow, goTo } from './window.ts';

type Summon = (lakeFile?: string) => void;

/** Must run before Electron is ready, and never awaits that: an ES module would deadlock. */
export function startShell(electron: ElectronApi, main: MainProcess): void {
  const { app, dialog, protocol } = electron;
  const folder = resolve(dataFolder());
  // Chromium's own files stay apart from the lakes. The single-instance lock follows this folder.
  const userData = join(folder, 'window');
  mkdirSync(userData, { recursive: true });
  app.setPath('userData', userData);
  if (!app.requestSingleInstanceLock()) return app.quit();

  protocol.registerSchemesAsPrivileged([APP_SCHEME]);
  main.on('unhandledRejection', (error) => logFault(folder, error));

  let firstLake = lakeFileIn(main.argv, main.cwd());
  let summon: Summon = (lakeFile) => (firstLake = lakeFile ?? firstLake);
  app.on('second-instance', (_event, argv, cwd) => summon(lakeFileIn(argv, cwd)));
  // On macOS a double-clicked file arrives here, even before Electron is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    summon(path);
  });

  app
    .whenReady()
    .then(() => (summon = openProgram(electron, main, folder, firstLake)))
    .catch((error: unknown) => {
      logFault(folder, error);
      const words = shellWords[languageOf(app.getLocale())];
      dialog.showErrorBox(words.fault, words.faultDetail(faultLogPath(folder)));
      app.exit(1);
    });
}

function openProgram(
  electron: ElectronApi,
  main: MainProcess,
  folder: string,
  firstLake: string | undefined,
): Summon {
  const { app, Menu, protocol, session } = electron;
  const log = (error: unknown): void => logFault(folder, error);
  // Without a preference the page follows navigator.language, which is this same locale.
  const words = (): ShellWords =>
    shellWords[service.session.preferences.language ?? languageOf(app.getLocale())];
  const printer = new Printer(electron);

  const service: Service = new Service({
    dataFolder: folder,
    startCompute: utilityCompute(electron, log),
    logFault: log,
    onChange: showMenu,
    native: {
      chooseLakeFile: () => dialogs.chooseLakeFile(service.session.preferences.recent.at(0)),
      savePdf: (html, fileName) => dialogs.savePdf(fileName, () => printer.toPdf(html)),
      print: (html, paper) => printer.toPaper(html, paper),
      region: () => app.getLocaleCountryCode(),
    },
  });
  app.on('will-quit', () => service.close());

  // Lakes open one after another, and the page waits, so that it never shows the wrong one.
  let opening = service.openLake(firstLake);
  protocol.handle(APP_SCHEME.scheme, async (request) => {
    if (new URL(request.url).host !== PROGRAM_HOST) return printer.serve(request);
    await opening;
    return service.fetch(request);
  });

  lockDown(electron);
  const window = createWindow(electron, words);
  const dialogs = new Dialogs(electron, window, words, faultLogPath(folder));
  // On macOS too: there is only this window, and nothing to do without it.
  window.on('closed', () => app.quit());
  session.defaultSession.on('will-download', (_event, item) => dialogs.saveDownload(item));
  window.webContents.on('will-prevent-unload', (event) => {
    if (dialogs.confirmLeaving()) event.preventDefault();
  });

  main.on('uncaughtException', (error) => {
    log(error);
    void dialogs.reportFault();
  });
  window.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    if (reason === 'clean-exit') return;
    log(`The window's process ended: ${reason}, code ${exitCode}`);
    void dialogs.offerReopening().then((yes) => (yes ? window.reload() : app.quit()));
  });

  function openLake(path: string): void {
    opening = opening.then(() => service.openLake(path));
    void opening.then(() => goTo(window, '#/lake'));
  }

  function showMenu(): void {
    const { hasLake, preferences, host } = service.session;
    const state = { isMac: main.platform === 'darwin', hasLake, recent: preferences.recent };
    const template = applicationMenu(words(), state, {
      goTo: (hash) => void goTo(window, hash),
      openLake,
      chooseLake: () => void host.native?.chooseLakeFile().then((path) => path && openLake(path)),
      showFaultLog: () => void dialogs.showFaultLog(),
      showAbout: () => void dialogs.showAbout(),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
  showMenu();
  window.loadURL(PROGRAM_URL).catch(log);

  return (lakeFile) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (lakeFile) openLake(lakeFile);
  };
}
