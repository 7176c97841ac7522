import { readdirSync, readFileSync } from 'node:fs';
import type { Database } from 'better-sqlite3';

// Two folders up, both from this source file and from its bundle in dist/node.
const FOLDER = new URL(/* @vite-ignore */ '../../migrations/', import.meta.url);

function migrationNames(): string[] {
  const names = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.sql'))
    .sort();
  names.forEach((name, index) => {
    if (parseInt(name, 10) !== index + 1) throw new Error(`Migration ${name} is out of sequence`);
  });
  return names;
}

const MIGRATIONS = migrationNames();

export const FORMAT_VERSION = MIGRATIONS.length;

export function versionOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Brings a file up to `target`. Each step commits together with its version, or not at all. */
export function migrate(db: Database, target = FORMAT_VERSION): void {
  const step = db.transaction(() => {
    // Read under the write lock: another process may have just taken this step.
    const version = versionOf(db);
    if (version >= target) return;
    db.exec(readFileSync(new URL(MIGRATIONS[version], FOLDER), 'utf8'));
    db.pragma(`user_version = ${version + 1}`);
  });
  while (versionOf(db) < target) step.immediate();
}
