import {
  isOnGlobe,
  type NamedPosition,
  type PositionDoubt,
  positionDoubts,
  typedDegrees,
} from '../../records/positions.ts';
import type { Position } from '../../records/site.ts';
import type { Findings } from '../findings.ts';
import { isMissing } from '../values/numbers.ts';
import { type Context, textAt } from './context.ts';
import type { StationReader } from './station-reader.ts';

/** Each station's first position in the table. 0, 0 gives way to a later one, since it is a receiver with no fix. */
export function positionsIn(
  { records, layout, findings }: Context,
  stations: StationReader,
): NamedPosition[] {
  const columns = [layout.fields.latitude, layout.fields.longitude];
  if (!columns.every(Boolean)) return [];
  const found = new Map<string, NamedPosition>();
  for (const row of records) {
    const name = stations.read(row);
    if (typeof name !== 'string') continue;
    const earlier = found.get(stations.keyOf(name))?.position;
    const texts = columns.map((column) => textAt(row, column));
    if (earlier?.latitude || earlier?.longitude || texts.every(isMissing)) continue;
    const [latitude, longitude] = texts.map((text, at) => {
      const { value } = typedDegrees(text);
      // "Longitude (W)" holds degrees west.
      return value && /[([]\s*°?\s*[SW]\s*[)\]]/.test(columns[at]?.name ?? '')
        ? -Math.abs(value)
        : value;
    });
    if (latitude === undefined || longitude === undefined)
      findings.tally('unreadablePositions', row.number);
    else found.set(stations.keyOf(name), { name, position: { latitude, longitude } });
  }
  return [...found.values()];
}

const meantBy = (doubt: PositionDoubt): Position | null => ('meant' in doubt ? doubt.meant : null);

/** The positions to store, once those that look swapped or impossible have been asked about. */
export function settlePositions(
  named: NamedPosition[],
  known: Position[],
  findings: Findings,
): NamedPosition[] {
  if ((findings.given.positions ?? findings.remembered.positions) === 'skip' && named.length > 0) {
    findings.answer('positions');
    return [];
  }
  const doubts = positionDoubts(named, known);
  if (doubts.length === 0) return named;
  const answer = findings.answer('positions');
  if (!answer) findings.ask({ code: 'doubtfulPositions', count: doubts.length, doubt: doubts[0] });
  const mended = new Map(
    answer === 'mend' ? doubts.map((doubt) => [doubt.name, meantBy(doubt)]) : [],
  );
  return named.flatMap(({ name, position: written }) => {
    const position = mended.has(name) ? mended.get(name) : written;
    return position && isOnGlobe(position) ? { name, position } : [];
  });
}
