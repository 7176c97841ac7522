import type { TalliedNotice } from '../../records/problems/import.ts';
import { excerpt, isBlank, plain, type Row, type Table, textOf } from '../cells.ts';
import type { Findings } from '../findings.ts';
import type { Column } from '../layout/columns.ts';
import { type Header, isOwnExport } from '../layout/header.ts';
import { kindOf, roleOf } from '../layout/header-words.ts';
import { type Layout, unusedColumns } from '../layout/layout.ts';
import { isStatisticLabel, isTotalLabel } from '../layout/totals.ts';
import { memoize } from '../memoize.ts';
import { isDate, parseDate } from '../values/dates.ts';
import { isNumber } from '../values/numbers.ts';
import { textAt } from './context.ts';
import { raggednessTest } from './ragged.ts';

/** A `heading` is a station's name alone, which the rows below it may take for theirs. */
type RowKind = 'record' | 'heading' | 'secondTable' | TalliedNotice;

const REJECTED = /^(?:rejected|not approved|validation_status_not_approved|却下)\.?$/;
const REMARK = /^(?:#(?![\dN])|\/\/|[※*＊]|注|notes?:|source:)/i;

function filledTexts({ cells }: Row): string[] {
  return cells.map(textOf).filter((text) => text !== '');
}

function startsAnotherTable(row: Row, { shape, fields, slots }: Layout): boolean {
  const filled = filledTexts(row);
  if (filled.length === 1) return !fields.kind && kindOf(filled[0]) !== null;
  if (shape === 'datesAcross') {
    const covers = slots
      .map(({ growing }) => row.cells[growing.index])
      .filter((cell) => !isBlank(cell));
    return covers.length >= Math.min(2, slots.length) && covers.every(isDate);
  }
  const roles = filled.map(roleOf);
  return roles.includes('date') || (roles.includes('station') && roles.includes('growing'));
}

/** Quadrat numbers and the like, among which "Mean" marks a row that sums up the others. */
function holdsCodes({ samples }: Column): boolean {
  const texts = samples.map(textOf).filter((text) => !isStatisticLabel(text));
  return texts.filter((text) => /\d|^.$/.test(text)).length > texts.length / 2;
}

function rowKindTest(
  table: Table,
  header: Header,
  layout: Layout,
  findings: Findings,
): (row: Row) => RowKind {
  const { fields, slots } = layout;
  const lineOf = (row: Row): string => plain(filledTexts(row).join('\t'));
  const headerLines = new Set(table.rows.slice(0, header.bodyAt).map(lineOf));
  const lastWide = table.rows.findLast((row) => filledTexts(row).length > 1)?.number ?? 0;
  const dateColumn = layout.shape === 'datesAcross' ? null : (fields.date ?? fields.month);
  const isDated = memoize((text: string) => /^\d+$/.test(text) || parseDate(text) !== null);
  // A storm at "All stations" is no total.
  const namesAreLiteral = isOwnExport(header) || layout.kind === 'storms';
  const isTotal = memoize(
    (name: string) =>
      !namesAreLiteral && isTotalLabel(name, false) && !findings.answerFor('stationNames', name),
  );
  const isStatistic = memoize(isStatisticLabel);
  const codes = unusedColumns(header.columns, layout).filter(
    (column) => column.topic !== 'species' && column.topic !== 'condition' && holdsCodes(column),
  );
  const sumsUp = (row: Row): boolean =>
    codes.some((column) => /^\D\D/.test(textAt(row, column)) && isStatistic(textAt(row, column)));
  const looksLikeRecord = (row: Row): boolean =>
    dateColumn
      ? isDated(textAt(row, dateColumn))
      : slots.some(
          ({ growing: { index } }) => isNumber(row.cells[index]) && !isDate(row.cells[index]),
        );

  return (row) => {
    const station = textAt(row, fields.station);
    if (fields.review && REJECTED.test(plain(textAt(row, fields.review)))) return 'rejectedRows';
    if (looksLikeRecord(row)) return isTotal(station) || sumsUp(row) ? 'totalRows' : 'record';
    const filled = filledTexts(row);
    if (headerLines.has(lineOf(row))) return 'repeatedHeaders';
    const labels = [filled[0] ?? '', station, textAt(row, dateColumn)];
    if (labels.some((text) => isTotalLabel(text, true)) || isStatistic(textAt(row, dateColumn)))
      return 'totalRows';
    if (startsAnotherTable(row, layout)) return 'secondTable';
    if (REMARK.test(filled[0]) && filled[0] !== textAt(row, slots.at(0)?.growing))
      return 'remarkRows';
    if (filled.length > 1 || isNumber(filled[0])) return 'record';
    // "Station 2,2024-0" is caught as a short row. "Stat" can only be told by the rows above it.
    const startsLikeOthers = (other: Row): boolean =>
      other !== row && textOf(other.cells[0]).startsWith(filled[0]);
    const isLast = table.endsAbruptly && row === table.rows.at(-1);
    if (isLast && table.rows.some(startsLikeOthers)) return 'record';
    if (row.number > lastWide) return 'remarkRows';
    return station === '' ? 'record' : 'heading';
  };
}

/** The rows under the header that are records. Each of the others is mentioned or objected to. */
export function siftRows(table: Table, header: Header, layout: Layout, findings: Findings): Row[] {
  const kindOfRow = rowKindTest(table, header, layout, findings);
  const raggednessOf = raggednessTest(table, header, layout);
  const reject = (code: 'secondTable' | 'extraCells' | 'missingCells', row: Row): void => {
    const line = row.cells
      .slice(0, 40)
      .map(textOf)
      .join(table.separator ?? ', ');
    findings.reject({ code, row: row.number, column: '', value: excerpt(line) });
  };
  const records: Row[] = [];
  for (const row of table.rows.slice(header.bodyAt)) {
    const kind = kindOfRow(row);
    if (kind === 'secondTable') {
      reject(kind, row);
      break;
    }
    if (kind !== 'record') {
      findings.tally(kind === 'heading' ? 'remarkRows' : kind, row.number);
      if (kind === 'heading' || kind === 'rejectedRows') records.push({ ...row, leftOut: true });
      continue;
    }
    const raggedness = raggednessOf(row);
    const isFaulty = raggedness === 'extraCells' || raggedness === 'missingCells';
    if (isFaulty) reject(raggedness, row);
    if (raggedness === 'endsEarly') findings.tally('shortRows', row.number);
    if (row.hidden) findings.tally('hiddenRows', row.number);
    records.push(isFaulty ? { ...row, leftOut: true } : row);
  }
  return records;
}
