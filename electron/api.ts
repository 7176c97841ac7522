import type * as electron from 'electron';

/** The parts of Electron that the shell uses. */
export type ElectronApi = Pick<
  typeof electron,
  | 'app'
  | 'BrowserWindow'
  | 'dialog'
  | 'Menu'
  | 'protocol'
  | 'screen'
  | 'session'
  | 'shell'
  | 'utilityProcess'
>;

export type MainProcess = Pick<NodeJS.Process, 'argv' | 'cwd' | 'on' | 'platform'>;
