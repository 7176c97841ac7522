import { closeSync, existsSync, mkdirSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { Refusal } from '../records/refusal.ts';
import { backUp, listBackups } from './backups.ts';
import { damage, storageProblem } from './faults.ts';
import { FORMAT_VERSION, migrate, versionOf } from './migrate.ts';

/** "Pond" in ASCII: what marks an SQLite file as a lake. */
const APPLICATION_ID = 0x506f6e64;
const HEADER = { bytes: 100, magic: 'SQLite format 3\0', version: 60, applicationId: 68 };
const LOCK_WAIT_MS = 15_000;

/** Reads the header without SQLite, which may write beside a file merely by opening it. */
function checkHeader(path: string): void {
  if (!existsSync(path)) throw new Refusal({ code: 'noSuchFile', path });
  if (statSync(path).isDirectory()) throw new Refusal({ code: 'isAFolder', path });
  const header = Buffer.alloc(HEADER.bytes);
  const file = openSync(path, 'r');
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  const isSqlite = header.toString('latin1').startsWith(HEADER.magic);
  const isMarked = header.readUInt32BE(HEADER.applicationId) === APPLICATION_ID;
  if (!isSqlite && (isMarked || listBackups(path).length > 0)) throw new Refusal(damage(path));
  if (!isMarked) throw new Refusal({ code: 'notALake', path });
  if (header.readUInt32BE(HEADER.version) > FORMAT_VERSION) {
    throw new Refusal({ code: 'newerRelease', path });
  }
}

function connect(path: string, fileMustExist: boolean): Database {
  return new Sqlite(path, { fileMustExist, timeout: LOCK_WAIT_MS });
}

// The rollback journal, not WAL: a lake stays one whole file, safe to copy to another laptop.
// EXTRA and fullfsync make a commit reach the disk itself before it is acknowledged.
function configure(db: Database): void {
  db.pragma('foreign_keys = ON');
  db.pragma('synchronous = EXTRA');
  db.pragma('fullfsync = ON');
}

/** Opens a sound lake file at whatever format version it has, and changes nothing in it. */
export function openVerified(path: string): Database {
  checkHeader(path);
  const db = connect(path, true);
  try {
    configure(db);
    if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Refusal(damage(path));
    return db;
  } catch (error) {
    db.close();
    const problem = storageProblem(error, path);
    throw problem ? new Refusal(problem) : error;
  }
}

export async function openCurrent(path: string): Promise<Database> {
  const db = openVerified(path);
  try {
    const version = versionOf(db);
    if (version > 0 && version < FORMAT_VERSION) await backUp(db, 'migration');
    migrate(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** True where making a lake can lose nothing. An empty file with backups is a damaged lake. */
export function isVacant(path: string): boolean {
  if (!existsSync(path)) return true;
  const file = statSync(path);
  return file.isFile() && file.size === 0 && listBackups(path).length === 0;
}

export function createFile(path: string, version = FORMAT_VERSION): Database {
  mkdirSync(dirname(path), { recursive: true });
  const db = connect(path, false);
  configure(db);
  // One transaction, so that no other process ever sees half a new lake.
  db.transaction(() => {
    db.pragma(`application_id = ${APPLICATION_ID}`);
    migrate(db, version);
  }).immediate();
  return db;
}
