import { basename, extname } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import type { CalendarDate } from '../records/dates.ts';
import type { Harvest, Storm, Survey } from '../records/records.ts';
import type { BackupReason } from '../records/edits.ts';
import { backUp, copyLake } from './backups.ts';
import { createFile, openCurrent, openVerified } from './connection.ts';
import { UNTOLD_FACTS, type LakeFacts, type LargeFacts } from './facts.ts';
import { History } from './history.ts';
import { queryLog, type LogQuery } from './log.ts';
import { migrate } from './migrate.ts';
import { PolicyCache } from './policy-cache.ts';
import type { StoredStation } from './rows.ts';
import type { ParameterSet } from './parameter-set.ts';
import { Table } from './table.ts';
import { tablesOf, type Tables } from './tables.ts';

const byName = new Intl.Collator('en', { numeric: true });

/** One open lake file. Records are read here, and written through `history`. */
export class Lake {
  readonly db: Database;
  readonly tables: Tables;
  readonly history: History;
  readonly policies: PolicyCache;
  readonly #facts: Table<Omit<LakeFacts, keyof typeof UNTOLD_FACTS>>;

  private constructor(db: Database) {
    this.db = db;
    this.tables = tablesOf(db);
    this.history = new History(db, this.tables);
    this.policies = new PolicyCache(db);
    this.#facts = new Table(db, 'lake', {
      name: 'plain',
      isSample: 'flag',
      seasonStartMonth: 'plain',
      currency: 'plain',
      settings: 'json',
    });
  }

  static async open(path: string): Promise<Lake> {
    return new Lake(await openCurrent(path));
  }

  static create(path: string, name = basename(path, extname(path))): Lake {
    const lake = new Lake(createFile(path));
    lake.updateFacts({ name });
    return lake;
  }

  /** Another lake in today's format, in memory: its file is not migrated or otherwise changed. */
  static snapshot(path: string): Lake {
    const file = openVerified(path);
    try {
      return Lake.#copyOf(file);
    } finally {
      file.close();
    }
  }

  static #copyOf(source: Database): Lake {
    const db = new Sqlite(source.serialize());
    migrate(db);
    return new Lake(db);
  }

  inMemory(): Lake {
    return Lake.#copyOf(this.db);
  }

  get path(): string {
    return this.db.name;
  }

  close(): void {
    this.db.close();
  }

  /** Differs after any change to the records, whichever process made it. */
  revision(): string {
    const lastEdit = this.db
      .prepare('SELECT id, made_at FROM edits ORDER BY id DESC LIMIT 1')
      .get();
    return JSON.stringify([this.path, lastEdit, this.facts()]);
  }

  facts(): LakeFacts {
    const told = Object.entries(UNTOLD_FACTS).map(([name, value]) => [
      name,
      this.#told(name) ?? value,
    ]);
    return { ...this.#facts.all()[0], ...Object.fromEntries(told) };
  }

  largeFact<Name extends keyof LargeFacts>(name: Name): LargeFacts[Name] {
    return this.#told(name) as LargeFacts[Name];
  }

  #told(name: string): unknown {
    const sql = 'SELECT value FROM facts WHERE id = ?';
    return JSON.parse(this.db.prepare<[string], string>(sql).pluck().get(name) ?? 'null');
  }

  updateFacts(changed: Partial<LakeFacts & LargeFacts>): void {
    this.db
      .transaction(() => {
        const [row] = this.#facts.all();
        this.db.exec('DELETE FROM lake');
        this.#facts.insert({ ...row, ...changed });
        for (const [name, value] of Object.entries(changed)) {
          if (name in row) continue;
          this.db.prepare('REPLACE INTO facts VALUES (?, ?)').run(name, JSON.stringify(value));
        }
      })
      .immediate();
  }

  /** By name, with Station 2 before Station 10. */
  stations(): StoredStation[] {
    return this.tables.stations.all().sort((a, b) => byName.compare(a.name, b.name));
  }

  surveysOf(stationId: string): Survey[] {
    return this.tables.surveys.select(
      'WHERE station_id = ? ORDER BY date, after_harvest, rowid',
      stationId,
    );
  }

  /** The surveys of a station's last `days` survey days up to `until`, oldest first. */
  lastSurveys(stationId: string, days: number, until: CalendarDate = '9999-12-31'): Survey[] {
    return this.tables.surveys.select(
      `WHERE station_id = ? AND date <= ? AND date >= (SELECT min(date) FROM (
         SELECT DISTINCT date FROM surveys WHERE station_id = ? AND date <= ? ORDER BY date DESC LIMIT ?))
       ORDER BY date, after_harvest, rowid`,
      stationId,
      until,
      stationId,
      until,
      days,
    );
  }

  harvestsOf(stationId: string): Harvest[] {
    return this.tables.harvests.select('WHERE station_id = ? ORDER BY date, rowid', stationId);
  }

  stormsAt(stationId: string): Storm[] {
    const clause = 'WHERE station_id = ? OR station_id IS NULL ORDER BY date';
    return this.tables.storms.select(clause, stationId);
  }

  /** Newest first. */
  parameterSetsOf(stationId: string): ParameterSet[] {
    const clause = 'WHERE station_id = ? ORDER BY made_at DESC, rowid DESC';
    return this.tables.parameter_sets.select(clause, stationId);
  }

  surveyDates(stationId: string): CalendarDate[] {
    const sql = 'SELECT DISTINCT date FROM surveys WHERE station_id = ? ORDER BY date';
    return this.db.prepare<[string], CalendarDate>(sql).pluck().all(stationId);
  }

  log(query: LogQuery): ReturnType<typeof queryLog> {
    const stationIds = this.stations().map(({ id }) => id);
    return queryLog(this.db, query, stationIds);
  }

  memo(name: string): unknown {
    const sql = 'SELECT value FROM memos WHERE name = ?';
    return JSON.parse(this.db.prepare<[string], string>(sql).pluck().get(name) ?? 'null');
  }

  setMemo(name: string, value: unknown): void {
    this.db.prepare('REPLACE INTO memos VALUES (?, ?)').run(name, JSON.stringify(value));
  }

  backUp(reason: BackupReason): Promise<string> {
    return backUp(this.db, reason);
  }

  copyTo(path: string): Promise<void> {
    return copyLake(this.db, path);
  }

  /** Replaces the contents with a backup's. Returns the backup that takes this back. */
  async restore(backupPath: string): Promise<string> {
    const source = openVerified(backupPath);
    try {
      const setAside = await backUp(this.db, 'restore', backupPath);
      // Through SQLite's locks, and in one step, so that other connections see all or nothing.
      await source.backup(this.path, { progress: () => 2 ** 31 - 1 });
      migrate(this.db);
      return setAside;
    } finally {
      source.close();
    }
  }
}
