import type { StationHistory } from '../../../core/model/history.ts';

/** The stations of a plain file: station, date, area_m2, growing_m2 and perhaps drifting_m2. */
export function historiesIn(csv: string): StationHistory[] {
  const rows = csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
  return [...Map.groupBy(rows, ([station]) => station).values()].map((own) => ({
    surveys: own
      .map(([, date, area, growing, drifting]) => ({
        date,
        growing: Number(growing) / Number(area),
        drifting: drifting ? Number(drifting) / Number(area) : null,
      }))
      .sort((a, b) => a.date.localeCompare(b.date)),
    harvests: [],
    storms: [],
    seasonStartMonth: 1,
  }));
}
