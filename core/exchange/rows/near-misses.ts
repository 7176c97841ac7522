import { lookalikeFinder } from '../../records/import/near-misses.ts';
import { isOwnExport } from '../layout/header.ts';
import type { Context } from './context.ts';
import type { DateReader } from './date-reader.ts';
import type { StationReader } from './station-reader.ts';

/** Every pair of a file's own names is compared, so a file with more is held only against the lake. */
const MAX_COMPARED = 2000;

/** Asks of each new name whether it is a known station's, or a commoner spelling's in the same file. */
export function askAboutNearMisses(
  context: Context,
  stations: StationReader,
  dates: DateReader,
): void {
  const { records, layout, lake, findings, header } = context;
  if (findings.given.newStations) return;
  const slots = layout.shape === 'stationsAcross' ? layout.slots : [undefined];
  const rowsOf = new Map<string, { name: string; rows: typeof records }>();
  for (const row of records) {
    for (const slot of slots) {
      const name = stations.read(row, slot);
      if (typeof name !== 'string' || name === '') continue;
      const key = stations.keyOf(name);
      if (!rowsOf.get(key)?.rows.push(row)) rowsOf.set(key, { name, rows: [row] });
    }
  }
  const fresh = [...rowsOf]
    .flatMap(([key, station]) => (lake.names.has(key) ? [] : station))
    .sort((a, b) => b.rows.length - a.rows.length);
  const isExported = isOwnExport(header);
  const compared = isExported || fresh.length > MAX_COMPARED ? [] : fresh.map(({ name }) => name);
  const [knownLike, freshLike] = [[...lake.names.values()], compared].map(lookalikeFinder);
  const chosen = new Set([...stations.renamed.values()].map(stations.keyOf));

  for (const [rank, { name, rows }] of fresh.entries()) {
    const commoner = freshLike(name).filter(
      (other) => compared.indexOf(other) < rank && !/^\d+$/.test(name),
    );
    const alike = [...knownLike(name), ...commoner];
    if (alike.length === 0 || chosen.has(stations.keyOf(name))) continue;
    if (findings.answerFor('stationNames', name) !== undefined) continue;
    // Two names that were visited on one day are two stations.
    const days = new Set(rows.map((row) => dates.keyOf(row)));
    const known = alike.filter((other) => {
      const theirs = rowsOf.get(stations.keyOf(other))?.rows ?? [];
      return !theirs.some((row) => isExported || days.has(dates.keyOf(row)));
    });
    if (known.length > 0) findings.ask({ code: 'nearMiss', name, known }, name);
  }
}
