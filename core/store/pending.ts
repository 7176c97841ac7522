import { stationKey } from '../records/text.ts';
import type { Step } from './history.ts';
import type { AnyRow, Rows, StoredStation, TableName } from './rows.ts';
import type { Table } from './table.ts';
import type { Tables } from './tables.ts';

/** Steps that have yet to be taken, and the lake as it will be after them. */
export class Pending {
  readonly #tables: Tables;
  readonly #steps = new Map<TableName, Map<string, Step>>();

  constructor(tables: Tables) {
    this.#tables = tables;
  }

  /** By row id. A step is dropped by deleting it here. */
  in(table: TableName): Map<string, Step> {
    const steps = this.#steps.get(table) ?? new Map<string, Step>();
    this.#steps.set(table, steps);
    return steps;
  }

  get steps(): Step[] {
    return [...this.#steps.values()].flatMap((steps) => [...steps.values()]);
  }

  add(step: Step): void {
    this.in(step.tableName).set(step.rowId, step);
  }

  /** Overrules any step for the row. What that step learned stays, and the result is a new version. */
  set(tableName: TableName, rowId: string, after: AnyRow | null): void {
    const step = this.in(tableName).get(rowId);
    const learned = [...(step?.learned ?? [])];
    if (step?.version && step.madeAt) {
      learned.push({ ...step, version: step.version, madeAt: step.madeAt });
    }
    this.add({ tableName, rowId, before: this.#tables[tableName].get(rowId), after, learned });
  }

  get<Name extends TableName>(table: Name, id: string): Rows[Name] | null {
    const step = this.in(table).get(id);
    return (step ? step.after : this.#tables[table].get(id)) as Rows[Name] | null;
  }

  /** Rows that stay as they are come first. `where` picks those whose field has that value. */
  all<Name extends Exclude<TableName, 'facts'>>(
    table: Name,
    where?: ['stationId' | 'adviceId', string],
  ): Rows[Name][] {
    const steps = this.in(table);
    const stored = this.#tables[table] as Table<Rows[Name]>;
    const rows = where ? stored.having(...(where as [keyof Rows[Name], string])) : stored.all();
    const written = [...steps.values()].flatMap(({ after }) =>
      after && (!where || Reflect.get(after, where[0]) === where[1]) ? [after as Rows[Name]] : [],
    );
    return [...rows.filter(({ id }) => !steps.has(id)), ...written];
  }

  /** A station whose name is taken gets a number. One that had the name before keeps it. */
  numberNamesakes(): void {
    const keepsName = ({ id, name }: StoredStation): boolean =>
      this.#tables.stations.get(id)?.name === name;
    const stations = this.all('stations');
    const taken = new Set(stations.filter(keepsName).map(({ name }) => stationKey(name)));
    for (const station of stations.filter((one) => !keepsName(one))) {
      let name = station.name;
      for (let n = 2; taken.has(stationKey(name)); n++) name = `${station.name} (${n})`;
      taken.add(stationKey(name));
      if (name !== station.name) this.set('stations', station.id, { ...station, name });
    }
  }
}
