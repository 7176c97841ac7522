import type { LakeYear, PastForecast, Skill } from '../../calibration/index.ts';
import type { Words } from '../catalogue.ts';

const MONTHS = 12;
/** Smaller misses need a decimal place to be told apart. */
const SMALL_MISS = 0.1;

export type Verdict = Pick<Skill, 'verdict' | 'error' | 'lastSurveyError'>;

/** `skill` is over all the forecasts, of which only the latest may be listed. */
export interface TrackRecord {
  skill: Skill | null;
  forecasts: (PastForecast & { stationId: string })[];
}

export function describeYear({ lakeFit: words }: Words, { season }: LakeYear): string {
  if (!season) return words.noSeason;
  const { appear, peak, dieBack } = season;
  return words.year(words.day(appear), words.partOfMonth(peak), words.day(dieBack));
}

/** Empty where every month was surveyed, or none. */
export function describeUnsure(words: Words, { unsureMonths }: LakeYear): string {
  const after = (month: number): number => (month % MONTHS) + 1;
  const firsts = unsureMonths.filter((month) => !unsureMonths.some((m) => after(m) === month));
  const runs = firsts.map((first) => {
    let last = first;
    while (unsureMonths.includes(after(last))) last = after(last);
    const [from, to] = [first, last].map(words.format.month);
    return first === last ? from : words.common.range(from, to);
  });
  return runs.length > 0 ? words.lakeFit.unsure(words.format.list(runs)) : '';
}

/** Where seasons are counted from a month in which the plants stand: one from their off-season. */
export function betterSeasonStart({ season }: LakeYear, startMonth: number): number | null {
  if (!season) return null;
  const sinceAppearing = (month: number): number => (month - season.appear.month + MONTHS) % MONTHS;
  const [start, dieBack] = [startMonth, season.dieBack.month].map(sinceAppearing);
  if (start === 0 || start > dieBack) return null;
  const monthsBefore = Math.floor((MONTHS - dieBack) / 3);
  return ((season.appear.month - 1 - monthsBefore + MONTHS) % MONTHS) + 1;
}

/** The one line on how far to trust a fit. */
export function describeVerdict({ lakeFit: words, format }: Words, tested: Verdict | null): string {
  if (!tested) return words.untested;
  const { verdict, error, lastSurveyError } = tested;
  const decimals = Math.min(error, lastSurveyError) < SMALL_MISS ? 1 : 0;
  const [miss, simple] = [error, lastSurveyError].map((share) => format.percent(share, decimals));
  return words.verdicts[verdict](miss, simple);
}

export function describeTrack({ lakeFit: words, format }: Words, { skill }: TrackRecord): string {
  return skill ? words.trackHint(skill.forecasts, format.percent(skill.inside)) : '';
}
