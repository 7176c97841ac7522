import type { CalendarDate } from '../records/dates.ts';
import type { Growth } from './parameters.ts';

// Field data and fitted parameters of Yoshioka, Tsujimura, Aranishi and Tanaka (arXiv 2306.01998),
// Tables B1 and 1. They did not measure drifting plants.

export const SHINJI_STRIP_M2 = 480;

export const SHINJI_DATES: CalendarDate[] = [
  '2022-04-21',
  '2022-05-19',
  '2022-06-16',
  '2022-07-28',
  '2022-08-23',
  '2022-09-15',
];

/** A survey day with the summer's peak still ahead, on which there is something to decide. */
export const SHINJI_OPENING_DAY: CalendarDate = '2022-07-28';

/** Stations 1 to 7, in order. */
export const SHINJI_STATIONS: { growingM2: number[]; growth: Growth }[] = [
  {
    growingM2: [2, 5, 122, 19, 52, 1],
    growth: { r: 0.00488, d: 0.000411, alpha: 0.000419, Q: 0.988 },
  },
  { growingM2: [0, 1, 37, 47, 79, 24], growth: { r: 0.0178, d: 0.0272, alpha: 0.00149, Q: 0.983 } },
  { growingM2: [0, 0, 41, 107, 367, 18], growth: { r: 1.14, d: 0.505, alpha: 0.0131, Q: 0.671 } },
  {
    growingM2: [0, 0, 8, 91, 13, 105],
    growth: { r: 0.0191, d: 0.000322, alpha: 0.000501, Q: 0.995 },
  },
  { growingM2: [0, 0, 1, 65, 119, 69], growth: { r: 0.0791, d: 0.0615, alpha: 0.00093, Q: 0.988 } },
  { growingM2: [0, 0, 8, 151, 183, 13], growth: { r: 0.185, d: 0.129, alpha: 0.00129, Q: 0.917 } },
  { growingM2: [0, 3, 6, 121, 335, 3], growth: { r: 0.401, d: 0.231, alpha: 0.000173, Q: 0.998 } },
];
