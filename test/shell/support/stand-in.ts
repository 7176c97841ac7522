// A stand-in for the `electron` module, written from its typings and documentation. It shows that
// the shell is wired as intended. It cannot show that Electron behaves as documented.
import type { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type * as E from 'electron';
import type { ElectronApi } from '../../../electron/api.ts';
import { partial, rule } from './partial.ts';
import { forkUtility } from './utility-process.ts';

type Handler<Method extends (...args: never[]) => unknown> = Parameters<Method>[0];
type Template = E.MenuItemConstructorOptions[];

export interface StandInWindow {
  options: E.BrowserWindowConstructorOptions;
  window: E.BrowserWindow;
  loaded?: { url: string; response: Response; html: string };
  scripts: string[];
  calls: string[];
  isMinimized: boolean;
  pdfOptions?: E.PrintToPDFOptions;
  printOptions?: E.WebContentsPrintOptions;
  onOpen?: Handler<E.WebContents['setWindowOpenHandler']>;
}

export class StandIn {
  // What the computer and its user will answer.
  locale = 'en-US';
  region = 'US';
  /** Why printing fails; null where it works. */
  printFailure: string | null = null;
  isFirstInstance = true;
  workArea = { width: 1920, height: 1040 };
  paths: Record<string, string> = {};
  chosenFile: string | null = null;
  chosenButton = 0;

  // What the shell has done.
  schemes: E.CustomScheme[] = [];
  lockedFolder?: string;
  menu: Template = [];
  popups: Template[] = [];
  windows: StandInWindow[] = [];
  children: ChildProcess[] = [];
  fileDialogs: (E.OpenDialogOptions | E.SaveDialogOptions)[] = [];
  messages: E.MessageBoxOptions[] = [];
  revealed: string[] = [];
  spellChecker = { isEnabled: true, languages: ['en-US'] };
  exitCode?: number;
  network?: { urls: string[]; listener: Handler<E.WebRequest['onBeforeRequest']> };
  onPermissionCheck?: Handler<E.Session['setPermissionCheckHandler']>;
  onPermissionRequest?: Handler<E.Session['setPermissionRequestHandler']>;

  #isReady = false;
  readonly #ready = Promise.withResolvers<undefined>();
  readonly #handlers = new Map<string, Parameters<E.Protocol['handle']>[1]>();

  readonly electron: ElectronApi = {
    app: this.#app(),
    BrowserWindow: this.#browserWindow(),
    dialog: this.#dialog(),
    Menu: this.#menu(),
    protocol: partial<E.Protocol>({
      registerSchemesAsPrivileged: (schemes) => {
        rule(!this.#isReady && this.schemes.length === 0, 'schemes twice, or after ready');
        this.schemes = schemes;
      },
      handle: (scheme, handler) => void this.#whenReady('handle').#handlers.set(scheme, handler),
    }),
    screen: partial<E.Screen>({
      getPrimaryDisplay: () =>
        partial<E.Display>({ workAreaSize: this.#whenReady('screen').workArea }),
    }),
    session: partial<typeof E.session>({ defaultSession: this.#session() }),
    shell: partial<E.Shell>({ showItemInFolder: (path) => void this.revealed.push(path) }),
    utilityProcess: partial<typeof E.utilityProcess>({
      fork: (entry) => {
        this.#whenReady('fork');
        const { utility, child } = forkUtility(entry);
        this.children.push(child);
        return utility;
      },
    }),
  };

  async becomeReady(): Promise<void> {
    this.#isReady = true;
    this.#ready.resolve(undefined);
    await new Promise(setImmediate);
  }

  /** A request from a page, with no Host, Origin or Content-Length, as protocol.handle gets it. */
  async fetch(url: string, init?: RequestInit): Promise<Response> {
    const handler = this.#handlers.get(new URL(url).protocol.slice(0, -1));
    if (!handler) throw new Error(`Nothing handles ${url}`);
    return handler(new Request(url, init));
  }

  #whenReady(what: string): this {
    rule(this.#isReady, `${what} before ready`);
    return this;
  }

  #app(): E.App {
    const app = partial<E.App>({
      whenReady: () => this.#ready.promise,
      getLocale: () => this.#whenReady('getLocale').locale,
      getLocaleCountryCode: () => this.region,
      getPath: (name) => {
        rule(name in this.paths, `a ${name} folder that the system cannot give`);
        return this.paths[name];
      },
      setPath: (name, path) => {
        rule(isAbsolute(path) && existsSync(path), 'a path that is relative or missing');
        this.paths[name] = path;
      },
      requestSingleInstanceLock: () => {
        this.lockedFolder = this.paths.userData;
        return this.isFirstInstance;
      },
      quit: () => {
        if (this.exitCode !== undefined) return;
        this.exitCode = 0;
        app.emit('will-quit');
      },
      exit: (code = 0) => void (this.exitCode = code),
    });
    return app;
  }

  #session(): E.Session {
    return partial<E.Session>({
      webRequest: partial<E.WebRequest>({
        onBeforeRequest: (filter, listener?: Handler<E.WebRequest['onBeforeRequest']>) => {
          this.network = { urls: (filter as E.WebRequestFilter).urls, listener: listener ?? null };
        },
      }),
      setPermissionCheckHandler: (handler) => void (this.onPermissionCheck = handler),
      setPermissionRequestHandler: (handler) => void (this.onPermissionRequest = handler),
      setSpellCheckerEnabled: (isEnabled) => void (this.spellChecker.isEnabled = isEnabled),
      setSpellCheckerLanguages: (languages) => void (this.spellChecker.languages = languages),
    });
  }

  #dialog(): E.Dialog {
    const choose = (options?: E.OpenDialogOptions | E.SaveDialogOptions): string | null => {
      this.fileDialogs.push(options ?? {});
      return this.chosenFile;
    };
    const press = (_window: unknown, options?: E.MessageBoxOptions): number => {
      if (options) this.messages.push(options);
      return this.chosenButton;
    };
    return partial<E.Dialog>({
      async showOpenDialog(_window: unknown, options?: E.OpenDialogOptions) {
        const path = choose(options);
        return { canceled: path === null, filePaths: path === null ? [] : [path] };
      },
      async showSaveDialog(_window: unknown, options?: E.SaveDialogOptions) {
        const path = choose(options);
        return { canceled: path === null, filePath: path ?? '' };
      },
      showMessageBoxSync: press,
      showMessageBox: async (window: unknown, options?: E.MessageBoxOptions) => ({
        response: press(window, options),
        checkboxChecked: false,
      }),
      showErrorBox: (message, detail) => void this.messages.push({ message, detail }),
    });
  }

  #menu(): typeof E.Menu {
    const templates = new Map<E.Menu | null, Template>();
    return partial<typeof E.Menu>({
      buildFromTemplate: (items) => {
        const template = items as Template;
        const menu = partial<E.Menu>({ popup: () => void this.popups.push(template) });
        templates.set(menu, template);
        return menu;
      },
      setApplicationMenu: (menu) => void (this.menu = templates.get(menu) ?? []),
    });
  }

  #browserWindow(): typeof E.BrowserWindow {
    const open = (options: E.BrowserWindowConstructorOptions): E.BrowserWindow => {
      const note = (call: string) => (): void => void seen.calls.push(call);
      const webContents = partial<E.WebContents>({
        setWindowOpenHandler: (handler) => void (seen.onOpen = handler),
        executeJavaScript: async (code) => void seen.scripts.push(code),
        print: (printOptions, done) => {
          seen.printOptions = printOptions;
          done?.(this.printFailure === null, this.printFailure ?? '');
        },
        printToPDF: async (pdfOptions) => {
          if (this.printFailure !== null) throw new Error(this.printFailure);
          seen.pdfOptions = pdfOptions;
          return Buffer.from(`PDF of ${seen.loaded?.html}`);
        },
      });
      const window = partial<E.BrowserWindow>({
        webContents,
        loadURL: async (url) => {
          const response = await this.fetch(url);
          seen.loaded = { url, response, html: await response.text() };
        },
        isMinimized: () => seen.isMinimized,
        isDestroyed: () => seen.calls.includes('destroy'),
        restore: note('restore'),
        focus: note('focus'),
        reload: note('reload'),
        destroy: note('destroy'),
      });
      const seen: StandInWindow = { options, window, scripts: [], calls: [], isMinimized: false };
      this.#whenReady('a window').windows.push(seen);
      this.electron.app.emit('web-contents-created', {}, webContents);
      return window;
    };
    return new Proxy(Object, {
      construct: (_class, [options]) => open(options),
    }) as unknown as typeof E.BrowserWindow;
  }
}
