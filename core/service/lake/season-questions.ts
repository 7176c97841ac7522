// The three questions that a new lake is asked. Null is "don't know".
import { z } from 'zod';
import { dayOfYear, YEAR_DAYS } from '../../model/season.ts';
import { calendarDate } from '../../records/dates.ts';
import { Refusal } from '../../records/refusal.ts';
import type { MonthAndDay, SeasonAnswers } from '../../records/season-answers.ts';

const SHORTEST_SEASON_DAYS = 20;
const LEAP_YEAR = 2000;

const monthAndDay = z
  .object({ month: z.number().int(), day: z.number().int() })
  .nullable()
  .default(null);

export const answerFields = {
  appear: monthAndDay,
  dieBack: monthAndDay,
  dying: z.enum(['float', 'sink']).nullable().default(null),
};

function dayOf({ month, day }: MonthAndDay): number {
  const date = calendarDate(LEAP_YEAR, month, day);
  if (date) return dayOfYear(date);
  const text = [month, day].map((part) => String(part).padStart(2, '0')).join('-');
  throw new Refusal({ code: 'notADayOfYear', text });
}

/** A season may span New Year, so the two dates may come in either order. */
export function checkAnswers(answers: SeasonAnswers): SeasonAnswers {
  const [appear, dieBack] = [answers.appear, answers.dieBack].map((day) => day && dayOf(day));
  if (appear === null || dieBack === null) return answers;
  const apart = Math.abs(dieBack - appear);
  if (Math.min(apart, YEAR_DAYS - apart) >= SHORTEST_SEASON_DAYS) return answers;
  throw new Refusal({ code: 'seasonTooShort', days: SHORTEST_SEASON_DAYS });
}
