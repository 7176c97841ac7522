import { type Cell, isBlank, isTyped, type Row, textOf } from '../cells.ts';
import type { Findings } from '../findings.ts';
import type { Column } from '../layout/columns.ts';
import type { Fields } from '../layout/fields.ts';

const DITTO = /^(?:["”〃々]|''|同上?|ditto|idem)$/i;

/**
 * A blank means "as above" only in a column that is written that way: more than once, and never
 * spelling a value out twice running. Anywhere else it is a cell that somebody forgot.
 */
function leavesRepeatsBlank(rows: Row[], { index }: Column): boolean {
  let blanks = 0;
  let above = '';
  for (const { cells } of rows) {
    const text = textOf(cells[index]);
    if (text === '') blanks++;
    else if (text === above && !DITTO.test(text)) return false;
    above = text;
  }
  return blanks > 1;
}

/** `others` tell a row from the one above. A row that they do not tell apart is left blank. */
function fillColumn(rows: Row[], column: Column, others: Column[], findings: Findings): void {
  const blanksRepeat = leavesRepeatsBlank(rows, column);
  let above: Cell | undefined;
  for (const [at, { cells, number }] of rows.entries()) {
    const cell = cells[column.index];
    const differs = ({ index }: Column): boolean =>
      !isBlank(cells[index]) && textOf(cells[index]) !== textOf(rows[at - 1].cells[index]);
    const isMarked = isTyped(cell, 'merged') || DITTO.test(textOf(cell));
    if (
      above !== undefined &&
      (isMarked || (blanksRepeat && isBlank(cell) && others.some(differs)))
    ) {
      cells[column.index] = above;
      if (!isTyped(cell, 'merged')) findings.tally('filledFromAbove', number);
    } else if (!isBlank(cell)) {
      above = cell;
    }
  }
}

/** Writes out what merged cells, ditto marks and blanks that stand for "as above" mean. */
export function fillDown(rows: Row[], fields: Fields, unused: Column[], findings: Findings): void {
  const { station, date, year, month, day, kind, area, examined, observer } = fields;
  const about = (...topics: Column['topic'][]): Column[] =>
    unused.filter(({ topic }) => topics.includes(topic));
  const keys = [station, date, year, month, day, kind, ...about('lake', 'quadrat')].flatMap(
    (column) => column ?? [],
  );
  for (const column of keys) {
    fillColumn(
      rows,
      column,
      [...keys.filter((other) => other !== column), ...about('species', 'measure')],
      findings,
    );
  }
  for (const column of [area, examined, observer])
    if (column) fillColumn(rows, column, [], findings);
}
