import type { CalendarDate } from '../../records/dates.ts';
import { type Row, wordsOf } from '../cells.ts';
import { isArcGisExport } from '../layout/header-words.ts';
import { daysIn, localZone, minutesIn, zoneIn } from '../values/times.ts';
import { cellAt, type Context, placeOf, textAt } from './context.ts';

const saysUtc = (header: string): boolean =>
  /\b(?:utc|gmt|zulu)\b(?!\s*[+-]\s*0?[1-9])/i.test(header.replaceAll('_', ' '));

/** Makes the step from the date that a row gives to the lake's own, which differs only for times in UTC. */
export function localDayReader({
  layout,
  header,
  findings,
}: Context): (date: CalendarDate, row: Row) => CalendarDate {
  const column = layout.fields.date;
  if (!column) return (date) => date;
  const clock = header.columns.find(
    (other) => other !== column && /^(?:time )?(?:utc|gmt)(?: time)?$/.test(wordsOf(other.name)),
  );
  const isUtc =
    saysUtc(column.name) ||
    isArcGisExport(header.columns.map(({ own }) => own)) ||
    clock !== undefined;
  let zone = findings.given.timeZone ?? findings.remembered.timeZone;
  let dayIn: ReturnType<typeof daysIn> | undefined;

  return (date, row) => {
    const text = textAt(row, column);
    if (!isUtc && text.length < 12) return date;
    const named = zoneIn(text);
    if (named === 'other' || !(named || isUtc)) return date;
    const minutes =
      minutesIn(cellAt(row, column)) ?? (clock ? minutesIn(cellAt(row, clock)) : null);
    // Programs write a bare date as midnight.
    if (!minutes) return date;
    zone ??= localZone();
    const local = (dayIn ??= daysIn(zone))(date, minutes);
    if (local === date) return date;
    if (!findings.answer('timeZone'))
      findings.ask({ code: 'whichTimeZone', zone, date: local, ...placeOf(row, column) });
    return local;
  };
}
