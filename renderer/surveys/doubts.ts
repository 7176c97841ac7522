// What is worth asking about once before surveys are saved.
import { isSurprisingJump } from '../../core/records/cover-units.ts';
import { dayNumber, type CalendarDate } from '../../core/records/dates.ts';
import { measured } from '../../core/present/describe/records.ts';
import { app } from '../app.svelte.ts';
import { call } from '../client.ts';
import type { Work } from '../work.svelte.ts';

interface NewSurvey {
  stationId: string;
  areaM2: number;
  growingM2: number;
}

/** `loaded` is the sheet for that date, which saves asking for it again. */
export async function doubtsAbout(
  date: CalendarDate,
  surveys: NewSurvey[],
  loaded: Work<'roundSheet'>,
): Promise<string[]> {
  const { words } = app;
  const sheet = (!loaded.running && loaded.value) || (await call('roundSheet', { date }));
  const doubts = date > app.today ? [words.round.future(date)] : [];
  for (const { stationId, areaM2, growingM2 } of surveys) {
    const { previous, sameDay } = sheet.find((row) => row.stationId === stationId) ?? {};
    const name = app.stationById(stationId)?.name ?? '';
    if (sameDay?.length) doubts.push(words.round.repeat(name));
    if (!previous) continue;
    const days = dayNumber(date) - dayNumber(previous.date);
    if (isSurprisingJump(previous.growingM2 / previous.areaM2, growingM2 / areaM2, days)) {
      doubts.push(
        words.round.jump(
          name,
          measured(words, previous.growingM2),
          previous.date,
          measured(words, growingM2),
        ),
      );
    }
  }
  return doubts;
}
