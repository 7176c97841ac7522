// A survey round: its sheet, its draft, what to ask before saving, and the save.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ENTRY_UNITS } from '../../records/cover-units.ts';
import { today, type CalendarDate } from '../../records/dates.ts';
import {
  dateDoubt,
  harvestDoubts,
  isLikelyAfterHarvest,
  surveyDoubts,
  type Doubt,
} from '../../records/doubts.ts';
import type { Lake } from '../../store/lake.ts';
import { activeStations } from '../lake/station-model.ts';
import { surroundings } from '../lake/surroundings.ts';
import { checkCover, harvestShape, labelOf, surveyShape } from './records.ts';
import { field, route } from './route.ts';

const ROUND_MEMO = 'round';

/** A round exactly as it was being typed, mistakes included. */
const roundDraft = z.object({
  date: z.string(),
  unit: z.enum(ENTRY_UNITS),
  observer: z.string(),
  squares: z.string(),
  afterHarvest: z.boolean().optional(),
  rows: z.record(
    z.string(),
    z.object({ growing: z.string(), drifting: z.string(), note: z.string() }),
  ),
});

export type RoundDraft = z.infer<typeof roundDraft>;

/** A day that the lake already has a round on is never far from the others. */
function doubtAboutDate(lake: Lake, date: CalendarDate): Doubt | null {
  const doubt = dateDoubt(date, today(), lake.lastEnteredSurvey()?.date ?? null);
  const hasRound = (): boolean =>
    lake.stations().some(({ id }) => lake.lastSurveys(id, 1, date).at(-1)?.date === date);
  return doubt?.code === 'farDate' && hasRound() ? null : doubt;
}

const corrected = { id: field.id.optional() };
const advised = z.object({ cutM2: field.amount, collectM2: field.amount }).optional();

export const roundRoutes = {
  /** For each station: its last survey before `date`, and the records that it has on that date. */
  roundSheet: route({ date: field.date }, ({ lake }, { date }) =>
    activeStations(lake).map(({ id: stationId }) => {
      const { previous, sameDay, harvestsThatDay } = surroundings(lake, { stationId, date });
      return { stationId, previous, sameDay, harvests: harvestsThatDay };
    }),
  ),

  roundDraft: route({}, ({ lake }) =>
    roundDraft.nullable().catch(null).parse(lake.memo(ROUND_MEMO)),
  ),

  saveRoundDraft: route({ draft: roundDraft }, ({ lake }, { draft }) =>
    lake.setMemo(ROUND_MEMO, draft),
  ),

  /** What to ask before these are saved. A correction is asked about only for what it changes. */
  doubts: route(
    {
      surveys: z.array(z.object({ ...corrected, ...surveyShape })).default([]),
      harvests: z.array(z.object({ ...corrected, ...harvestShape, advised })).default([]),
      storms: z.array(z.object({ ...corrected, date: field.date })).default([]),
    },
    ({ lake }, { surveys, harvests, storms }): Doubt[] => {
      const { tables } = lake;
      const about = <Row extends { id?: string; date: CalendarDate }>(
        table: { get(id: string): object | null },
        rows: Row[],
        doubtsOf: (row: Row) => Doubt[],
      ): Doubt[] => {
        const all = (row: Row): Doubt[] => [
          ...[doubtAboutDate(lake, row.date) ?? []].flat(),
          ...doubtsOf(row),
        ];
        return rows.flatMap((row) => {
          const stored = row.id === undefined ? null : table.get(row.id);
          const settled = (stored ? all(stored as Row) : []).map((doubt) => JSON.stringify(doubt));
          return all(row).filter((doubt) => !settled.includes(JSON.stringify(doubt)));
        });
      };
      const doubts = [
        ...about(tables.surveys, surveys, (row) => surveyDoubts(row, surroundings(lake, row))),
        ...about(tables.harvests, harvests, (row) => harvestDoubts(row, surroundings(lake, row))),
        ...about(tables.storms, storms, () => []),
      ];
      return [...new Map(doubts.map((doubt) => [JSON.stringify(doubt), doubt])).values()];
    },
  ),

  /** `draft` is what remains of the round. It is stored with the surveys, so a crash never doubles them. */
  addSurveys: route(
    { surveys: z.array(z.object(surveyShape)).min(1), draft: roundDraft.optional() },
    ({ lake }, { surveys, draft }) => {
      const label = surveys.length === 1 ? labelOf(lake, surveys[0]) : surveys[0].date;
      const ids = surveys.map(() => randomUUID());
      const edit = lake.history.edit('surveys', label, (writer) => {
        surveys.forEach((survey, index) => {
          const around = surroundings(lake, survey);
          checkCover(survey.areaM2, survey.growingM2, survey.driftingM2);
          const afterHarvest = survey.afterHarvest ?? isLikelyAfterHarvest(survey, around);
          writer.put('surveys', { id: ids[index], ...survey, afterHarvest });
        });
        if (draft) lake.setMemo(ROUND_MEMO, draft);
      });
      return { ...edit, ids };
    },
  ),
};
