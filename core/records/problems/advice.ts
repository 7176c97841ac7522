import type { CalendarDate } from '../dates.ts';

export type AdviceProblem = { code: 'noSurvey'; station: string; until: CalendarDate | null };
