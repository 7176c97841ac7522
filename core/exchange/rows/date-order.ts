import { DATE_ORDERS, type DateOrder } from '../../records/import/choices.ts';
import type { CellPlace } from '../../records/problems/import.ts';
import { type DateParts, fullYear, orderInHeader, type WrittenDate } from '../values/dates.ts';
import type { Context } from './context.ts';

interface OrderedDate {
  date: Extract<WrittenDate, { form: 'ordered' }>;
  place: CellPlace;
}

/**
 * 14/06/24 could be 2014-06-24. Outside Japan that reading is dropped when the dates share their
 * last number more than their first, as surveys share a year; or, in a tie, when it is the older.
 */
function couldBeYearFirst(dates: OrderedDate[], japanese: boolean): boolean {
  const readings = dates.flatMap(({ date }) => (date.shortYear ? (date.readings.ymd ?? []) : []));
  if (readings.length === 0) return false;
  const distinct = (part: 'year' | 'day'): number =>
    new Set(readings.map((parts) => parts[part])).size;
  if (japanese || distinct('year') < distinct('day')) return true;
  const isEarlier = ({ year = 0, day = 0 }: DateParts): boolean => year < fullYear(day);
  return distinct('year') === distinct('day') && !readings.every(isEarlier);
}

/** One order for all of a table's dates. Null where a question has been asked. */
export function settleOrder(dates: OrderedDate[], context: Context): DateOrder | null {
  const { findings, japanese, layout, titles } = context;
  if (findings.given.dateOrder) return findings.given.dateOrder;
  const fits =
    (order: DateOrder) =>
    ({ date }: OrderedDate) =>
      order in date.readings;
  const yearFirst = couldBeYearFirst(dates, japanese);
  const possible = DATE_ORDERS.filter((order) => dates.every(fits(order)));
  const orders = possible.filter((order) => order !== 'ymd' || yearFirst || possible.length === 1);
  const telling = dates.find(
    ({ date }) => new Set(orders.map((order) => JSON.stringify(date.readings[order]))).size > 1,
  );
  if (orders.length === 0) {
    const first = dates.find((date) => !fits('mdy')(date)) ?? dates[0];
    const other = dates.find((date) => !fits('dmy')(date)) ?? dates[0];
    const { row: otherRow, value: otherValue } = other.place;
    findings.ask({ code: 'mixedDateOrders', ...first.place, otherRow, otherValue });
    return null;
  }
  if (!telling) return orders[0];

  const stated = [layout.fields.date?.name ?? '', ...titles].map(orderInHeader).find(Boolean);
  if (stated && orders.includes(stated)) return stated;
  const yearless = dates.every(({ date }) => date.readings.mdy && !date.readings.mdy.year);
  if (japanese && yearless) return 'mdy';
  const earlier = findings.remembered.dateOrder;
  if (earlier && orders.includes(earlier)) return findings.answer('dateOrder') ?? earlier;
  findings.ask({ code: 'whichDateOrder', ...telling.place, orders });
  return null;
}
