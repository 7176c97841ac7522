// Cells that stand for something else: "none" for 0, and 9999 for "not measured".
import type { ImportProblem } from '../../records/problems/import.ts';
import { type Cell, type Row, textOf } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import { isWholeExport } from '../layout/header.ts';
import { growingColumns } from '../layout/layout.ts';
import { memoize } from '../memoize.ts';
import { looksLikeCode, saysNothing } from '../values/marks.ts';
import { parseAmount } from '../values/numbers.ts';
import { cellAt, type Context, placeOf, textAt } from './context.ts';

const NOT_MEASURED = 'NA';
/** 999 m² is a measurement at a station that has another within this factor of it. */
const NEAR = 1.5;
/** No mark starts with one of these digits. */
const ORDINARY = /^[0-8]/;

function numberIn(cell: Cell): number | null {
  const amount = parseAmount(cell);
  return 'value' in amount ? amount.value : null;
}

export class StandIns {
  private readonly context: Context;
  private readonly hasAnswers: boolean;
  private readonly isExported: boolean;
  private readonly meaningOf = memoize((text: string) => this.meaning(text));
  private readonly isCode = memoize(looksLikeCode);
  private readonly isNothing = memoize(saysNothing);
  private readonly rowsOf: (station: string) => Row[];
  private readonly doubted = new Set<string>();

  constructor(context: Context) {
    const { findings, records, layout } = context;
    this.context = context;
    this.hasAnswers = Boolean(findings.given.readAs ?? findings.remembered.readAs);
    this.isExported = isWholeExport(context.header);
    let byStation: Map<string, Row[]> | undefined;
    this.rowsOf = (station) =>
      (byStation ??= Map.groupBy(records, (row) => textAt(row, layout.fields.station))).get(
        station,
      ) ?? [];
  }

  /** The cell, or what the user has said that it stands for. */
  cell(row: Row, column: Column): Cell {
    const cell = cellAt(row, column);
    const text = textOf(cell);
    if (text === '' || (!this.hasAnswers && ORDINARY.test(text))) return cell;
    return this.meaningOf(text) ?? cell;
  }

  /** The question that a cell raises, if it could be a stand-in and the user has not said. */
  doubt(row: Row, column: Column): ImportProblem | null {
    const text = textAt(row, column);
    if (text === '' || ORDINARY.test(text) || this.isExported || this.meaningOf(text) !== undefined)
      return null;
    if (this.isNothing(text)) {
      // Python writes None for what was not measured, and drifting cover often is not.
      const isPythons = text === 'None' && column.match?.role !== 'growing';
      return isPythons || column === this.context.layout.fields.area
        ? null
        : { code: 'noneOrMissing', ...placeOf(row, column) };
    }
    if (!this.isCode(text) || !(this.doubted.has(text) || this.standsApart(row, column)))
      return null;
    this.doubted.add(text);
    return { code: 'missingCode', ...placeOf(row, column) };
  }

  private meaning(text: string): Cell | undefined {
    const { findings } = this.context;
    const answer = this.hasAnswers ? findings.answerFor('readAs', text) : undefined;
    if (answer !== undefined) return answer ?? NOT_MEASURED;
    return this.isNothing(text) && findings.answer('blanksAreZero') ? 0 : undefined;
  }

  /** Whether a row of nines is unlike its station's other numbers, and no step between two of them. */
  private standsApart(row: Row, column: Column): boolean {
    const { layout } = this.context;
    const code = numberIn(cellAt(row, column));
    if (code === null) return true;
    const isRepeated = layout.slots.some(
      ({ growing, drifting }) =>
        drifting === column && textAt(row, growing) === textAt(row, column),
    );
    const isAcross = layout.shape === 'datesAcross' && column !== layout.fields.area;
    const columns = isAcross ? layout.slots.flatMap(growingColumns) : [column];
    const [before, after]: number[][] = [[], []];
    for (const other of this.rowsOf(textAt(row, layout.fields.station))) {
      for (const at of columns) {
        const value = this.isCode(textAt(other, at)) ? null : numberIn(cellAt(other, at));
        if (value === null) continue;
        if (!isRepeated && value * NEAR >= code && value <= code * NEAR) return false;
        (other.number < row.number || (other === row && at.index < column.index)
          ? before
          : after
        ).push(value);
      }
    }
    if (column === layout.fields.area) return before.length + after.length > 0;
    const isStep = (before[before.length - 1] - code) * (after[0] - code) < 0;
    return isRepeated || !isStep;
  }
}
