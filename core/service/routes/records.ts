// Entering, correcting and looking through surveys, harvests and storms.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ENTRY_UNITS } from '../../records/cover-units.ts';
import { dateOfDay, dayNumber } from '../../records/dates.ts';
import {
  MAX_NOTE_LENGTH,
  type Advised,
  type Harvest,
  type Storm,
  type Survey,
} from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Lake } from '../../store/lake.ts';
import { LOG_SORTS, LOG_TABLES, type LogTable } from '../../store/log.ts';
import { field, route } from './route.ts';
import { activeStations, stationById } from '../lake/station-model.ts';

export type LogEntry =
  | { kind: 'surveys'; row: Survey }
  | { kind: 'harvests'; row: Harvest; advised: Advised | null }
  | { kind: 'storms'; row: Storm };

const ROUND_MEMO = 'round';

export function checkCover(areaM2: number, ...amounts: (number | null)[]): void {
  for (const m2 of amounts) {
    if (m2 !== null && m2 > areaM2) throw new Refusal({ code: 'coverAboveStrip', m2, areaM2 });
  }
}

const surveyShape = {
  stationId: field.id,
  date: field.date,
  areaM2: field.area,
  growingM2: field.amount,
  driftingM2: field.optionalAmount,
  observer: field.label,
  note: field.note,
  leftOutBecause: z.string().trim().min(1).max(MAX_NOTE_LENGTH).nullable().default(null),
  afterHarvest: z.boolean().default(false),
};

export const harvestShape = {
  stationId: field.id,
  date: field.date,
  areaM2: field.area,
  cutM2: field.amount,
  collectedM2: field.amount,
  method: field.label,
  crewHours: field.optionalAmount,
  wetWeightKg: field.optionalAmount,
  cost: field.optionalAmount,
  disposalSite: field.label,
  note: field.note,
};

/** A round exactly as it was being typed, mistakes included. */
const roundDraft = z.object({
  date: z.string(),
  unit: z.enum(ENTRY_UNITS),
  observer: z.string(),
  squares: z.string(),
  rows: z.record(
    z.string(),
    z.object({ growing: z.string(), drifting: z.string(), note: z.string() }),
  ),
});

export type RoundDraft = z.infer<typeof roundDraft>;

function existing<Row>(row: Row | null): Row {
  if (row === null) throw new Refusal({ code: 'rowGone' });
  return row;
}

/** The station's name and the date: how an edit is told apart in the list of recent changes. */
export function labelOf(lake: Lake, row: { stationId: string | null; date: string }): string {
  return row.stationId === null
    ? row.date
    : `${stationById(lake, row.stationId).name}, ${row.date}`;
}

export function advisedFor(lake: Lake, { adviceId }: Harvest): Advised | null {
  const advice = adviceId === null ? null : lake.tables.advice.get(adviceId);
  return advice && { cutM2: advice.cutM2, collectM2: advice.collectM2 };
}

function logEntry(lake: Lake, kind: LogTable, id: string): LogEntry {
  if (kind === 'surveys') return { kind, row: existing(lake.tables.surveys.get(id)) };
  if (kind === 'storms') return { kind, row: existing(lake.tables.storms.get(id)) };
  const row = existing(lake.tables.harvests.get(id));
  return { kind, row, advised: advisedFor(lake, row) };
}

export const recordRoutes = {
  /** For each station: its last survey before `date`, and any that it has on that date. */
  roundSheet: route({ date: field.date }, ({ lake }, { date }) =>
    activeStations(lake).map(({ id }) => ({
      stationId: id,
      previous: lake.lastSurveys(id, 1, dateOfDay(dayNumber(date) - 1)).at(-1) ?? null,
      sameDay: lake.lastSurveys(id, 1, date).filter((survey) => survey.date === date),
    })),
  ),

  roundDraft: route({}, ({ lake }) =>
    roundDraft.nullable().catch(null).parse(lake.memo(ROUND_MEMO)),
  ),

  saveRoundDraft: route({ draft: roundDraft }, ({ lake }, { draft }) =>
    lake.setMemo(ROUND_MEMO, draft),
  ),

  /** `draft` is what remains of the round. It is stored with the surveys, so a crash never doubles them. */
  addSurveys: route(
    { surveys: z.array(z.object(surveyShape)).min(1), draft: roundDraft.optional() },
    ({ lake }, { surveys, draft }) => {
      const label = surveys.length === 1 ? labelOf(lake, surveys[0]) : surveys[0].date;
      return lake.history.edit('surveys', label, (writer) => {
        for (const survey of surveys) {
          stationById(lake, survey.stationId);
          checkCover(survey.areaM2, survey.growingM2, survey.driftingM2);
          writer.put('surveys', { id: randomUUID(), ...survey });
        }
        if (draft) lake.setMemo(ROUND_MEMO, draft);
      });
    },
  ),

  correctSurvey: route({ id: field.id, ...surveyShape }, ({ lake }, survey) =>
    lake.history.edit('correction', labelOf(lake, survey), (writer) => {
      existing(lake.tables.surveys.get(survey.id));
      checkCover(survey.areaM2, survey.growingM2, survey.driftingM2);
      writer.put('surveys', survey);
    }),
  ),

  saveHarvest: route({ id: field.id.optional(), ...harvestShape }, ({ lake }, { id, ...harvest }) =>
    lake.history.edit(id ? 'correction' : 'harvest', labelOf(lake, harvest), (writer) => {
      const before = id ? existing(lake.tables.harvests.get(id)) : null;
      checkCover(harvest.areaM2, harvest.cutM2, harvest.collectedM2);
      // Advice given for one station says nothing about a harvest moved to another.
      const adviceId = before?.stationId === harvest.stationId ? before.adviceId : null;
      writer.put('harvests', { id: id ?? randomUUID(), ...harvest, adviceId });
    }),
  ),

  saveStorm: route(
    { id: field.id.optional(), stationId: field.id.nullable(), date: field.date, note: field.note },
    ({ lake }, { id, ...storm }) =>
      lake.history.edit(id ? 'correction' : 'storm', labelOf(lake, storm), (writer) => {
        if (id) existing(lake.tables.storms.get(id));
        writer.put('storms', { id: id ?? randomUUID(), ...storm });
      }),
  ),

  deleteRecord: route({ kind: z.enum(LOG_TABLES), id: field.id }, ({ lake }, { kind, id }) =>
    lake.history.edit('deletion', labelOf(lake, logEntry(lake, kind, id).row), (writer) =>
      writer.remove(kind, id),
    ),
  ),

  log: route(
    {
      table: z.enum(LOG_TABLES).nullable().default(null),
      stationId: field.id.nullable().default(null),
      from: field.date.nullable().default(null),
      to: field.date.nullable().default(null),
      text: z.string().trim().default(''),
      sort: z.enum(LOG_SORTS).default('date'),
      descending: z.boolean().default(true),
      offset: z.number().int().nonnegative().default(0),
      limit: z.number().int().positive().max(1000).default(50),
    },
    ({ lake }, query) => {
      const { total, page } = lake.log(query);
      return { total, entries: page.map(({ kind, id }) => logEntry(lake, kind, id)) };
    },
  ),
};
