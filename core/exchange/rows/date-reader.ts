import { type CalendarDate, calendarDate } from '../../records/dates.ts';
import type { DateOrder } from '../../records/import/choices.ts';
import type { CellFault, CellPlace, RowProblem } from '../../records/problems/import.ts';
import { type Cell, excerpt, isTyped, type Row, textOf } from '../cells.ts';
import type { Slot } from '../layout/across.ts';
import type { Column } from '../layout/columns.ts';
import { memoize } from '../memoize.ts';
import {
  type DateParts,
  fullYear,
  parseDate,
  parseDatePart,
  parseYear,
  type WrittenDate,
  yearInTitles,
} from '../values/dates.ts';
import { isMissing } from '../values/numbers.ts';
import { cellAt, type Context, placeOf, problemAt, textAt } from './context.ts';
import { settleOrder } from './date-order.ts';
import { dayInYear, holdsDaysOfYear, parseDayOfYear } from './day-of-year.ts';
import { type SeenDate, settleSwap, swapDayAndMonth } from './swapped-dates.ts';
import { localDayReader } from './utc-days.ts';

/** Null where a question has been asked. */
type DateResult = CalendarDate | RowProblem | null;

const FIRST_FISCAL_MONTH = 4;

function isDateCell(cell: Cell, written: WrittenDate): boolean {
  return isTyped(cell, 'date') || written.form === 'serial';
}

/** Reads each record's date, with one order and one source of missing parts for the whole table. */
export class DateReader {
  private readonly context: Context;
  private readonly parseText: (text: string) => WrittenDate | null;
  private readonly order: DateOrder | null = null;
  private readonly titleYear: ReturnType<typeof yearInTitles>;
  /** Under a title of 2022, Jun-16 is not June 2016. */
  private readonly numbersAreDays: boolean;
  /** The columns, with dates across, that come after the months have gone back to the start. */
  private readonly afterNewYear = new Set<Slot>();
  private readonly countsDays: boolean;
  private readonly swapsCells: boolean;
  private readonly localDay: ReturnType<typeof localDayReader>;
  private readonly exactDate = memoize((key: number) =>
    calendarDate(Math.floor(key / 1e4), Math.floor(key / 100) % 100, key % 100),
  );

  constructor(context: Context) {
    this.context = context;
    this.parseText = memoize((text: string) => parseDate(text, context.table.epoch1904));
    this.titleYear = yearInTitles(context.titles);
    this.localDay = localDayReader(context);
    this.countsDays = holdsDaysOfYear(context);
    const cells = new Set<WrittenDate>();
    const dates = [...this.writtenDates(cells)];
    const { year } = this.titleYear ?? {};
    this.numbersAreDays = dates.some(
      ([date]) => year && date.form === 'dayOrYear' && Math.abs(fullYear(date.number) - year) > 1,
    );
    const ordered = dates.flatMap(([date, place]) =>
      date.form === 'ordered' ? { date, place } : [],
    );
    if (ordered.length > 0) this.order = settleOrder(ordered, context);
    if (this.order) context.findings.inEffect.dateOrder = this.order;
    const seen = dates.flatMap(([written, place]): SeenDate | [] => {
      const isCell = cells.has(written);
      const parts = isCell || written.form === 'ordered' ? this.partsOf(written, false) : null;
      const date =
        parts && 'year' in parts && calendarDate(parts.year ?? 0, parts.month, parts.day ?? 0);
      return date ? { date, isCell, place } : [];
    });
    this.swapsCells = settleSwap(seen, context.findings);
    let latestMonth = 0;
    for (const slot of context.layout.slots) {
      const written = slot.date === undefined ? null : this.parse(slot.date);
      const parts = written && this.partsOf(written, false);
      if (!parts || 'code' in parts) continue;
      if (parts.month < latestMonth - 5) this.afterNewYear.add(slot);
      latestMonth = Math.max(latestMonth, parts.month);
    }
  }

  read(row: Row, slot?: Slot): DateResult {
    const { findings } = this.context;
    const date = this.written(row, slot);
    if (typeof date !== 'string') return date;
    const { date: column } = this.context.layout.fields;
    if (this.countsDays) findings.tally('daysOfYear', row.number);
    if (this.parse(slot?.date ?? textAt(row, column))?.form === 'serial')
      findings.tally('serialDates', row.number);
    const local = this.localDay(date, row);
    if (local !== date && findings.inEffect.timeZone) findings.tally('localDays', row.number);
    return local;
  }

  /** The same for rows of one day, even while their date is in question. */
  keyOf(row: Row): string {
    const date = this.written(row);
    if (typeof date === 'string') return this.localDay(date, row);
    const { fields } = this.context.layout;
    return [fields.date, fields.year, fields.month, fields.day]
      .map((part) => textAt(row, part))
      .join();
  }

  private written(row: Row, slot?: Slot): DateResult {
    const { layout, findings } = this.context;
    const { date, month, day } = layout.fields;
    if (slot?.date !== undefined) {
      const place = { row: row.number, column: slot.growing.name, value: textOf(slot.date) };
      return this.readCell(slot.date, place, row, slot);
    }
    const column = date ?? month;
    if (!column) return findings.given.date ?? null;
    if (findings.given.date) findings.mention({ code: 'choiceNotUsed', choice: 'date' });
    const cell = cellAt(row, column);
    if (this.countsDays && !isMissing(cell)) return this.dayOfYear(row, column);
    const monthNumber = date ? null : parseDatePart(cell, 'month');
    if (monthNumber === null) {
      return this.readCell(cell, placeOf(row, column), row, slot);
    }
    const value = [layout.fields.year, month, day]
      .flatMap((part) => (part ? placeOf(row, part).value : []))
      .join('-');
    return this.complete({ month: monthNumber }, { ...placeOf(row, column), value }, row, slot);
  }

