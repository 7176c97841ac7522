// A sheet's cells on their way to being a table, whichever kind of workbook they come from.
import { type Cell, checkSize, excerpt, isBlank, type Row, type Table } from '../cells.ts';

export interface Sheet {
  name: string;
  hidden: boolean;
  read(rowLimit: number): Table;
}

const MERGED: Cell = { type: 'merged', text: '' };

/** Sums and products of numbers above 0. */
const cannotBeZero = (formula: string): boolean =>
  /^[\d\s.+*/()]+$/.test(formula) && !/(?<![\d.])0+(?![\d.])/.test(formula);

export class Grid {
  readonly rows: Row[] = [];
  private cellCount = 0;
  private readonly zeros: { row: Row; column: number; formula: string }[] = [];
  private hasResults = false;

  /** Rows are filled in order. One that gets no cell is no part of the table. */
  put(row: Row, column: number, cell: Cell): void {
    if (cell === '' && column >= row.cells.length) return;
    if (row.cells.length === 0) this.rows.push(row);
    this.cellCount += Math.max(0, column + 1 - row.cells.length);
    checkSize(this.rows.length, this.cellCount);
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = cell;
  }

  /** Programs that write formulas without working them out leave no result, or a 0. */
  putFormula(
    row: Row,
    column: number,
    formula: string,
    result: Cell | undefined,
    isZero: boolean,
  ): void {
    const isUnworked = result === undefined || (isZero && cannotBeZero(formula));
    this.put(
      row,
      column,
      isUnworked ? { type: 'error', text: excerpt(`=${formula || '…'}`) } : result,
    );
    if (isUnworked) return;
    if (isZero) this.zeros.push({ row, column, formula });
    else this.hasResults = true;
  }

  /** For a workbook that no spreadsheet has calculated: if every formula gives 0, none was worked out. */
  distrustZeros(): void {
    if (this.hasResults) return;
    for (const { row, column, formula } of this.zeros) {
      if (!/^[\d\s.+*/()-]+$/.test(formula))
        this.putFormula(row, column, formula, undefined, false);
    }
  }

  /** Marks the cells under the first of each merged range, so that they can repeat its value. */
  merge(ranges: { column: number; firstRow: number; lastRow: number }[]): void {
    const byNumber = new Map(ranges.length > 0 ? this.rows.map((row) => [row.number, row]) : []);
    const end = this.rows.at(-1)?.number ?? 0;
    for (const { column, firstRow, lastRow } of ranges) {
      for (let number = firstRow + 1; number <= Math.min(lastRow, end); number++) {
        checkSize(0, ++this.cellCount);
        const row = byNumber.get(number);
        if (row && isBlank(row.cells[column])) this.put(row, column, MERGED);
      }
    }
  }

  table(epoch1904: boolean): Table {
    return { rows: this.rows, separator: null, endsAbruptly: false, epoch1904 };
  }
}
