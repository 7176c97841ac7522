import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { ShellWords } from '../core/present/words/shell.ts';

interface MenuState {
  isMac: boolean;
  hasLake: boolean;
  recent: string[];
}

interface MenuActions {
  goTo(hash: string): void;
  openLake(path: string): void;
  chooseLake(): void;
  showFaultLog(): void;
  showAbout(): void;
}

type Role = Item['role'] & keyof ShellWords;

const LINE: Item = { type: 'separator' };

/** Electron's own labels for roles are English in every locale. */
const roles = (words: ShellWords, ...names: Role[]): Item[] =>
  names.map((role) => ({ role, label: words[role] }));

function fileItems(words: ShellWords, state: MenuState, actions: MenuActions): Item[] {
  const screen = (label: string, key: string, hash: string, enabled = state.hasLake): Item => ({
    label,
    accelerator: `CmdOrCtrl+${key}`,
    enabled,
    click: () => actions.goTo(hash),
  });
  return [
    screen(words.newLake, 'N', '#/start', true),
    { label: words.open, accelerator: 'CmdOrCtrl+O', click: actions.chooseLake },
    {
      label: words.recent,
      enabled: state.recent.length > 0,
      submenu: state.recent.map((path) => ({
        // A single & would vanish, and underline the next letter.
        label: path.replaceAll('&', '&&'),
        click: () => actions.openLake(path),
      })),
    },
    LINE,
    screen(words.import, 'I', '#/surveys/import'),
    screen(words.export, 'E', '#/export'),
    LINE,
    screen(words.print, 'P', '#/reports'),
    LINE,
    ...roles(words, state.isMac ? 'close' : 'quit'),
  ];
}

export function applicationMenu(words: ShellWords, state: MenuState, actions: MenuActions): Item[] {
  const about: Item = { label: words.about, click: actions.showAbout };
  const faultLog: Item = { label: words.showFaultLog, click: actions.showFaultLog };
  const common: Item[] = [
    { label: words.file, submenu: fileItems(words, state, actions) },
    {
      label: words.edit,
      submenu: [
        ...roles(words, 'undo', 'redo'),
        LINE,
        ...roles(words, 'cut', 'copy', 'paste', 'selectAll'),
      ],
    },
    {
      label: words.view,
      submenu: [
        ...roles(words, 'zoomIn', 'zoomOut', 'resetZoom'),
        // The role's own key is Plus, which needs Shift on most keyboards.
        { role: 'zoomIn', label: words.zoomIn, accelerator: 'CmdOrCtrl+=', visible: false },
        LINE,
        ...roles(words, 'togglefullscreen'),
      ],
    },
  ];
  if (!state.isMac) return [...common, { label: words.help, submenu: [faultLog, about] }];
  return [
    {
      label: 'Pondweed',
      submenu: [
        about,
        LINE,
        ...roles(words, 'hide', 'hideOthers', 'unhide'),
        LINE,
        ...roles(words, 'quit'),
      ],
    },
    ...common,
    { label: words.window, role: 'window', submenu: roles(words, 'minimize') },
    { label: words.help, role: 'help', submenu: [faultLog] },
  ];
}

/** Electron has no right-click menu of its own. Empty where there is no text to act on. */
export function contextMenu(words: ShellWords, target: ContextMenuParams): Item[] {
  if (target.isEditable) return roles(words, 'cut', 'copy', 'paste', 'selectAll');
  return target.selectionText ? roles(words, 'copy') : [];
}
