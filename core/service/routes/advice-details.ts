// What explains a day's advice. The screen asks for these after the answer, which never waits for them.
import { z } from 'zod';
import { advise, priceRemoval, type Visit } from '../../advice/index.ts';
import { plantModel, type Cover } from '../../model/parameters.ts';
import { dayOfYear } from '../../model/season.ts';
import { today } from '../../records/dates.ts';
import { policyOn, type Policy } from '../../solver/index.ts';
import type { JobControl } from '../hosting/jobs.ts';
import type { Session } from '../hosting/session.ts';
import { stationPicture } from '../lake/station-advice.ts';
import { stationDecision, type Asked, type StationDecision } from '../lake/station-decision.ts';
import { growthOf, stationById } from '../lake/station-model.ts';
import { harvestCalendarOf, type PolicyOptions } from '../lake/station-policy.ts';
import { settingsOf } from '../lake/station-settings.ts';
import { field, route } from './route.ts';
import { someSettings } from './settings.ts';

const DRAWS_TRIED = 20;
const OUTLOOK = { paths: 2000, seed: 1 };
const STUDY_GRID = { kind: 'uniform', cells: 300, nodes: 100 } as const;

const onDay = { stationId: field.id, date: field.date.default(() => today()) };
type OnDay = Asked & { stationId: string };

function decided(
  { workspace }: Session,
  input: OnDay,
  options: PolicyOptions,
): Promise<StationDecision> {
  return stationDecision(workspace, stationById(workspace.lake, input.stationId), input, options);
}

async function atCover(
  session: Session,
  input: OnDay,
  control: JobControl,
): Promise<{ policy: Visit; cover: Cover }> {
  const { visit, decision } = await decided(session, input, control);
  return { policy: visit, cover: decision.cover };
}

/** Maps are for any cover, so they leave out what binds today's work only. */
function unbound({ year, evidence }: StationDecision): { policy: Policy } {
  return { policy: policyOn(year, dayOfYear(evidence.date)) };
}

export const adviceDetailRoutes = {
  seasonPicture: route(onDay, ({ workspace }, { stationId, date }, control) =>
    stationPicture(workspace, stationById(workspace.lake, stationId), { date }, control),
  ),

  harvestCalendar: route({ stationId: field.id }, (session, { stationId }, control) => {
    const station = stationById(session.lake, stationId);
    return harvestCalendarOf(session, station, settingsOf(session.lake, station), control);
  }),

  policyMap: route(onDay, async (session, input, control) =>
    session.compute.run('map', unbound(await decided(session, input, control)), control),
  ),

  alternatives: route(onDay, async (session, input, control) =>
    session.compute.run('alternatives', await atCover(session, input, control), control),
  ),

  surveySensitivity: route(onDay, async (session, input, control) =>
    session.compute.run('surveySensitivity', await atCover(session, input, control), control),
  ),

  priceHarvest: route(
    { ...onDay, u1: field.amount, u2: field.amount },
    async (session, input, control) => {
      const { policy, cover } = await atCover(session, input, control);
      return priceRemoval(policy, cover, { u1: input.u1, u2: input.u2 });
    },
  ),

  /** Null where the active parameters have no draws. */
  drawAgreement: route(onDay, async (session, input, control) => {
    const { lake, compute } = session;
    const draws = growthOf(lake, stationById(lake, input.stationId)).draws.slice(0, DRAWS_TRIED);
    const { year, visit, decision } = await decided(session, input, { signal: control.signal });
    const task = { year, visit, advice: decision.advice, draws };
    return { agreement: await compute.run('drawAgreement', task, control) };
  }),

  outlook: route(
    { ...onDay, storms: z.enum(['ordinary', 'worstCase']) },
    async (session, input, control) => {
      const { year, visit, decision } = await decided(session, input, control);
      const options = { ...OUTLOOK, storms: input.storms };
      return session.compute.run(
        'outlook',
        { year, policy: visit, cover: decision.cover, options },
        control,
      );
    },
  ),

  whatIf: route({ ...onDay, settings: someSettings }, async (session, input, control) => {
    // A slider cannot wait for a whole year. With nothing changed, the station's own is at hand.
    const isChanged = Object.keys(input.settings).length > 0;
    const span = isChanged ? { from: dayOfYear(input.date), days: 0 } : undefined;
    const asked = { ...input, tried: input.settings };
    const trial = await decided(session, asked, { ...control, passing: true, span });
    const { advice } = trial.decision;
    return { advice, ...(await session.compute.run('map', unbound(trial), control)) };
  }),

  adviceDetails: route(onDay, async (session, input, control) =>
    session.compute.run('details', await atCover(session, input, control), control),
  ),

  /** The study's own grid and equation, which has no season, for comparison. Never a source of advice. */
  studyGrid: route(onDay, async (session, input, control) => {
    const { year, decision } = await decided(session, input, { signal: control.signal });
    const { r, d, alpha, Q } = year.model;
    const model = plantModel({ r, d, alpha, Q }, year.model);
    const policy = await session.compute.run('solve', { model, scheme: STUDY_GRID }, control);
    const advice = advise(policy, decision.cover);
    return { advice, ...(await session.compute.run('map', { policy }, control)) };
  }),
};
