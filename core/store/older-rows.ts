// The history keeps each row as its release wrote it, without the columns that came later.
import { NO_SITE } from '../records/site.ts';
import type { AnyRow, Rows, TableName } from './rows.ts';

/** What the migrations gave the rows that were already there. */
const ADDED_FIELDS: { [Name in TableName]?: Partial<Rows[Name]> } = {
  stations: { ...NO_SITE, prices: {} },
  surveys: { afterHarvest: false },
};

export function inCurrentFormat(table: TableName, row: AnyRow | null): AnyRow | null {
  return row && ({ ...ADDED_FIELDS[table], ...row } as AnyRow);
}
