// The only file that loads Electron. The rest is handed it, so that tests can hand it a stand-in.
import {
  app,
  BrowserWindow,
  dialog,
  Menu,
  protocol,
  screen,
  session,
  shell,
  utilityProcess,
} from 'electron';
import { startShell } from './shell.ts';

startShell(
  { app, BrowserWindow, dialog, Menu, protocol, screen, session, shell, utilityProcess },
  process,
);
