import type { DayAdvice, LookupCell, Notice, RealQuantities } from '../../advice/index.ts';
import { dayNumber, type CalendarDate } from '../../records/dates.ts';
import type { Harvest } from '../../records/records.ts';
import type { Words } from '../catalogue.ts';
import { withCurrency } from '../formats.ts';
import { AMOUNTS } from '../words/advice-amounts.ts';
import { measured } from './records.ts';

/** The year is left out where it is that of the advice. */
function dayBeside({ format }: Words, day: CalendarDate, date: CalendarDate): string {
  return day.slice(0, 4) === date.slice(0, 4) ? format.dayAndMonth(day) : format.date(day);
}

/** The verdicts that name no work. */
function noOrder(words: Words, { verdict, allowance, date }: DayAdvice): string | null {
  const { verdicts } = words.advice;
  if (verdict === 'done' || verdict === 'surveyFirst') return verdicts[verdict];
  if (!allowance.closed) return null;
  const { until } = allowance.closed;
  return verdicts.closed(until && dayBeside(words, until, date));
}

function qualified(
  { advice: { verdicts } }: Words,
  { verdict, begun }: DayAdvice,
  work: string,
): string {
  if (verdict === 'optional') return verdicts.optional(work);
  return verdict === 'work' && begun > 0 ? verdicts.remainder(work) : work;
}

export function describeHeadline(words: Words, advised: DayAdvice): string {
  const { advice, areaM2, verdict, begun } = advised;
  const instead = noOrder(words, advised);
  if (instead) return words.advice.verdicts.sentence(instead);
  // "Clear everything" has a colon of its own, so after "Optional:" only its amounts are given.
  const isQualified = verdict === 'optional' || begun > 0;
  const kind = advice.kind === 'clear' && isQualified ? 'both' : advice.kind;
  return qualified(words, advised, words.advice.headline({ ...advice, kind }, areaM2));
}

/** For a table's cell. */
export function describeShort(words: Words, advised: DayAdvice): string {
  if (advised.done) return words.adviceScreen.doneShort(advised.done.date);
  const work = words.advice.short(advised.advice, advised.areaM2);
  return noOrder(words, advised) ?? qualified(words, advised, work);
}

function whySurvey(
  { advice: { verdicts } }: Words,
  { date, surveyDate, looseness }: DayAdvice,
): string {
  if (looseness === 'age') return verdicts.tooOld(dayNumber(date) - dayNumber(surveyDate ?? date));
  return looseness === 'storm' ? verdicts.stormSince : verdicts.tooLoose;
}

/** Every reason, the main one first. */
export function describeReasons(words: Words, advised: DayAdvice): string[] {
  const { advice, allowance, areaM2, done, model, verdict } = advised;
  const { binding, why, verdicts } = words.advice;
  if (done) return [describeDone(words, done)];
  if (verdict === 'surveyFirst') return [whySurvey(words, advised)];
  if (allowance.closed) {
    const reason = allowance.closed.reason.replace(/[.。]$/, '');
    return [`${reason && verdicts.sentence(reason)} ${verdicts.todayOnly}`.trim()];
  }
  const limits = advice.binding.map((limit) => {
    const bound = binding(limit, model, areaM2);
    return limit === 'seasonCap' ? `${bound} ${verdicts.todayOnly}` : bound;
  });
  return [...limits, ...advice.why.map((reason) => why(reason, areaM2))];
}

export function describeWhy(words: Words, advised: DayAdvice): string {
  return describeReasons(words, advised)[0];
}

export function describeComeBack(words: Words, { comeBack, date }: DayAdvice): string {
  return comeBack
    ? words.advice.verdicts.comeBack(comeBack.why, dayBeside(words, comeBack.date, date))
    : '';
}

/** The cover that the advice starts from, and where that comes from. */
export function describeBasis(words: Words, advised: DayAdvice): string {
  const { areaM2, cover, driftingMeasured, surveyDate, estimate, removed, date } = advised;
  if (surveyDate === null) return '';
  const { verdicts } = words.advice;
  const { area, span } = AMOUNTS[words.language];
  const isCarried = estimate.source === 'carried';
  const source = !isCarried && removed.u1 + removed.u2 > 0 ? 'harvested' : estimate.source;
  const amount = (share: number): string =>
    isCarried ? area(share, areaM2) : measured(words, share * areaM2);
  return verdicts.cover(
    verdicts.coverSource(source, dayBeside(words, surveyDate, date)),
    isCarried ? span([estimate.low, estimate.high], areaM2) : amount(cover.x1),
    driftingMeasured ? amount(cover.x2) : null,
  );
}

export function describeNotice(
  { advice: { verdicts }, lakeFit, format }: Words,
  notice: Notice,
): { text: string; button: string } {
  if (notice.code === 'fit')
    return { text: lakeFit.notice(notice.fit), button: lakeFit.noticeButton(notice.fit) };
  const { notices, noticeButtons } = verdicts;
  const button = noticeButtons[notice.code];
  if (notice.code === 'futureSurvey')
    return { text: notices.futureSurvey(format.date(notice.date)), button };
  return {
    text: notice.code === 'oldSurvey' ? notices.oldSurvey(notice.days) : notices[notice.code],
    button,
  };
}

/** Those of area, tonnes, hours and money that are known, each with its name. */
export function describeFigures(
  { adviceScreen: screen, format }: Words,
  { areaM2, tonnes, hours, money }: RealQuantities,
  currency: string,
): [name: string, amount: string][] {
  const rounded = (value: number): string => format.significant(value, 2);
  const amounts = {
    areaM2: areaM2 && `${format.significant(areaM2, 3)} m²`,
    tonnes: tonnes && `${rounded(tonnes)} t`,
    hours: hours && screen.inHours(rounded(hours)),
    money: money && withCurrency(rounded(money), currency),
  };
  return Object.entries(screen.figures).flatMap(([figure, name]) => {
    const amount = amounts[figure as keyof RealQuantities];
    return amount ? [[name, amount]] : [];
  });
}

/** A cell of a look-up table: "cut / collect", with * where the action changes abruptly nearby. */
export function describeLookup(
  { format }: Words,
  { kind, removal, abrupt }: LookupCell,
  areaM2: number,
): string {
  // No finer than a thousandth of the strip, so that dust reads as 0.
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(areaM2)));
  const amounts = [removal.u1, removal.u2].map((share) => format.number(share * areaM2, decimals));
  return (kind === 'nothing' ? '–' : amounts.join(' / ')) + (abrupt ? '*' : '');
}

function describeDone(words: Words, { date, cutM2, collectedM2 }: Harvest): string {
  return words.adviceScreen.done(date, measured(words, cutM2), measured(words, collectedM2));
}
