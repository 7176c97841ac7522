import { EventEmitter } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { onTestFinished, vi } from 'vitest';
import { startShell } from '../../../electron/shell.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { StandIn } from './stand-in.ts';

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);

/** The real shell, service, SQLite and compute entry, on the stand-in. `before` runs before ready. */
export async function launch({
  home = scratchFolder(),
  argv = [],
  platform = 'win32',
  before = undefined,
  ...answers
} = {}) {
  vi.stubEnv('PONDWEED_HOME', home);
  const standIn = Object.assign(
    new StandIn(),
    { paths: { documents: join(home, 'Documents') } },
    answers,
  );
  const { app } = standIn.electron;
  const main = Object.assign(new EventEmitter(), {
    argv: ['Pondweed.exe', ...argv],
    cwd: () => home,
    platform,
  });
  onTestFinished(() => app.quit());
  startShell(standIn.electron, main);
  before?.(standIn);
  await standIn.becomeReady();

  const post = async (name, input = {}) => {
    const body = JSON.stringify({ name, input });
    return (await standIn.fetch('app://pondweed/api/call', { method: 'POST', body })).json();
  };
  const call = async (name, input) => {
    const { value, problem } = await post(name, input);
    if (problem) throw new Error(JSON.stringify(problem));
    return value;
  };
  const items = () => flatten(standIn.menu);
  const log = join(home, 'faults.log');
  return {
    standIn,
    app,
    main,
    home,
    post,
    call,
    items,
    page: standIn.windows[0],
    item: (label) => items().find((item) => item.label === label),
    faults: () => (existsSync(log) ? readFileSync(log, 'utf8') : ''),
    /** Makes a lake and returns its path. */
    async newLake(name) {
      await call('newLake', { name });
      return (await call('state')).lake.path;
    },
    /** Runs what the shell has sent to the page, and returns the hashes that the page was told of. */
    visited(hash = '#/advice') {
      const told = [];
      const location = {
        get hash() {
          return hash;
        },
        set hash(next) {
          if (next !== hash) told.push((hash = next));
        },
      };
      const dispatchEvent = ({ type }) => type === 'hashchange' && told.push(hash);
      for (const script of standIn.windows[0].scripts) {
        runInNewContext(script, { location, dispatchEvent, HashChangeEvent: Event });
      }
      return told;
    },
  };
}

/** Emits an event, and says whether a listener prevented its default. */
export function isPrevented(emitter, name, details = {}, ...args) {
  const preventDefault = vi.fn();
  emitter.emit(name, { ...details, preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}
