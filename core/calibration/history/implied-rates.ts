import { type CalendarDate, dayNumber, seasonOf } from '../../records/dates.ts';
import { RANGES } from '../../model/parameters.ts';
import { clamp, sum } from '../../model/statistics.ts';

/** One station's log, in any order. A storm over the whole lake is in every station's. */
export interface StationLog {
  surveyDates: CalendarDate[];
  harvestDates: CalendarDate[];
  stormDates: CalendarDate[];
}

/** `count` and `days` are summed over the `stations` that were watched. */
export interface ImpliedRate {
  /** Per day at one station, kept within the setting's range. */
  rate: number;
  count: number;
  days: number;
  stations: number;
}

export interface ImpliedRates {
  storms: ImpliedRate | null;
  visits: ImpliedRate | null;
}

/** A harvest this soon after a survey acts on it, and is no new chance to decide. */
const SAME_VISIT_DAYS = 3;
const MIN_RETURN_VISITS = 3;
const MIN_STORM_WATCH_DAYS = 60;

interface Watch {
  days: number;
  visits: number;
  storms: number;
}

/** A station is watched from its first visit of a season to its last. */
function watchOf(log: StationLog, seasonStartMonth: number): Watch {
  const surveyDays = log.surveyDates.map(dayNumber);
  const followsSurvey = (day: number): boolean =>
    surveyDays.some((survey) => day >= survey && day - survey <= SAME_VISIT_DAYS);
  const ownVisits = log.harvestDates.filter((date) => !followsSurvey(dayNumber(date)));
  const visits = [...new Set([...log.surveyDates, ...ownVisits])].sort();
  const storms = [...new Set(log.stormDates)];
  const watch = { days: 0, visits: 0, storms: 0 };
  for (let i = 1; i < visits.length; i++) {
    const [from, to] = [visits[i - 1], visits[i]];
    if (seasonOf(from, seasonStartMonth) !== seasonOf(to, seasonStartMonth)) continue;
    watch.days += dayNumber(to) - dayNumber(from);
    watch.visits += 1;
    watch.storms += storms.filter((date) => date > from && date <= to).length;
  }
  return watch;
}

/** The storm rate and the visit rate that a lake's log implies. Each is null with too little data. */
export function impliedRates(logs: StationLog[], seasonStartMonth: number): ImpliedRates {
  const watches = logs.map((log) => watchOf(log, seasonStartMonth)).filter(({ days }) => days > 0);
  const days = sum(watches.map((watch) => watch.days));
  const rateOf = (event: 'storms' | 'visits', setting: 'lambdaN' | 'lambdaZ'): ImpliedRate => {
    const count = sum(watches.map((watch) => watch[event]));
    return { rate: clamp(count / days, ...RANGES[setting]), count, days, stations: watches.length };
  };
  // A log with no storm in it is more likely unkept than a sign that storms never come.
  const stormsKnown =
    watches.some((watch) => watch.storms > 0) &&
    watches.some((watch) => watch.days >= MIN_STORM_WATCH_DAYS);
  const visitsKnown = watches.some((watch) => watch.visits >= MIN_RETURN_VISITS);
  return {
    storms: stormsKnown ? rateOf('storms', 'lambdaN') : null,
    visits: visitsKnown ? rateOf('visits', 'lambdaZ') : null,
  };
}
