// A station's history, cut into the stretches over which one path of the model must run.
import { type CalendarDate, dayNumber, seasonOf } from '../records/dates.ts';
import type { StationHistory } from '../model/history.ts';
import { mean, sum } from '../model/statistics.ts';

export const SERIES = ['growing', 'drifting'] as const;
export type Series = (typeof SERIES)[number];

/** One day's replicate readings of one population. */
export interface Readings {
  count: number;
  mean: number;
  /** Squared deviations from the mean, summed. */
  squares: number;
  /** Readings of none or all of the strip: their error could go only one way. */
  empty: number;
  full: number;
  /** The other readings. */
  inside: { count: number; mean: number; squares: number };
}

export interface SurveyDay {
  date: CalendarDate;
  day: number;
  growing: Readings;
  drifting: Readings | null;
}

export interface Stretch {
  season: number;
  days: SurveyDay[];
  /** From the first survey's day until `lastDay`, in order. */
  harvests: { day: number; cut: number; collected: number }[];
  /** The day of the storm, or the last of the season, beyond which the path says nothing. */
  lastDay: number;
}

function summary(values: number[]): Readings['inside'] {
  const centre = values.length > 0 ? mean(values) : 0;
  const squares = sum(values.map((value) => (value - centre) ** 2));
  return { count: values.length, mean: centre, squares };
}

function readingsOf(values: number[]): Readings {
  const { count, mean, squares } = summary(values);
  return {
    count,
    mean,
    squares,
    empty: values.filter((value) => value <= 0).length,
    full: values.filter((value) => value >= 1).length,
    inside: summary(values.filter((value) => value > 0 && value < 1)),
  };
}

function surveyDays(surveys: StationHistory['surveys']): SurveyDay[] {
  const byDate = new Map<CalendarDate, { growing: number[]; drifting: number[] }>();
  for (const { date, growing, drifting } of surveys) {
    const values = byDate.get(date) ?? { growing: [], drifting: [] };
    byDate.set(date, values);
    values.growing.push(growing);
    if (drifting !== null) values.drifting.push(drifting);
  }
  return [...byDate].map(([date, { growing, drifting }]) => ({
    date,
    day: dayNumber(date),
    growing: readingsOf(growing),
    drifting: drifting.length > 0 ? readingsOf(drifting) : null,
  }));
}

export function firstDayOfSeason(season: number, startMonth: number): number {
  return dayNumber(`${season}-${String(startMonth).padStart(2, '0')}-01`);
}

/** A survey on a storm's own date may have come before it or after, so it is joined to neither side. */
export function stretchesOf(history: StationHistory): Stretch[] {
  const storms = history.storms.map(dayNumber);
  const harvests = history.harvests.map(({ date, cut, collected }) => {
    return { day: dayNumber(date), cut, collected };
  });
  const stretches: Stretch[] = [];
  for (const survey of surveyDays(history.surveys)) {
    const open = stretches.at(-1);
    if (open && survey.day <= open.lastDay && !storms.includes(survey.day)) {
      open.days.push(survey);
      continue;
    }
    const season = seasonOf(survey.date, history.seasonStartMonth);
    const lastDay = Math.min(
      firstDayOfSeason(season + 1, history.seasonStartMonth) - 1,
      storms.find((day) => day >= survey.day) ?? Infinity,
    );
    const within = harvests.filter(({ day }) => day >= survey.day && day <= lastDay);
    stretches.push({ season, days: [survey], harvests: within, lastDay });
  }
  return stretches;
}

/** How many surveys follow another in their stretch. Only these say anything about growth. */
export function gapCount(stretches: Stretch[]): number {
  return sum(stretches.map(({ days }) => days.length - 1));
}

export function readingsIn(stretches: Stretch[], series: Series): Readings[] {
  return stretches.flatMap(({ days }) => days.flatMap((day) => day[series] ?? []));
}

/** The standard deviation among one day's replicates, pooled. Null where there are none. */
export function replicateScatter(readings: Readings[]): number | null {
  const spare = sum(readings.map(({ count }) => count - 1));
  return spare > 0 ? Math.sqrt(sum(readings.map(({ squares }) => squares)) / spare) : null;
}

/** The growing cover cut between a survey on day `from` and one on day `to`. */
export function cutBetween({ harvests }: Stretch, from: number, to: number): number {
  return sum(harvests.filter(({ day }) => day >= from && day < to).map(({ cut }) => cut));
}
