// The Advice screen's use cases. The headline comes first; the others fill in after it.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { advise, drawAgreement, priceRemoval } from '../../advice/index.ts';
import { tidy } from '../../records/cover-units.ts';
import { today } from '../../records/dates.ts';
import { plantModel, type Cover } from '../../model/parameters.ts';
import type { Observed } from '../../model/observed.ts';
import { SOLVER_VERSION, type Policy } from '../../solver/index.ts';
import type { GivenAdvice } from '../../store/given-advice.ts';
import { VERSION } from '../installation.ts';
import type { JobControl } from '../hosting/jobs.ts';
import { checkCover, harvestShape, labelOf } from './records.ts';
import { field, route } from './route.ts';
import type { Session } from '../hosting/session.ts';
import { someSettings } from './settings.ts';
import { latestObserved, stationAdvice, type StationAdvice } from '../lake/station-advice.ts';
import { activeSet, modelOf, stationById } from '../lake/station-model.ts';

const DRAWS_TRIED = 20;
const OUTLOOK = { paths: 2000, seed: 1 };
const STUDY_GRID = { kind: 'uniform', cells: 300, nodes: 100 } as const;

function typedObserved(areaM2: number, growingM2: number, driftingM2: number | null): Observed {
  checkCover(areaM2, growingM2, driftingM2);
  const cover = { x1: tidy(growingM2 / areaM2), x2: tidy((driftingM2 ?? 0) / areaM2) };
  return { areaM2, cover, driftingMeasured: driftingM2 !== null, surveyDate: null, replicates: 0 };
}

function asGiven(given: StationAdvice): GivenAdvice {
  const { stationId, date, areaM2, advice, cover, surveyDate, driftingMeasured } = given;
  const { model, parameterSetId, warnings, errorEstimate } = given;
  return {
    id: randomUUID(),
    stationId,
    date,
    areaM2,
    cutM2: tidy(advice.removal.u1 * areaM2),
    collectM2: tidy(advice.removal.u2 * areaM2),
    basis: {
      ...{ cover, surveyDate, driftingMeasured, model, parameterSetId, warnings, errorEstimate },
      solverVersion: SOLVER_VERSION,
      programVersion: VERSION,
    },
  };
}

/** A station's policy, and the cover of its latest survey. */
async function standing(
  { workspace: { lake, policies } }: Session,
  stationId: string,
  control: JobControl,
): Promise<{ policy: Policy; cover: Cover }> {
  const station = stationById(lake, stationId);
  const { cover } = latestObserved(lake, station);
  return { policy: await policies.get(modelOf(lake, station), control), cover };
}

const atStation = { stationId: field.id };

export const adviceRoutes = {
  advice: route(
    {
      ...atStation,
      date: field.date.optional(),
      typed: z.object({ growingM2: field.amount, driftingM2: field.optionalAmount }).optional(),
    },
    async ({ workspace }, { stationId, date, typed }, control) => {
      const station = stationById(workspace.lake, stationId);
      const observed = typed
        ? typedObserved(station.areaM2, typed.growingM2, typed.driftingM2)
        : latestObserved(workspace.lake, station, date);
      const result = await stationAdvice(
        workspace,
        station,
        { observed, date: date ?? today() },
        control,
      );
      const given = asGiven(result);
      // Held, so that a recorded harvest is stored with the very advice that was on screen.
      return {
        ...result,
        cutM2: given.cutM2,
        collectM2: given.collectM2,
        shownId: workspace.shown.put(given),
      };
    },
  ),

  policyMap: route(atStation, async (session, { stationId }, control) =>
    session.compute.run('map', await standing(session, stationId, control), control),
  ),

  alternatives: route(atStation, async (session, { stationId }, control) =>
    session.compute.run('alternatives', await standing(session, stationId, control), control),
  ),

  surveySensitivity: route(atStation, async (session, { stationId }, control) =>
    session.compute.run('surveySensitivity', await standing(session, stationId, control), control),
  ),

  priceHarvest: route(
    { ...atStation, u1: field.amount, u2: field.amount },
    async (session, input, control) => {
      const { policy, cover } = await standing(session, input.stationId, control);
      return priceRemoval(policy, cover, { u1: input.u1, u2: input.u2 });
    },
  ),

  /** Null where the active parameters have no draws. */
  drawAgreement: route(atStation, async (session, { stationId }, control) => {
    const { lake, compute } = session;
    const draws =
      activeSet(lake, stationById(lake, stationId))?.calibration?.draws.slice(0, DRAWS_TRIED) ?? [];
    const { signal } = control;
    const { policy, cover } = await standing(session, stationId, {
      signal,
      onProgress: () => undefined,
    });
    const policies: Policy[] = [];
    for (const draw of draws) {
      const model = plantModel(draw, policy.model);
      policies.push(await compute.run('solve', { model }, { signal, background: true }));
      control.onProgress(policies.length / draws.length);
    }
    return { agreement: drawAgreement(advise(policy, cover), policies) };
  }),

  outlook: route(
    { ...atStation, storms: z.enum(['ordinary', 'worstCase']) },
    async (session, input, control) => {
      const options = { ...OUTLOOK, storms: input.storms };
      return session.compute.run(
        'outlook',
        { ...(await standing(session, input.stationId, control)), options },
        control,
      );
    },
  ),

  whatIf: route(
    { ...atStation, settings: someSettings },
    async ({ workspace, compute }, input, control) => {
      const station = stationById(workspace.lake, input.stationId);
      const current = modelOf(workspace.lake, station);
      const model = plantModel(current, { ...current, ...input.settings });
      const policy = await workspace.policies.get(model, { ...control, passing: true });
      const advice = advise(policy, latestObserved(workspace.lake, station).cover);
      return { advice, ...(await compute.run('map', { policy }, control)) };
    },
  ),

  adviceDetails: route(atStation, async (session, { stationId }, control) =>
    session.compute.run('details', await standing(session, stationId, control), control),
  ),

  /** The study's own grid, for comparison. Never a source of advice. */
  studyGrid: route(atStation, async ({ lake, compute }, { stationId }, control) => {
    const station = stationById(lake, stationId);
    const { cover } = latestObserved(lake, station);
    const policy = await compute.run(
      'solve',
      { model: modelOf(lake, station), scheme: STUDY_GRID },
      control,
    );
    return { advice: advise(policy, cover), ...(await compute.run('map', { policy }, control)) };
  }),

  recordHarvest: route(
    { shownId: field.id, ...harvestShape },
    ({ workspace: { lake, shown } }, { shownId, ...harvest }) =>
      lake.history.edit('harvest', labelOf(lake, harvest), (writer) => {
        const advice = shown.get(shownId);
        checkCover(harvest.areaM2, harvest.cutM2, harvest.collectedM2);
        writer.put('advice', advice);
        writer.put('harvests', {
          id: randomUUID(),
          ...harvest,
          stationId: advice.stationId,
          adviceId: advice.id,
        });
      }),
  ),
};
