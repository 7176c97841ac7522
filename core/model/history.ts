import type { CalendarDate } from '../records/dates.ts';

/** What happened at one station, in shares of the strip, each list in date order. */
export interface StationHistory {
  /** Several on one date are replicates. `drifting` is null where not measured. */
  surveys: { date: CalendarDate; growing: number; drifting: number | null }[];
  /** A harvest on a survey's date came after that survey. */
  harvests: { date: CalendarDate; cut: number; collected: number }[];
  storms: CalendarDate[];
  /** 1 for January. */
  seasonStartMonth: number;
}