  private dayOfYear(row: Row, column: Column): DateResult {
    const place = placeOf(row, column);
    const written = parseDayOfYear(place.value);
    const year = written?.year ?? this.yearFor(FIRST_FISCAL_MONTH, place, row);
    if (typeof year !== 'number') return year;
    return (written && dayInYear(year, written.day)) ?? { code: 'unreadableDate', ...place };
  }

  private parse(cell: Cell): WrittenDate | null {
    return isTyped(cell, 'error') ? null : this.parseText(textOf(cell));
  }

  /** The table's distinct dates, each where it first stands. Those in date cells are added to `cells`. */
  private writtenDates(cells: Set<WrittenDate>): Map<WrittenDate, CellPlace> {
    const { layout, records, header } = this.context;
    const dates = new Map<WrittenDate, CellPlace>();
    const add = (cell: Cell, row: Row, column: string): void => {
      const date = this.parse(cell);
      if (!date || dates.has(date)) return;
      if (isDateCell(cell, date)) cells.add(date);
      dates.set(date, { row: row.number, column, value: excerpt(textOf(cell)) });
    };
    const column = layout.fields.date ?? layout.fields.month;
    if (column) for (const row of records) add(cellAt(row, column), row, column.name);
    for (const { date, growing } of layout.slots) {
      if (date !== undefined) add(date, header.rows[header.rows.length - 1], growing.name);
    }
    return dates;
  }

  private partsOf(written: WrittenDate, hasYear: boolean): DateParts | CellFault | null {
    const { given } = this.context.findings;
    if (written.form === 'dayOrYear') {
      const { month, number } = written;
      if (hasYear || given.year || this.numbersAreDays) return { month, day: number };
      return given.dayOfMonth ? { month, year: fullYear(number) } : { code: 'unreadableDate' };
    }
    if (written.form !== 'ordered') return written.parts;
    const { order } = this;
    return order && (written.readings[order] ?? { code: 'dateAgainstOrder', order });
  }

  private readCell(cell: Cell, place: CellPlace, row: Row, slot?: Slot): DateResult {
    const { findings, layout } = this.context;
    const written = this.parse(cell);
    if (isTyped(cell, 'error') && cell.text.startsWith('='))
      return { code: 'formulaError', ...place };
    if (!written) return { code: isMissing(cell) ? 'dateMissing' : 'unreadableDate', ...place };
    const parts = this.partsOf(written, Boolean(layout.fields.year ?? slot?.growing.year));
    if (!parts) return null;
    if ('code' in parts) return { ...parts, ...place };
    const date = this.complete(parts, place, row, slot);
    if (this.swapsCells && typeof date === 'string' && isDateCell(cell, written))
      return swapDayAndMonth(date);
    if (written.form === 'ordered' && written.shortYear && typeof date === 'string') {
      findings.mention({ code: 'shortYears', ...place, date });
    }
    return date;
  }

  /** Supplies the year and the day from their own columns, the user or the title. */
  private complete(parts: DateParts, place: CellPlace, row: Row, slot?: Slot): DateResult {
    const year = parts.year ?? this.yearFor(parts.month, place, row, slot);
    const day = parts.day ?? this.dayFor(place, row);
    if (typeof year !== 'number') return year;
    if (typeof day !== 'number') return day;
    const isChosenDay = parts.day === undefined && !this.context.layout.fields.day;
    const lastDay = isChosenDay ? new Date(Date.UTC(year, parts.month, 0)).getUTCDate() : day;
    const date = this.exactDate(year * 1e4 + parts.month * 100 + Math.min(day, lastDay));
    return date ?? { code: 'unreadableDate', ...place };
  }

  private yearFor(
    month: number,
    place: CellPlace,
    row: Row,
    slot?: Slot,
  ): number | RowProblem | null {
    const { layout, findings } = this.context;
    const calendarYear = (year: number, fiscal: boolean): number =>
      fiscal && month < FIRST_FISCAL_MONTH ? year + 1 : year;
    const growing = slot?.growing;
    if (growing?.year) return calendarYear(growing.year, growing.above.includes('年度'));
    const column = layout.fields.year;
    const cell = column ? textOf(cellAt(row, column)) : '';
    const fiscal = column
      ? `${column.name}${cell}`.includes('年度')
      : !findings.given.year && this.titleYear?.fiscal === true;
    if (slot && this.afterNewYear.has(slot) && !fiscal) return { code: 'yearTurns', ...place };
    if (column) {
      // In Japan a bare 30 may be Heisei 30.
      const year = this.context.japanese && /^\d\d$/.test(cell) ? null : parseYear(cell);
      if (year !== null) return calendarYear(year, fiscal);
      return problemAt({ code: cell === '' ? 'dateMissing' : 'unreadableDate' }, row, column);
    }
    if (findings.given.year) return findings.given.year;
    if (this.titleYear) {
      findings.mention({ code: 'yearFromTitle', ...this.titleYear });
      return calendarYear(this.titleYear.year, fiscal);
    }
    findings.ask({ code: 'whichYear', ...place });
    return null;
  }

  private dayFor(place: CellPlace, row: Row): number | RowProblem | null {
    const { layout, findings } = this.context;
    const column = layout.fields.day;
    if (column) {
      const cell = cellAt(row, column);
      const fault = { code: isMissing(cell) ? 'dateMissing' : 'unreadableDate' } as const;
      return parseDatePart(cell, 'day') ?? problemAt(fault, row, column);
    }
    const day = findings.answer('dayOfMonth');
    if (day === undefined) findings.ask({ code: 'whichDay', ...place });
    return day ?? null;
  }
}
