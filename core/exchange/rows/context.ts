import type { CellFault, CellPlace, RowProblem } from '../../records/problems/import.ts';
import { type Cell, excerpt, type Row, type Table, textOf } from '../cells.ts';
import type { Findings } from '../findings.ts';
import type { Column } from '../layout/columns.ts';
import type { Header } from '../layout/header.ts';
import type { Layout } from '../layout/layout.ts';

/** All that is known of a table by the time that its cells are read. */
export interface Context {
  table: Table;
  header: Header;
  layout: Layout;
  records: Row[];
  /** The text above the header, in its corner, and on the sheet's tab. */
  titles: string[];
  /** Japanese headers settle the decimal mark, and put the month before the day. */
  japanese: boolean;
  findings: Findings;
}

export function cellAt(row: Row, column: Column): Cell {
  return row.cells[column.index] ?? '';
}

export function placeOf(row: Row, column: Column): CellPlace {
  return { row: row.number, column: column.name, value: excerpt(textOf(cellAt(row, column))) };
}

export function problemAt(fault: CellFault, row: Row, column: Column): RowProblem {
  return { ...fault, ...placeOf(row, column) };
}

export function isProblem(value: unknown): value is RowProblem {
  return typeof value === 'object' && value !== null && 'code' in value;
}
