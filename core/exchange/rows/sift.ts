import type { CellFault } from '../../model/problems/import.ts';
import { excerpt, isBlank, plain, type Row, type Table, textOf } from '../cells.ts';
import { SURVEY_COLUMNS } from '../export-rows.ts';
import type { Findings } from '../findings.ts';
import type { Header } from '../layout/header.ts';
import { isTotalLabel, kindOf, roleOf } from '../layout/header-words.ts';
import type { Layout } from '../layout/layout.ts';
import { memoize } from '../memoize.ts';
import { isDate, parseDate } from '../values/dates.ts';
import { isNumber } from '../values/numbers.ts';

const REJECTED = /^(?:rejected|not approved|validation_status_not_approved)$/i;
const REMARK = /^(?:#(?![\dN])|\/\/|[※*＊]|注|notes?:|source:)/i;

/** In Pondweed's own export every row is a survey, even at a station called "Total". */
export function isOwnExport({ columns }: Header): boolean {
  return SURVEY_COLUMNS.every(([header], index) => columns[index]?.own === header);
}

/** Makes the test for rows of a text file whose cells may have slipped out of their columns. */
function raggedness(table: Table, header: Header, layout: Layout): (row: Row) => CellFault | null {
  const { separator, rows, endsAbruptly } = table;
  const body = rows.slice(header.bodyAt);
  const width = header.columns.length;
  const named =
    header.rows.length === 0
      ? width
      : header.columns.findLastIndex(({ own, above }) => own || above) + 1;
  const isFull = ({ cells }: Row): boolean => cells.length >= named;
  const shortCount = body.filter((row) => !isFull(row)).length;
  const spellsOutBlanks = body.some((row) => isFull(row) && row.cells[named - 1] === '');
  const leastLength = body
    .filter(isFull)
    .reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const used = [
    ...Object.values(layout.fields),
    ...layout.slots.flatMap((slot) => [slot.growing, slot.drifting]),
  ];
  const isUnread = (index: number): boolean =>
    index >= named && !used.some((column) => column?.index === index);
  const covers = layout.slots.flatMap(({ growing, drifting }) =>
    drifting ? [growing.index, drifting.index] : [growing.index],
  );
  const [firstCover, lastCover] = [Math.min(...covers), Math.max(...covers)];
  const area = layout.fields.area?.index ?? -1;
  const fullAreas = new Set(body.filter(isFull).map(({ cells }) => cells[area]));
  const splitsNumber = ({ cells }: Row, from: number): boolean =>
    separator === ',' &&
    [area, ...covers].some(
      (at) =>
        at >= from &&
        /^\d+$/.test(textOf(cells[at])) &&
        /^\d+(?:\.\d+)? ?%?$/.test(textOf(cells[at + 1])),
    );

  return (row) => {
    const { cells } = row;
    if (cells.length > named) {
      const spills = cells.some(
        (cell, index) =>
          cell !== '' && (index >= width || (isUnread(index) && splitsNumber(row, named - 1))),
      );
      // 12,5 followed by an empty cell spills nothing but that cell.
      const isLonger = cells.length > Math.max(width, leastLength) && splitsNumber(row, 0);
      return spills || isLonger ? { code: 'extraCells' } : null;
    }
    if (cells.length === named) return null;
    // Some programs, and most people, leave off a row's empty last cells.
    const isCutOff = endsAbruptly && row === rows.at(-1) && shortCount === 1 && body.length > 1;
    const hasSlipped = area >= 0 && fullAreas.size > 0 && !fullAreas.has(cells[area]);
    const lacksCover = cells.length <= lastCover && (spellsOutBlanks || hasSlipped);
    const isDoubtful = isCutOff || lacksCover || cells.length <= firstCover || separator === ' ';
    return isDoubtful ? { code: 'missingCells' } : null;
  };
}

/** The rows under the header that are records. Each of the others is mentioned or objected to. */
export function siftRows(table: Table, header: Header, layout: Layout, findings: Findings): Row[] {
  const { fields, slots, shape } = layout;
  const faultOf = table.separator === null ? () => null : raggedness(table, header, layout);
  const lineOf = ({ cells }: Row): string => plain(cells.map(textOf).join('\t'));
  const headerLines = new Set(table.rows.slice(0, header.bodyAt).map(lineOf));
  const dateColumn = fields.date ?? fields.year ?? fields.month;
  const isDated = memoize((text: string) => parseDate(text) !== null || /^\d+$/.test(text));
  const isTotal = memoize((text: string) => isTotalLabel(text, false));
  const namesAreLiteral = isOwnExport(header);

  const startsAnotherTable = ({ cells }: Row, filled: string[]): boolean => {
    if (filled.length === 1) return !fields.kind && kindOf(filled[0]) !== null;
    if (shape === 'datesAcross') {
      const covers = slots
        .map(({ growing }) => cells[growing.index])
        .filter((cell) => !isBlank(cell));
      return covers.length > 1 && covers.every(isDate);
    }
    const roles = filled.map(roleOf);
    return (
      roles.includes('date') ||
      (roles.includes('growing') && !filled.some(isNumber) && roles.includes('station'))
    );
  };

  const records: Row[] = [];
  const body = table.rows.slice(header.bodyAt);
  for (const [at, row] of body.entries()) {
    const { cells, number } = row;
    const reject = (fault: CellFault): void => {
      const value = excerpt(
        cells
          .slice(0, 40)
          .map(textOf)
          .join(table.separator ?? ', '),
      );
      findings.reject({ ...fault, row: number, column: '', value });
    };
    const station = fields.station ? textOf(cells[fields.station.index]) : '';
    const date = dateColumn ? textOf(cells[dateColumn.index]) : '';
    const isRecord =
      shape === 'datesAcross' || !dateColumn
        ? slots.some(
            ({ growing }) => isNumber(cells[growing.index]) && !isDate(cells[growing.index]),
          )
        : isDated(date);
    if (fields.review && REJECTED.test(textOf(cells[fields.review.index]))) {
      findings.tally('rejectedRows', number);
      continue;
    }
    if (isRecord && !namesAreLiteral && isTotal(station)) {
      findings.tally('totalRows', number);
      continue;
    }
    if (!isRecord) {
      const filled = cells.map(textOf).filter((text) => text !== '');
      if (filled.length === 0) continue;
      if (headerLines.has(lineOf(row))) {
        findings.tally('repeatedHeaders', number);
        continue;
      }
      if ([filled[0], station, date].some((text) => isTotalLabel(text, true))) {
        findings.tally('totalRows', number);
        continue;
      }
      if (startsAnotherTable(row, filled)) {
        reject({ code: 'secondTable' });
        break;
      }
      const isLone = filled.length === 1 && !isNumber(filled[0]);
      const isFootnote =
        isLone &&
        body
          .slice(at + 1, at + 20)
          .every((below) => below.cells.filter((cell) => !isBlank(cell)).length === 1);
      const mayBeCutOff =
        table.endsAbruptly &&
        at === body.length - 1 &&
        station !== '' &&
        (cells.length > 1 || records.some((above) => textOf(above.cells[0]).startsWith(station))) &&
        faultOf(row);
      if (!mayBeCutOff && (REMARK.test(filled[0]) || isFootnote)) {
        findings.tally('remarkRows', number);
        continue;
      }
      if (isLone && station !== '' && !mayBeCutOff) {
        // A heading: it has no cover, but the rows below may take their station from it.
        records.push(row);
        continue;
      }
    }
    const fault = faultOf(row);
    if (fault) {
      reject(fault);
      // The rows below may still take their station or date from this one.
      records.push({ ...row, faulty: true });
      continue;
    }
    if (
      table.separator !== null &&
      cells.length <= (slots.at(-1)?.drifting ?? slots.at(-1)?.growing ?? { index: 0 }).index
    )
      findings.tally('shortRows', number);
    if (row.hidden) findings.tally('hiddenRows', number);
    records.push(row);
  }
  return records;
}
