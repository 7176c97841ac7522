import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Database, Statement } from 'better-sqlite3';
import type { EditKind } from '../records/edits.ts';
import { Refusal } from '../records/refusal.ts';
import { inCurrentFormat } from './older-rows.ts';
import type { AnyRow, Rows, TableName } from './rows.ts';
import { Table } from './table.ts';
import type { Tables } from './tables.ts';

export interface Edit {
  id: number;
  madeAt: string;
  kind: EditKind;
  /** The user's own words for what it touched: a station, a date or a file. */
  label: string;
  rowCount: number;
  undone: boolean;
}

export interface Change {
  editId: number;
  tableName: TableName;
  rowId: string;
  version: string;
  madeAt: string;
  before: AnyRow | null;
  after: AnyRow | null;
}

/** The only way to change a record, so that no change goes unlogged. */
export interface Writer {
  /** Adds or replaces a row. */
  put<Name extends TableName>(table: Name, row: Rows[Name]): void;
  remove(table: TableName, id: string): void;
  /** Logs a change that was made in another file, without applying it. */
  learn(change: Change): void;
  /** Makes a row `after`, logged under `version`, even where that changes nothing. */
  settle(table: TableName, id: string, after: AnyRow | null, version?: string): void;
}

const UNDOABLE: EditKind[] = ['surveys', 'harvest', 'storm', 'correction', 'deletion', 'import'];

export class History {
  readonly #db: Database;
  readonly #tables: Tables;
  readonly #edits: Table<Edit>;
  readonly #changes: Table<Change>;
  readonly #versions: Statement<[string], string>;

  constructor(db: Database, tables: Tables) {
    this.#db = db;
    this.#tables = tables;
    this.#versions = db
      .prepare<[string], string>('SELECT version FROM changes WHERE row_id = ? ORDER BY id')
      .pluck();
    this.#edits = new Table(db, 'edits', {
      id: 'plain',
      madeAt: 'plain',
      kind: 'plain',
      label: 'plain',
      rowCount: 'plain',
      undone: 'flag',
    });
    this.#changes = new Table(db, 'changes', {
      editId: 'plain',
      tableName: 'plain',
      rowId: 'plain',
      version: 'plain',
      madeAt: 'plain',
      before: 'json',
      after: 'json',
    });
  }

  /** Runs `work` in one transaction. `editId` is null where it changed nothing. */
  edit<Result>(
    kind: EditKind,
    label: string,
    work: (writer: Writer) => Result,
  ): { editId: number | null; result: Result } {
    const madeAt = new Date().toISOString();
    let editId: number | null = null;
    let rowCount = 0;
    const log = (change: Omit<Change, 'editId'>): void => {
      editId ??= Number(
        this.#db
          .prepare('INSERT INTO edits (made_at, kind, label) VALUES (?, ?, ?)')
          .run(madeAt, kind, label).lastInsertRowid,
      );
      this.#changes.insert({ ...change, editId });
    };
    const write = (
      name: TableName,
      rowId: string,
      after: AnyRow | null,
      version?: string,
    ): void => {
      const table = this.#tables[name] as Table<AnyRow>;
      const before = table.get(rowId);
      if (!isDeepStrictEqual(before, after)) {
        if (after === null) table.delete(rowId);
        else if (before === null) table.insert(after);
        else table.update(rowId, after);
        if (name !== 'advice' && (name !== 'stations' || kind !== 'import')) rowCount++;
      } else if (version === undefined) return;
      log({ tableName: name, rowId, version: version ?? randomUUID(), madeAt, before, after });
    };
    const run = this.#db.transaction(() => {
      const result = work({
        put: (table, row) => write(table, row.id, row),
        remove: (table, id) => write(table, id, null),
        learn: log,
        settle: (table, id, after, version = randomUUID()) => write(table, id, after, version),
      });
      if (editId !== null) {
        this.#db.prepare('UPDATE edits SET row_count = ? WHERE id = ?').run(rowCount, editId);
      }
      return { editId, result };
    });
    return run.immediate();
  }

  /** Takes an edit back. Rows that were changed again since are later work: they stay, and are counted. */
  undo(editId: number): { kept: number } {
    return this.edit('undo', String(editId), (writer) => {
      const [edit] = this.#edits.select('WHERE id = ?', editId);
      if (!edit || !UNDOABLE.includes(edit.kind)) throw new Refusal({ code: 'rowGone' });
      if (edit.undone) throw new Refusal({ code: 'alreadyUndone' });
      let kept = 0;
      for (const change of this.#changesWhere('edit_id = ? ORDER BY id DESC', editId)) {
        if (this.#canTakeBack(change)) writer.settle(change.tableName, change.rowId, change.before);
        else if (change.tableName !== 'stations' && change.tableName !== 'advice') kept++;
      }
      this.#db.prepare('UPDATE edits SET undone = 1 WHERE id = ?').run(editId);
      return { kept };
    }).result;
  }

  #changesWhere(clause: string, value: string | number): Change[] {
    return this.#changes.select(`WHERE ${clause}`, value).map((change) => ({
      ...change,
      before: inCurrentFormat(change.tableName, change.before),
      after: inCurrentFormat(change.tableName, change.after),
    }));
  }

  #canTakeBack({ tableName, rowId, before, after }: Change): boolean {
    if (!isDeepStrictEqual(this.#tables[tableName].get(rowId), after)) return false;
    // Advice that was given stays on record, and a corrected harvest may still point to it.
    if (tableName === 'advice') return false;
    if (tableName === 'stations') return before !== null || !this.#hasRecords(rowId);
    const stationId = before && 'stationId' in before ? before.stationId : null;
    return stationId === null || this.#tables.stations.get(stationId) !== null;
  }

  #hasRecords(stationId: string): boolean {
    return Object.entries(this.#tables).some(
      ([name, table]) =>
        name !== 'stations' && table.select('WHERE station_id = ? LIMIT 1', stationId).length > 0,
    );
  }

  /** The newest edits of the kinds that can be undone. */
  recent(limit: number): Edit[] {
    return this.#edits.select(
      'WHERE kind IN (SELECT value FROM json_each(?)) ORDER BY id DESC LIMIT ?',
      JSON.stringify(UNDOABLE),
      limit,
    );
  }

  /** Oldest first: the last one is the row as it stands. */
  ofRow(rowId: string): Change[] {
    return this.#changesWhere('row_id = ? ORDER BY id', rowId);
  }

  /** The versions of `ofRow`, without reading the rows. */
  versionsOf(rowId: string): string[] {
    return this.#versions.all(rowId);
  }

  /** Every row that the table has ever held, in the order of entry. */
  rowIds(table: TableName): string[] {
    return this.#db
      .prepare<[string], string>(
        'SELECT row_id FROM changes WHERE table_name = ? GROUP BY row_id ORDER BY min(id)',
      )
      .pluck()
      .all(table);
  }
}
