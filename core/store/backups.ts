import { closeSync, existsSync, fsyncSync, openSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { today } from '../records/dates.ts';
import { LAKE_EXTENSION } from '../records/records.ts';
import { BACKUP_REASONS, type BackupReason } from '../records/edits.ts';
import { Refusal } from '../records/refusal.ts';
import { discard, renameFile, TEMPORARY_NAME, withTemporaryFile } from './files.ts';

export interface Backup {
  path: string;
  madeAt: string;
  reason: BackupReason;
  bytes: number;
}

const KEPT_PER_REASON = 10;
const KEPT_MONTHS = 24;
const ABANDONED_AFTER_MS = 3_600_000;
const NAME = new RegExp(
  `^(\\d{4}-\\d\\d-\\d\\dT\\d\\d)(\\d\\d)(\\d\\d\\.\\d{3}Z)-(${BACKUP_REASONS.join('|')})\\${LAKE_EXTENSION}$`,
);

/** Beside the lake, so that backups are found even when the lake cannot be read. */
export const backupFolder = (lakePath: string): string => `${lakePath}.backups`;

/** Newest first. */
export function listBackups(lakePath: string): Backup[] {
  const folder = backupFolder(lakePath);
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return [];
  return readdirSync(folder)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, hour, minute, second, reason] = NAME.exec(name) ?? [];
      const path = join(folder, name);
      const file = reason ? statSync(path, { throwIfNoEntry: false }) : undefined;
      // Release 1.0.0 could leave an empty file under a backup's name.
      if (!file?.size) return [];
      const madeAt = `${hour}:${minute}:${second}`;
      return [{ path, madeAt, reason: reason as BackupReason, bytes: file.size }];
    });
}

/** Drops the solved policies from a fresh copy, and refuses it unless it is a whole, sound lake. */
function finishCopy(path: string): void {
  const copy = new Sqlite(path, { fileMustExist: true });
  try {
    // No journal: a copy that fails here is thrown away.
    copy.pragma('journal_mode = MEMORY');
    const tables = copy.prepare('SELECT name FROM sqlite_schema').pluck().all();
    if (tables.includes('policies') && copy.prepare('DELETE FROM policies').run().changes > 0)
      copy.exec('VACUUM');
    const verdict = tables.includes('lake') && copy.pragma('quick_check(1)', { simple: true });
    if (verdict !== 'ok') throw new Refusal({ code: 'copyFailed' });
  } catch (error) {
    // It is the copy that is damaged, not the lake.
    const isDamaged = error instanceof Sqlite.SqliteError && /CORRUPT|NOTADB/.test(error.code);
    throw isDamaged ? new Refusal({ code: 'copyFailed' }) : error;
  } finally {
    copy.close();
  }
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** A consistent copy. It appears under its name only when it has been checked and is on the disk. */
export function copyLake(db: Database, to: string): void {
  withTemporaryFile(dirname(to), (temporary) => {
    // Not better-sqlite3's backup(), which takes a lock at its first step for "finished".
    db.prepare('VACUUM INTO ?').run(temporary);
    finishCopy(temporary);
    renameFile(temporary, to);
  });
}

/** Keeps the newest of each kind, and the last daily backup of each recent month. */
function prune(lakePath: string, spared?: string): void {
  const counts = new Map<BackupReason, number>();
  const months = new Set<string>();
  for (const { path, reason, madeAt } of listBackups(lakePath)) {
    const rank = (counts.get(reason) ?? 0) + 1;
    counts.set(reason, rank);
    const month = madeAt.slice(0, 7);
    const endsMonth = reason === 'daily' && !months.has(month) && months.size < KEPT_MONTHS;
    if (endsMonth) months.add(month);
    if (rank > KEPT_PER_REASON && !endsMonth && path !== spared) discard(path);
  }
}

/** What a killed program left half written. */
function discardAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => TEMPORARY_NAME.test(name))) {
    const path = join(folder, name);
    const file = statSync(path, { throwIfNoEntry: false });
    if (file && Date.now() - file.mtimeMs > ABANDONED_AFTER_MS) discard(path);
  }
}

/** `spared` names a backup that is about to be used, and so must not be pruned. */
export function backUp(db: Database, reason: BackupReason, spared?: string): string {
  const stamp = new Date().toISOString().replaceAll(':', '');
  const path = join(backupFolder(db.name), `${stamp}-${reason}${LAKE_EXTENSION}`);
  copyLake(db, path);
  try {
    prune(db.name, spared);
    discardAbandoned(dirname(path));
  } catch {
    // The backup is made. A file that cannot even be looked at is left for next time.
  }
  return path;
}

export function isDailyBackupDue(lakePath: string): boolean {
  return !listBackups(lakePath).some(
    ({ reason, madeAt }) => reason === 'daily' && today(new Date(madeAt)) === today(),
  );
}
