import type { RowProblem } from '../../records/problems/import.ts';
import type { Row } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import type { AmountReader } from './amount-reader.ts';
import type { AreaReader } from './area-reader.ts';
import { type Context, isProblem, problemAt, textAt } from './context.ts';
import type { DateReader } from './date-reader.ts';
import type { StationReader } from './station-reader.ts';

/** What reads the parts that surveys, harvests and storms have in common. */
export interface Readers {
  stations: StationReader;
  dates: DateReader;
  amounts: AmountReader;
  areas: AreaReader;
}

export function readText(
  row: Row,
  column: Column | null | undefined,
  max: number,
): string | RowProblem {
  const text = textAt(row, column);
  return column && text.length > max ? problemAt({ code: 'textTooLong', max }, row, column) : text;
}

type Sound<Parts> = { [Key in keyof Parts]: Exclude<Parts[Key], RowProblem> };

/** Whether all of a record's parts were read. If not, the first problem is the row's. */
export function isSound<Parts extends object>(
  parts: Parts,
  { findings }: Context,
): parts is Parts & Sound<Parts> {
  for (const key in parts) {
    const part = parts[key];
    if (!isProblem(part)) continue;
    findings.reject(part);
    return false;
  }
  return true;
}
