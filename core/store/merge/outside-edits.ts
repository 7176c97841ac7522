// Records that another tool changed in the file. A merge reads the history, and would take them back.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Step } from '../history.ts';
import type { Lake } from '../lake.ts';
import type { AnyRow } from '../rows.ts';

const RECORD_TABLES = ['surveys', 'harvests', 'storms'] as const;

/** Logs each such record as it now stands. */
export function logOutsideEdits({ history, tables }: Lake): void {
  const steps = RECORD_TABLES.flatMap((tableName): Step[] => {
    const logged = new Map(history.lastIn(tableName).map((change) => [change.rowId, change]));
    const stored = new Map<string, AnyRow>(tables[tableName].all().map((row) => [row.id, row]));
    return [...new Set([...logged.keys(), ...stored.keys()])].flatMap((rowId) => {
      const [last, row] = [logged.get(rowId), stored.get(rowId) ?? null];
      if (isDeepStrictEqual(last?.after ?? null, row)) return [];
      // The other laptop's file is only read, so each merge must give the edit the same version.
      const version = createHash('sha1')
        .update(JSON.stringify([last?.version, row]))
        .digest('hex');
      return { tableName, rowId, version, before: row, after: row };
    });
  });
  if (steps.length > 0) history.edit('correction', '', (writer) => writer.take(steps));
}
