import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { today } from '../records/dates.ts';
import { LAKE_EXTENSION } from '../records/records.ts';
import { BACKUP_REASONS, type BackupReason } from '../records/edits.ts';

export interface Backup {
  path: string;
  madeAt: string;
  reason: BackupReason;
  bytes: number;
}

const KEPT_PER_REASON = 10;
const KEPT_MONTHS = 24;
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
      if (!file) return [];
      const madeAt = `${hour}:${minute}:${second}`;
      return [{ path, madeAt, reason: reason as BackupReason, bytes: file.size }];
    });
}

function dropPolicies(path: string): void {
  const copy = new Sqlite(path);
  try {
    const hasCache = copy.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'policies'").get();
    if (hasCache && copy.prepare('DELETE FROM policies').run().changes > 0) copy.exec('VACUUM');
  } finally {
    copy.close();
  }
}

/** A consistent copy through SQLite's backup API. It appears under its name only when whole. */
export async function copyLake(db: Database, to: string): Promise<void> {
  mkdirSync(dirname(to), { recursive: true });
  const partial = `${to}.${randomUUID()}.partial`;
  try {
    await db.backup(partial);
    dropPolicies(partial);
    renameSync(partial, to);
  } finally {
    rmSync(partial, { force: true });
  }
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
    if (rank > KEPT_PER_REASON && !endsMonth && path !== spared) rmSync(path, { force: true });
  }
}

/** `spared` names a backup that is about to be used, and so must not be pruned. */
export async function backUp(db: Database, reason: BackupReason, spared?: string): Promise<string> {
  const stamp = new Date().toISOString().replaceAll(':', '');
  const path = join(backupFolder(db.name), `${stamp}-${reason}${LAKE_EXTENSION}`);
  await copyLake(db, path);
  prune(db.name, spared);
  return path;
}

export function isDailyBackupDue(lakePath: string): boolean {
  return !listBackups(lakePath).some(
    ({ reason, madeAt }) => reason === 'daily' && today(new Date(madeAt)) === today(),
  );
}
