// What saves time but is not a record, such as the half-typed round. Saving one never waits: while
// another process holds the lake it goes to a file beside the backups, and the newer of the two counts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { backupFolder } from './backups.ts';
import { discard, writeWhole } from './files.ts';
import { isBusy, type Locks } from './locks.ts';

interface Memo {
  value: string;
  savedAt: number;
}

const asideFolder = (lakePath: string): string => join(backupFolder(lakePath), 'memos');

export function discardMemosAside(lakePath: string): void {
  discard(asideFolder(lakePath));
}

export class Memos {
  readonly #db: Database;
  readonly #locks: Locks;

  constructor(db: Database, locks: Locks) {
    this.#db = db;
    this.#locks = locks;
  }

  get(name: string): unknown {
    const stored = this.#db
      .prepare<[string], Memo>('SELECT value, saved_at AS savedAt FROM memos WHERE name = ?')
      .get(name);
    const aside = this.#readAside(name);
    const newer = aside && aside.savedAt > (stored?.savedAt ?? 0) ? aside : stored;
    return JSON.parse(newer?.value ?? 'null');
  }

  set(name: string, given: unknown): void {
    const value = JSON.stringify(given);
    const savedAt = Math.max(Date.now(), (this.#readAside(name)?.savedAt ?? 0) + 1);
    try {
      this.#locks.withoutWaiting(() =>
        this.#db.prepare('REPLACE INTO memos VALUES (?, ?, ?)').run(name, value, savedAt),
      );
      if (!this.#db.inTransaction && !this.#db.memory) discard(this.#asidePath(name));
    } catch (error) {
      if (!isBusy(error)) throw error;
      writeWhole(this.#asidePath(name), JSON.stringify({ value, savedAt }));
    }
  }

  #asidePath(name: string): string {
    return join(asideFolder(this.#db.name), `${encodeURIComponent(name)}.json`);
  }

  #readAside(name: string): Memo | null {
    try {
      return JSON.parse(readFileSync(this.#asidePath(name), 'utf8')) as Memo;
    } catch {
      return null;
    }
  }
}
