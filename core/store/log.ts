import type { Database } from 'better-sqlite3';
import type { CalendarDate } from '../records/dates.ts';
import { RECORD_TABLES, type RecordTable } from './tables.ts';

export const LOG_TABLES = RECORD_TABLES;
export type LogTable = RecordTable;

export const LOG_SORTS = ['date', 'station', 'kind', 'growing', 'drifting'] as const;

export interface LogQuery {
  table: LogTable | null;
  stationId: string | null;
  from: CalendarDate | null;
  to: CalendarDate | null;
  /** Sought in station names, observers, methods, sites and notes. */
  text: string;
  sort: (typeof LOG_SORTS)[number];
  descending: boolean;
  offset: number;
  limit: number;
}

const SOURCES: Record<LogTable, { growing: string; drifting: string; words: string }> = {
  surveys: { growing: 'growing_m2', drifting: 'drifting_m2', words: "observer || ' ' || note" },
  harvests: {
    growing: 'cut_m2',
    drifting: 'collected_m2',
    words: "method || ' ' || disposal_site || ' ' || note",
  },
  storms: { growing: 'NULL', drifting: 'NULL', words: 'note' },
};

function selection(table: LogTable, query: LogQuery): string {
  const { growing, drifting, words } = SOURCES[table];
  const conditions = [
    // A storm over the whole lake belongs to every station.
    query.stationId &&
      `(station_id = :stationId${table === 'storms' ? ' OR station_id IS NULL' : ''})`,
    query.from && 'date >= :from',
    query.to && 'date <= :to',
    query.text &&
      `(instr(lower(${words}), lower(:text)) OR station_id IN
         (SELECT id FROM stations WHERE instr(lower(name), lower(:text))))`,
  ].filter(Boolean);
  return `SELECT '${table}' AS kind, id, rowid AS entered, station_id, date,
            ${growing} AS growing, ${drifting} AS drifting
          FROM ${table} WHERE ${conditions.join(' AND ') || 'TRUE'}`;
}

/** One page of surveys, harvests and storms together. `stationIds` gives the stations' order. */
export function queryLog(
  db: Database,
  query: LogQuery,
  stationIds: string[],
): { total: number; page: { kind: LogTable; id: string }[] } {
  const tables = query.table ? [query.table] : LOG_TABLES;
  const rows = tables.map((table) => selection(table, query)).join(' UNION ALL ');
  const { stationId, from, to, text, limit, offset } = query;
  const values = { stationId, from, to, text, limit, offset, order: JSON.stringify(stationIds) };
  const total = db.prepare(`SELECT count(*) FROM (${rows})`).pluck().get(values) as number;
  const page = db
    .prepare<typeof values, { kind: LogTable; id: string }>(
      `WITH places AS MATERIALIZED (SELECT key AS station, value AS station_id FROM json_each(:order))
       SELECT kind, id FROM (${rows}) LEFT JOIN places USING (station_id)
       ORDER BY ${query.sort} ${query.descending ? 'DESC' : 'ASC'} NULLS LAST, date DESC, station, entered
       LIMIT :limit OFFSET :offset`,
    )
    .all(values);
  return { total, page };
}
