import { stationKey } from '../records/text.ts';
import type { Lake } from './lake.ts';
import type { AnyRow, TableName } from './rows.ts';
import { TABLE_NAMES } from './tables.ts';

const ID_FIELDS = ['id', 'stationId', 'parameterSetId', 'adviceId'];

/** What makes two separately entered rows the same fact, as when both laptops imported one sheet. */
function likeness(row: AnyRow): string | null {
  if ('archived' in row) return stationKey(row.name);
  if ('growth' in row) return JSON.stringify([row.stationId, row.method, row.growth, row.fittedTo]);
  if ('basis' in row) return null;
  const place = [row.stationId, row.date];
  if ('growingM2' in row)
    return JSON.stringify([place, row.areaM2, row.growingM2, row.driftingM2, row.observer]);
  if ('cutM2' in row) return JSON.stringify([place, row.areaM2, row.cutM2, row.collectedM2]);
  return JSON.stringify(place);
}

function aliasesOf(lake: Lake): [theirId: string, ourId: string][] {
  return lake.db.prepare<[], [string, string]>('SELECT their_id, our_id FROM aliases').raw().all();
}

/** Which of our rows each of another file's rows is. New matches are stored for the next merge. */
export class Identities {
  matchedStations = 0;
  readonly #ourIds: Map<string, string>;

  constructor(ours: Lake, theirs: Lake) {
    const knows = (id: string): boolean => ours.history.versionsOf(id).length > 0;
    this.#ourIds = new Map(aliasesOf(ours));
    // They may have merged our file first, and so know which of our rows theirs are.
    for (const [ourId, theirId] of aliasesOf(theirs)) {
      if (knows(ourId) && !knows(this.ourId(theirId))) this.#ourIds.set(theirId, ourId);
    }
    const remember = ours.db.prepare('REPLACE INTO aliases VALUES (?, ?)');
    for (const table of TABLE_NAMES) {
      const candidates = this.#unmatchedOfOurs(ours, theirs, table);
      for (const row of theirs.tables[table].all()) {
        const ourId = this.ourId(row.id);
        // A station that was removed here and then made again is matched afresh.
        if (table === 'stations' ? ours.tables.stations.get(ourId) : knows(ourId)) continue;
        const match = candidates.get(likeness(this.translate(row)))?.shift();
        if (match === undefined) continue;
        this.#ourIds.set(row.id, match);
        remember.run(row.id, match);
        if (table === 'stations') this.matchedStations++;
      }
    }
  }

  /** Our rows that their file has never held, by likeness. Each is matched once: replicates stay. */
  #unmatchedOfOurs(ours: Lake, theirs: Lake, table: TableName): Map<string | null, string[]> {
    const theirIds =
      table === 'stations' ? theirs.stations().map(({ id }) => id) : theirs.history.rowIds(table);
    const shared = new Set(theirIds.map((id) => this.ourId(id)));
    const rows: AnyRow[] = ours.tables[table].all();
    const groups = Map.groupBy(
      rows.filter(({ id }) => !shared.has(id)),
      likeness,
    );
    groups.delete(null);
    return new Map([...groups].map(([key, group]) => [key, group.map(({ id }) => id)]));
  }

  ourId(theirId: string): string {
    return this.#ourIds.get(theirId) ?? theirId;
  }

  /** Their row, under our ids. */
  translate<Row extends AnyRow | null>(row: Row): Row {
    if (row === null) return row;
    const fields = Object.entries(row).map(([field, value]: [string, unknown]) =>
      ID_FIELDS.includes(field) && typeof value === 'string'
        ? [field, this.ourId(value)]
        : [field, value],
    );
    return Object.fromEntries(fields) as Row;
  }
}
