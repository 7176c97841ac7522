// What a manager should know before trusting the advice. Each subject gives at most one warning.
import { type CheckName, dieBack } from '../calibration/index.ts';
import { dayNumber, monthOf } from '../records/dates.ts';
import { STUDY_SETTINGS } from '../model/parameters.ts';
import type { Warning, WarningContext } from './types.ts';

const OLD_SURVEY_DAYS = { low: 14, high: 30 };
/** Drifting plants up to this share of the strip are easily there without being noted. */
const EASILY_MISSED = 0.1;
/** If one of these fails, the fit itself is in doubt, not only its precision. */
const GRAVE_CHECKS: CheckName[] = ['data', 'converged', 'noise'];

const severity = (high: boolean): Warning['severity'] => (high ? 'high' : 'low');

/** All of these are mended by a new survey, so only the gravest is given. */
function aboutSurvey({ today, surveyDate, history }: WarningContext): Warning | null {
  if (surveyDate === null) return null;
  if (surveyDate > today) return { code: 'surveyInFuture', severity: 'high', surveyDate, today };
  const harvests = history.harvests.filter(
    ({ date, cut, collected }) => date >= surveyDate && date <= today && cut + collected > 0,
  );
  if (harvests.length > 0) {
    const removed = harvests.reduce((sum, { cut, collected }) => sum + cut + collected, 0);
    const { date } = harvests[harvests.length - 1];
    return { code: 'harvestSinceSurvey', severity: 'high', surveyDate, date, removed };
  }
  const storm = history.storms.findLast((date) => date > surveyDate && date <= today);
  if (storm) return { code: 'stormSinceSurvey', severity: 'high', surveyDate, date: storm };
  const days = dayNumber(today) - dayNumber(surveyDate);
  if (days <= OLD_SURVEY_DAYS.low) return null;
  return { code: 'oldSurvey', severity: severity(days > OLD_SURVEY_DAYS.high), surveyDate, days };
}

function aboutSeason({ today, history, fittedSurveys }: WarningContext): Warning | null {
  const intoSeason = (month: number): number => (month - history.seasonStartMonth + 12) % 12;
  // A survey just made says nothing of growth at this time of year until it has been fitted.
  const surveys = fittedSurveys ?? history.surveys;
  const months = [...new Set(surveys.map(({ date }) => monthOf(date)))];
  if (months.length === 0) return null;
  months.sort((a, b) => intoSeason(a) - intoSeason(b));
  const now = intoSeason(monthOf(today));
  const onset = dieBack(history);
  if (onset && (now - intoSeason(onset.month) || Number(today.slice(8)) - onset.day) >= 0) {
    return { code: 'dieBack', severity: 'high', ...onset };
  }
  const [firstMonth, lastMonth] = [months[0], months[months.length - 1]];
  const monthsOutside = Math.max(intoSeason(firstMonth) - now, now - intoSeason(lastMonth));
  if (monthsOutside <= 0) return null;
  const high = monthsOutside > 1;
  return { code: 'outsideSurveyedMonths', severity: severity(high), firstMonth, lastMonth };
}

function aboutDrifting(context: WarningContext): Warning | null {
  if (context.driftingMeasured) return null;
  const threshold = context.driftingThreshold;
  const least = Math.min(threshold?.collectFrom ?? 1, threshold?.cutChanges?.from ?? 1);
  return { code: 'driftingNotMeasured', severity: severity(least <= EASILY_MISSED), threshold };
}

function aboutParameters({ method, outOfDate }: WarningContext): Warning | null {
  if (method === 'default') return { code: 'defaultParameters', severity: 'high' };
  if (method === 'study' || method === 'published') {
    return { code: 'publishedParameters', severity: 'low', method, outOfDate };
  }
  return outOfDate ? { code: 'parametersOutOfDate', severity: 'low' } : null;
}

/** `told` are the checks whose finding another warning already gives. */
function aboutChecks({ checks }: WarningContext, told: CheckName[]): Warning | null {
  const failed = checks.filter(
    ({ name, status }) => status === 'warn' || (status === 'tooFewData' && name === 'data'),
  );
  const names = failed.map(({ name }) => name).filter((name) => !told.includes(name));
  if (names.length === 0) return null;
  const grave = (name: CheckName): boolean => GRAVE_CHECKS.includes(name);
  names.sort((a, b) => Number(grave(b)) - Number(grave(a)));
  return { code: 'failedChecks', severity: severity(grave(names[0])), names };
}

/** A manager who has set either cost has weighed work against nuisance, which is what counts. */
function aboutSettings({ settings }: WarningContext): Warning | null {
  if (settings.c0 !== STUDY_SETTINGS.c0 || settings.c1 !== STUDY_SETTINGS.c1) return null;
  const target = settings.target === STUDY_SETTINGS.target;
  return { code: 'demonstrationSettings', severity: 'low', target };
}

/** The high ones first; within each severity, in the order below. */
export function adviceWarnings(context: WarningContext): Warning[] {
  const season = aboutSeason(context);
  const told: CheckName[] = season?.code === 'dieBack' ? ['steps', 'dieBack'] : ['steps'];
  const warnings = [
    aboutSurvey(context),
    season,
    aboutDrifting(context),
    aboutParameters(context),
    aboutChecks(context, told),
    aboutSettings(context),
  ].filter((warning) => warning !== null);
  return (['high', 'low'] as const).flatMap((level) =>
    warnings.filter((warning) => warning.severity === level),
  );
}
