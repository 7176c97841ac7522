import type { Database } from 'better-sqlite3';
import { Refusal } from '../records/refusal.ts';
import { backupFolder, copyLake } from './backups.ts';
import { backUpCommitted, connect, openVerified, using } from './connection.ts';
import { withTemporaryFile } from './files.ts';
import type { Lake } from './lake.ts';
import { discardMemosAside } from './memos.ts';
import { migrate } from './migrate.ts';

/** Makes every table that of the attached backup, and checks that it is. Solved policies still hold. */
function takeTables(db: Database): void {
  const tables = db
    .prepare<[], string>(
      `SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name != 'policies'
         AND name NOT LIKE 'sqlite%' AND name IN (SELECT name FROM backup.sqlite_schema)`,
    )
    .pluck()
    .all();
  for (const table of tables.map((name) => `"${name.replaceAll('"', '""')}"`)) {
    db.exec(`DELETE FROM main.${table}; INSERT INTO main.${table} SELECT * FROM backup.${table}`);
    const [ours, theirs] = ['main', 'backup'].map((file) =>
      db.prepare(`SELECT count(*) FROM ${file}.${table}`).pluck().get(),
    );
    if (ours !== theirs) throw new Refusal({ code: 'copyFailed' });
  }
}

/**
 * Replaces the lake's contents with a backup's, in one transaction, so that it waits for locks and
 * fails like any other save. Returns the backup that takes this back.
 */
export function restore({ db, path, locks }: Lake, backupPath: string): string {
  return withTemporaryFile(backupFolder(path), (current) => {
    using(openVerified(backupPath), (backup) => copyLake(backup, current));
    using(connect(current), (copy) => migrate(copy));
    db.prepare('ATTACH ? AS backup').run(current);
    // Or SQLite would commit across both files, through a third that a crash leaves behind.
    db.pragma('backup.journal_mode = MEMORY');
    // The tables are emptied and filled one at a time.
    db.pragma('foreign_keys = OFF');
    try {
      const setAside = locks.write(() => {
        // Under the write lock, so that no save falls between this backup and the restore.
        const made = backUpCommitted(path, 'restore', backupPath);
        takeTables(db);
        return made;
      });
      discardMemosAside(path);
      return setAside;
    } finally {
      db.pragma('foreign_keys = ON');
      db.exec('DETACH backup');
    }
  });
}
