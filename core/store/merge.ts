// Merging another laptop's file into ours. Every change carries a version that travels with it, so
// for each row either one side has seen the other's last change, and is the newer, or both edited it.
import { isDeepStrictEqual } from 'node:util';
import { stationKey } from '../records/text.ts';
import type { Writer } from './history.ts';
import type { Lake } from './lake.ts';
import { Identities } from './merge-identities.ts';
import type { AnyRow, StoredStation, TableName } from './rows.ts';
import { TABLE_NAMES } from './tables.ts';

export type Side = 'ours' | 'theirs';

/** A row edited on both sides. Null is a deletion. */
export interface MergeConflict {
  table: TableName;
  id: string;
  ours: AnyRow | null;
  theirs: AnyRow | null;
}

export interface MergeOutcome {
  added: Record<TableName, number>;
  updated: number;
  deleted: number;
  matchedStations: number;
  /** Those that no side was chosen for: they stay as ours, and are shown again next time. */
  conflicts: MergeConflict[];
}

const isBlank = (value: unknown): boolean => !value || isDeepStrictEqual(value, {});

/** Rows made separately combine unless they contradict each other. Null where they do. */
function combine(ours: AnyRow, theirs: AnyRow): AnyRow | null {
  const combined: Record<string, unknown> = { ...ours };
  for (const [field, value] of Object.entries(theirs)) {
    if (field === 'name' || field === 'madeAt' || isBlank(value)) continue;
    if (isBlank(combined[field])) combined[field] = value;
    else if (!isDeepStrictEqual(combined[field], value)) return null;
  }
  return combined as unknown as AnyRow;
}

class Merge {
  readonly outcome: MergeOutcome;
  readonly #ours: Lake;
  readonly #theirs: Lake;
  readonly #writer: Writer;
  readonly #identities: Identities;
  readonly #choose: (id: string) => Side | undefined;

  constructor(ours: Lake, theirs: Lake, writer: Writer, choose: (id: string) => Side | undefined) {
    this.#ours = ours;
    this.#theirs = theirs;
    this.#writer = writer;
    this.#choose = choose;
    this.#identities = new Identities(ours, theirs);
    const added = Object.fromEntries(TABLE_NAMES.map((name) => [name, 0]));
    this.outcome = {
      added: added as MergeOutcome['added'],
      updated: 0,
      deleted: 0,
      matchedStations: this.#identities.matchedStations,
      conflicts: [],
    };
  }

  row(table: TableName, theirId: string): void {
    const id = this.#identities.ourId(theirId);
    const ourVersions = this.#ours.history.versionsOf(id);
    const theirVersions = this.#theirs.history.versionsOf(theirId);
    const known = new Set(ourVersions);
    const theirLast = theirVersions[theirVersions.length - 1];
    if (known.has(theirLast)) return;

    const ours = this.#ours.tables[table].get(id);
    const theirs = this.#identities.translate(this.#theirs.tables[table].get(theirId));
    const ourLast = ourVersions.at(-1);
    const theirsIsNewer = !ourLast || theirVersions.includes(ourLast);
    const madeSeparately = !theirVersions.some((version) => known.has(version));
    const combined = madeSeparately && ours && theirs ? combine(ours, theirs) : null;

    let result: AnyRow | null;
    // Stations are only ever archived: an undone import elsewhere takes none of ours away.
    if (table === 'stations' && ours && !theirs) result = ours;
    // Parameter sets are never edited. Two that were matched differ only in when they were made.
    else if (table === 'parameter_sets' && ours) return;
    else if (theirsIsNewer || isDeepStrictEqual(ours, theirs)) result = theirs;
    else if (combined) result = combined;
    else {
      const side = this.#choose(id);
      if (!side) return void this.outcome.conflicts.push({ table, id, ours, theirs });
      result = side === 'ours' ? ours : theirs;
    }

    for (const change of this.#theirs.history.ofRow(theirId)) {
      if (known.has(change.version)) continue;
      const [before, after] = [change.before, change.after].map((r) =>
        this.#identities.translate(r),
      );
      this.#writer.learn({ ...change, rowId: id, before, after });
    }
    // Taking their row takes its version too, so that their next edit is again simply newer.
    const version = isDeepStrictEqual(result, theirs) ? theirLast : undefined;
    this.#apply(table, id, result, version);
    if (!ours && result) this.outcome.added[table]++;
    else if (ours && !result) this.outcome.deleted++;
    else if (!isDeepStrictEqual(ours, result)) this.outcome.updated++;
  }

  #apply(table: TableName, id: string, row: AnyRow | null, version?: string): void {
    if (row && 'stationId' in row && row.stationId !== null) this.#ensureStation(row.stationId);
    const settled = row && 'archived' in row ? this.#withFreeName(row) : row;
    this.#writer.settle(table, id, settled, version);
  }

  /** Their new records may belong to a station that an undone import removed here. */
  #ensureStation(id: string): void {
    if (this.#ours.tables.stations.get(id)) return;
    const stations = this.#theirs.stations().map((row) => this.#identities.translate(row));
    this.#apply('stations', id, stations.find((row) => row.id === id) ?? null);
    this.outcome.added.stations++;
  }

  /** A station renamed there may now clash with another one here. */
  #withFreeName(station: StoredStation): StoredStation {
    const others = this.#ours.tables.stations.all().filter(({ id }) => id !== station.id);
    const taken = new Set(others.map(({ name }) => stationKey(name)));
    let name = station.name;
    for (let n = 2; taken.has(stationKey(name)); n++) name = `${station.name} (${n})`;
    return { ...station, name };
  }
}

/** `choose` settles rows edited on both sides, by our id. */
export function mergeLakes(
  ours: Lake,
  theirs: Lake,
  label: string,
  choose: (id: string) => Side | undefined,
): MergeOutcome {
  return ours.history.edit('merge', label, (writer) => {
    const merge = new Merge(ours, theirs, writer, choose);
    for (const table of TABLE_NAMES) {
      for (const id of theirs.history.rowIds(table)) merge.row(table, id);
    }
    return merge.outcome;
  }).result;
}

/** What merging would do. It runs on a copy in memory, so the preview cannot differ from the merge. */
export function previewMerge(ours: Lake, theirs: Lake): MergeOutcome {
  const copy = ours.inMemory();
  try {
    return mergeLakes(copy, theirs, '', () => undefined);
  } finally {
    copy.close();
  }
}
