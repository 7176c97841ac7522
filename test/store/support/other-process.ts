import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

export const LOCKS = {
  reading: 'BEGIN; SELECT count(*) FROM stations',
  writing: 'BEGIN IMMEDIATE',
  committing: 'BEGIN EXCLUSIVE',
};

/** Another process runs `sql` on the file, and stays as it is then until the returned function is called. */
export async function holdOpen(path, sql) {
  const script = `const db = new (require('better-sqlite3'))(process.argv[1]);
    db.exec(process.argv[2]);
    console.log('held');
    process.stdin.on('end', () => db.close()).resume();`;
  const child = spawn(process.execPath, ['-e', script, path, sql], { cwd: import.meta.dirname });
  const exited = once(child, 'exit');
  onTestFinished(() => void child.kill());
  await once(child.stdout, 'data');
  return async () => {
    child.stdin.end();
    await exited;
  };
}
