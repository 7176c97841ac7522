// An uncut bed's year, in a manager's terms.
import type { SeasonalGrowth } from '../../model/parameters.ts';
import { lossAt, YEAR_DAYS } from '../../model/season.ts';
import { quantile } from '../../model/statistics.ts';
import { dateOfDay, monthOf } from '../../records/dates.ts';
import { Belief } from '../filter/belief.ts';
import { rounded } from '../fit/draws.ts';
import type { DayOfYear, LakeYear } from '../types.ts';

const STEP_DAYS = 5;
/** The years after which a bed has forgotten where it started. */
const SETTLING_YEARS = 3;
/** A smaller swing, as a share of the peak, is no season. */
const LEAST_SWING = 0.25;
/** Plants appear, peak and die back on passing these shares of the swing. */
const MARKS = { appear: 0.1, peak: 0.98, dieBack: 0.85 };

/** The cover at each step of a year like the one before. */
function usualYear({ r, d, alpha, Q, loss }: SeasonalGrowth, stepDays: number): number[] {
  const bed = new Belief();
  bed.cover = Q / 4;
  const steps = YEAR_DAYS / stepDays;
  return Array.from({ length: (SETTLING_YEARS + 1) * steps }, (_, i) => {
    const { cover } = bed;
    bed.step(alpha * Q, r - d - alpha - lossAt(loss, (i + 0.5) * stepDays), r / Q, stepDays);
    return cover;
  }).slice(-steps);
}

function calendarDay(day: number): DayOfYear {
  // 1970 had 365 days.
  const date = dateOfDay((day + YEAR_DAYS) % YEAR_DAYS);
  return { month: monthOf(date), day: Number(date.slice(8)) };
}

function seasonOf(growth: SeasonalGrowth): LakeYear['season'] {
  if (!growth.loss?.some((rate) => rate !== growth.loss?.[0])) return null;
  const covers = usualYear(growth, 1);
  const [least, most] = [Math.min(...covers), Math.max(...covers)];
  if (most - least <= LEAST_SWING * most) return null;
  /** Going from the very top, the last day above this share of the swing. */
  const edge = (share: number, direction: number): DayOfYear => {
    let day = covers.indexOf(most);
    while (covers[(day + direction + YEAR_DAYS) % YEAR_DAYS] > least + share * (most - least))
      day += direction;
    return calendarDay(day);
  };
  return {
    appear: edge(MARKS.appear, -1),
    peak: edge(MARKS.peak, -1),
    dieBack: edge(MARKS.dieBack, 1),
  };
}

export function yearOf(
  growth: SeasonalGrowth,
  draws: SeasonalGrowth[],
): Omit<LakeYear, 'unsureMonths'> {
  const years = draws.map((draw) => usualYear(draw, STEP_DAYS));
  const cover = usualYear(growth, STEP_DAYS).map((median, i) => {
    const sorted = Float64Array.from([median, ...years.map((year) => year[i])]).sort();
    return {
      median,
      low: Math.min(median, quantile(sorted, 0.1)),
      high: Math.max(median, quantile(sorted, 0.9)),
    };
  });
  return { season: seasonOf(growth), cover: rounded(cover, 3) };
}
