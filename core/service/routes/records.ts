// Logging harvests and storms; correcting and looking through records of every kind.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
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
import { asOpened, defined, reconciled } from '../lake/reconcile.ts';
import { stationById } from '../lake/station-model.ts';

export type LogEntry =
  | { kind: 'surveys'; row: Survey }
  | { kind: 'harvests'; row: Harvest; advised: Advised | null }
  | { kind: 'storms'; row: Storm };

export function checkCover(areaM2: number, ...amounts: (number | null)[]): void {
  for (const m2 of amounts) {
    if (m2 !== null && m2 > areaM2) throw new Refusal({ code: 'coverAboveStrip', m2, areaM2 });
  }
}

export const surveyShape = {
  stationId: field.id,
  date: field.date,
  areaM2: field.area,
  growingM2: field.amount,
  driftingM2: field.optionalAmount,
  observer: field.label,
  note: field.note,
  leftOutBecause: z.string().trim().min(1).max(MAX_NOTE_LENGTH).nullable().default(null),
  afterHarvest: z.boolean().optional(),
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
  correctSurvey: route(
    { id: field.id, ...surveyShape, was: asOpened },
    ({ lake }, { was, ...given }) =>
      lake.history.edit('correction', labelOf(lake, given), (writer) => {
        const survey = reconciled(existing(lake.tables.surveys.get(given.id)), defined(given), was);
        checkCover(survey.areaM2, survey.growingM2, survey.driftingM2);
        writer.put('surveys', survey);
      }),
  ),

  saveHarvest: route(
    { id: field.id.optional(), ...harvestShape, was: asOpened },
    ({ lake }, { id, was, ...given }) => {
      const saved = { id: id ?? randomUUID() };
      const edit = lake.history.edit(
        id ? 'correction' : 'harvest',
        labelOf(lake, given),
        (writer) => {
          const before = id ? existing(lake.tables.harvests.get(id)) : null;
          const harvest = before ? reconciled(before, given, was) : { ...saved, ...given };
          checkCover(harvest.areaM2, harvest.cutM2, harvest.collectedM2);
          // Advice given for one station says nothing about a harvest moved to another.
          const adviceId = before?.stationId === harvest.stationId ? before.adviceId : null;
          writer.put('harvests', { ...harvest, adviceId });
        },
      );
      return { ...edit, ...saved };
    },
  ),

  saveStorm: route(
    {
      id: field.id.optional(),
      stationId: field.id.nullable(),
      date: field.date,
      note: field.note,
      was: asOpened,
    },
    ({ lake }, { id, was, ...given }) => {
      const saved = { id: id ?? randomUUID() };
      const edit = lake.history.edit(
        id ? 'correction' : 'storm',
        labelOf(lake, given),
        (writer) => {
          const before = id ? existing(lake.tables.storms.get(id)) : null;
          writer.put('storms', before ? reconciled(before, given, was) : { ...saved, ...given });
        },
      );
      return { ...edit, ...saved };
    },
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
