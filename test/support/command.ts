// The built `pondweed` command, run as a user runs it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const CLI = join(import.meta.dirname, '..', '..', 'dist', 'node', 'cli.js');

export const environment = (home, more = {}) => ({
  ...process.env,
  LC_ALL: 'en_GB.UTF-8',
  PONDWEED_HOME: home,
  ...more,
});

/** Runs in `home`, which is also the data folder. */
export function pondweed(home, args, env = {}) {
  const options = {
    cwd: home,
    env: environment(home, env),
    encoding: 'utf8' as const,
    maxBuffer: 2 ** 28,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { status, stdout, stderr };
}

export function pondweedJson(home, args, env = {}) {
  const { status, stdout, stderr } = pondweed(home, [...args, '--json'], env);
  if (status !== 0) throw new Error(`pondweed ${args.join(' ')} failed: ${stderr}`);
  return JSON.parse(stdout);
}

export async function serve(home, args = []) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args], {
    cwd: home,
    env: environment(home),
  });
  const exited = once(child, 'exit');
  const first = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof first[0] !== 'string') throw new Error(`serve ended at once: ${child.stderr.read()}`);
  const url = first[0];
  return {
    url,
    pid: child.pid,
    async call(name, input = {}) {
      const response = await fetch(`${url}api/call`, {
        method: 'POST',
        body: JSON.stringify({ name, input }),
      });
      const { value, problem } = await response.json();
      if (problem) throw new Error(JSON.stringify(problem));
      return value;
    },
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
