import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { importChoicesSchema } from '../../exchange/choices-schema.ts';
import { today } from '../../records/dates.ts';
import type { ImportChoices } from '../../records/import/choices.ts';
import type { Reading, SurveyFromFile } from '../../records/import/reading.ts';
import { Refusal } from '../../records/refusal.ts';
import { stationKey } from '../../records/text.ts';
import type { Writer } from '../../store/history.ts';
import type { Lake } from '../../store/lake.ts';
import { planImport, type ImportPlan } from '../lake/import-plan.ts';
import { field, route } from './route.ts';
import { newStation } from './stations.ts';

const LAYOUTS_MEMO = 'import layouts';
const SHOWN_ADDITIONS = 8;
const SHOWN_CONFLICTS = 200;

/** Keep the stored survey, replace it with the file's, or keep both as replicates. */
export const RESOLUTIONS = ['keep', 'replace', 'add'] as const;
export type Resolution = (typeof RESOLUTIONS)[number];

function rememberedLayouts(lake: Lake): Record<string, ImportChoices> {
  return z.record(z.string(), importChoicesSchema).catch({}).parse(lake.memo(LAYOUTS_MEMO));
}

/** The first thing that stands between a reading and the lake. */
function obstacleIn({ questions, rowProblems, choices }: Reading): Refusal | null {
  const problem = questions.at(0) ?? (choices.skipProblemRows ? undefined : rowProblems.at(0));
  return problem ? new Refusal(problem) : null;
}

function writePlan(
  lake: Lake,
  writer: Writer,
  plan: ImportPlan,
  resolve: (index: number) => Resolution | undefined,
): { added: number; alreadyPresent: number; replaced: number; kept: number } {
  const unsettled = plan.conflicts.filter(({ index }) => !resolve(index));
  if (unsettled.length > 0) {
    const { station, date } = unsettled[0].incoming;
    throw new Refusal({ code: 'conflictsUnsettled', count: unsettled.length, station, date });
  }
  for (const { station, areaM2 } of plan.newStations.values()) {
    writer.put('stations', newStation(station, areaM2));
  }
  const ids = new Map(lake.stations().map(({ name, id }) => [stationKey(name), id]));
  const outcome = { added: 0, alreadyPresent: plan.alreadyPresent, replaced: 0, kept: 0 };
  const add = ({
    station,
    date,
    areaM2,
    growingM2,
    driftingM2,
    observer,
    note,
  }: SurveyFromFile): void => {
    const stationId = ids.get(stationKey(station)) ?? '';
    const counts = { areaM2, growingM2, driftingM2 };
    writer.put('surveys', {
      id: randomUUID(),
      stationId,
      date,
      ...counts,
      observer,
      note,
      leftOutBecause: null,
      afterHarvest: false,
    });
    outcome.added++;
  };
  plan.additions.forEach(add);
  for (const { index, incoming, stored } of plan.conflicts) {
    const resolution = resolve(index);
    if (resolution === 'add') add(incoming);
    else if (resolution === 'keep') outcome.kept++;
    else {
      const { areaM2, growingM2 } = incoming;
      // What the file is silent on stays as it was.
      const driftingM2 =
        incoming.driftingM2 ?? (areaM2 === stored.areaM2 ? stored.driftingM2 : null);
      const words = {
        observer: incoming.observer || stored.observer,
        note: incoming.note || stored.note,
      };
      writer.put('surveys', { ...stored, areaM2, growingM2, driftingM2, ...words });
      outcome.replaced++;
    }
  }
  return outcome;
}

export const importRoutes = {
  previewImport: route(
    { fileId: field.id, fileName: z.string(), choices: importChoicesSchema },
    async ({ workspace, files, compute }, { fileId, fileName, choices }, control) => {
      const { lake, readings } = workspace;
      const stationAreas = Object.fromEntries(
        lake.stations().map((s) => [stationKey(s.name), s.areaM2]),
      );
      const options = { choices, remembered: rememberedLayouts(lake), stationAreas };
      const reading = await compute.run('readFile', { bytes: files.get(fileId), options }, control);
      const { surveys, ...understood } = reading;
      const plan = planImport(lake, surveys);
      const now = today();
      return {
        ...understood,
        readingId: readings.put({ reading, fileName }),
        isReady: obstacleIn(reading) === null,
        toAdd: plan.additions.length,
        firstAdditions: plan.additions.slice(0, SHOWN_ADDITIONS),
        inFuture: plan.additions.filter(({ date }) => date > now).length,
        alreadyPresent: plan.alreadyPresent,
        newStations: [...plan.newStations.values()].map(({ station }) => station),
        conflictCount: plan.conflicts.length,
        conflicts: plan.conflicts.slice(0, SHOWN_CONFLICTS),
      };
    },
  ),

  commitImport: route(
    {
      readingId: field.id,
      resolutions: z.record(z.string(), z.enum(RESOLUTIONS)).default({}),
      otherwise: z.enum(RESOLUTIONS).optional(),
    },
    async ({ workspace: { lake, readings } }, { readingId, resolutions, otherwise }) => {
      const { reading, fileName } = readings.get(readingId);
      const obstacle = obstacleIn(reading);
      if (obstacle) throw obstacle;
      if (!lake.db.memory && lake.stations().length > 0) await lake.backUp('import');
      const { editId, result } = lake.history.edit('import', fileName, (writer) => {
        if (Object.keys(reading.toRemember).length > 0) {
          lake.setMemo(LAYOUTS_MEMO, {
            ...rememberedLayouts(lake),
            [reading.layoutKey]: reading.toRemember,
          });
        }
        // Planned again under the write lock: the lake may have changed since the preview.
        const plan = planImport(lake, reading.surveys);
        return writePlan(lake, writer, plan, (index) => resolutions[index] ?? otherwise);
      });
      return { editId, ...result };
    },
  ),
};
