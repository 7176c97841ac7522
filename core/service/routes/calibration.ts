// Refitting a station. A proposal changes nothing until it is adopted.
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { advise, type Advice } from '../../advice/index.ts';
import {
  plainGrowth,
  plainRanges,
  type Calibration,
  type CalibrationOptions,
  type PlainGrowth,
  type PlainRanges,
} from '../../calibration/index.ts';
import { seasonOf } from '../../records/dates.ts';
import {
  checkParameters,
  DEFAULT_GROWTH,
  plantModel,
  type Growth,
} from '../../model/parameters.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { ParameterSet } from '../../store/parameter-set.ts';
import type { JobControl } from '../hosting/jobs.ts';
import { nullIfUnconverged } from '../lake/policies.ts';
import { field, route } from './route.ts';
import type { Workspace, Session } from '../hosting/session.ts';
import { observedIn } from '../lake/station-advice.ts';
import {
  activeSet,
  activeStations,
  fittedPart,
  historyOf,
  isOutOfDate,
  stationById,
} from '../lake/station-model.ts';
import { settingsOf } from '../lake/station-settings.ts';

/** Growth parameters as the screens show them: the draws stay behind. */
export interface ShownGrowth {
  growth: Growth;
  plain: PlainGrowth;
  ranges: PlainRanges | null;
  calibration: Omit<Calibration, 'draws'> | null;
}

export interface Proposal extends ShownGrowth {
  proposalId: string;
  stationId: string;
  /** False where there is nothing to fit to, and the proposal is only the starting guess. */
  canAdopt: boolean;
}

/** Null where the station has no survey; a null advice is a solve that did not converge. */
export type AdviceChange = {
  areaM2: number;
  before: Advice | null;
  after: Advice | null;
} | null;

const growthSchema = z.object({ r: z.number(), d: z.number(), alpha: z.number(), Q: z.number() });

function shownGrowth(set: ParameterSet | null): ShownGrowth {
  const growth = set?.growth ?? DEFAULT_GROWTH;
  if (!set?.calibration)
    return { growth, plain: plainGrowth(growth), ranges: null, calibration: null };
  const { draws, ...calibration } = set.calibration;
  return { growth, plain: plainGrowth(growth), ranges: plainRanges(growth, draws), calibration };
}

function hasSomethingToFit({ calibration }: ParameterSet): boolean {
  return !calibration?.checks.some(({ finding }) =>
    ['noSurveys', 'noPairs'].includes(finding.code),
  );
}

function propose(workspace: Workspace, made: Omit<ParameterSet, 'id' | 'madeAt'>): Proposal {
  const set = { id: randomUUID(), madeAt: new Date().toISOString(), ...made };
  const proposalId = workspace.proposals.put(set);
  return {
    ...shownGrowth(set),
    proposalId,
    stationId: set.stationId,
    canAdopt: hasSomethingToFit(set),
  };
}

async function refit(
  { workspace, compute }: Session,
  stationId: string,
  { excludedSeasons, ...options }: CalibrationOptions & { excludedSeasons: number[] },
  control: JobControl,
): Promise<Proposal> {
  checkParameters(options.fixed ?? {});
  const history = fittedPart(historyOf(workspace.lake, stationId), excludedSeasons);
  const calibration = await compute.run('calibrate', { history, options }, control);
  const { method, growth } = calibration;
  return propose(workspace, {
    stationId,
    method,
    growth,
    fittedTo: { history, excludedSeasons },
    calibration,
  });
}

async function adviceChange(
  { lake, policies }: Workspace,
  station: StoredStation,
  proposed: Growth,
  { signal }: JobControl,
): Promise<AdviceChange> {
  const surveys = lake.lastSurveys(station.id, 1);
  if (surveys.length === 0) return null;
  const { cover, areaM2 } = observedIn(surveys);
  const under = async (growth: Growth): Promise<Advice | null> => {
    const model = plantModel(growth, settingsOf(lake, station));
    const policy = await policies.get(model, { signal }).catch(nullIfUnconverged);
    return policy && advise(policy, cover);
  };
  const before = await under(activeSet(lake, station)?.growth ?? DEFAULT_GROWTH);
  return { areaM2, before, after: await under(proposed) };
}

/** A station's last refit chose seasons and held parameters; refitting all stations keeps to that. */
function lastChoices(
  lake: Lake,
  station: StoredStation,
): { excludedSeasons: number[]; fixed: Partial<Growth> } {
  const set = activeSet(lake, station);
  const held = set?.calibration?.fixed.map((name) => [name, set.growth[name]]) ?? [];
  return { excludedSeasons: set?.fittedTo?.excludedSeasons ?? [], fixed: Object.fromEntries(held) };
}

export const calibrationRoutes = {
  stationGrowth: route({ stationId: field.id }, ({ lake }, { stationId }) => {
    const station = stationById(lake, stationId);
    const history = historyOf(lake, stationId);
    const surveys = lake.surveysOf(stationId);
    return {
      surveys,
      harvests: lake.harvestsOf(stationId),
      storms: history.storms,
      seasons: [...new Set(surveys.map(({ date }) => seasonOf(date, history.seasonStartMonth)))],
      active: shownGrowth(activeSet(lake, station)),
      lastChoices: lastChoices(lake, station),
      // Null stands for the default growth, which can always be gone back to.
      sets: [...lake.parameterSetsOf(stationId), null].map((set) => {
        const fitted = set?.fittedTo?.history.surveys ?? [];
        return {
          ...shownGrowth(set),
          id: set?.id ?? null,
          madeAt: set?.madeAt ?? null,
          method: set?.method ?? 'default',
          surveys: { count: fitted.length, first: fitted.at(0)?.date, last: fitted.at(-1)?.date },
          outOfDate: isOutOfDate(set, history),
        };
      }),
    };
  }),

  /** The curve of a proposal, or else of the active parameters. */
  growthCurve: route(
    { stationId: field.id, proposalId: field.id.optional() },
    ({ workspace: { lake, proposals }, compute }, { stationId, proposalId }, control) => {
      const set = proposalId
        ? proposals.get(proposalId)
        : activeSet(lake, stationById(lake, stationId));
      const history = (proposalId && set?.fittedTo?.history) || historyOf(lake, stationId);
      const { growth = DEFAULT_GROWTH, calibration = null } = set ?? {};
      return compute.run('curves', { history, growth, calibration }, control);
    },
  ),

  refit: route(
    {
      stationId: field.id,
      method: z.enum(['exact', 'published']).default('exact'),
      excludedSeasons: z.array(z.number().int()).default([]),
      fixed: growthSchema.partial().default({}),
    },
    (session, { stationId, ...options }, control) => refit(session, stationId, options, control),
  ),

  proposeTyped: route(
    { stationId: field.id, growth: growthSchema },
    ({ workspace }, { stationId, growth }) => {
      checkParameters(growth);
      return propose(workspace, {
        stationId,
        method: 'typed',
        growth,
        fittedTo: null,
        calibration: null,
      });
    },
  ),

  adviceChange: route(
    { stationId: field.id, growth: growthSchema },
    ({ workspace }, input, control) =>
      adviceChange(workspace, stationById(workspace.lake, input.stationId), input.growth, control),
  ),

  refitAll: route({}, async (session, _input, control) => {
    const { workspace } = session;
    const stations = activeStations(workspace.lake);
    const results: { proposal: Proposal; change: AdviceChange }[] = [];
    for (const station of stations) {
      const onProgress = (share: number): void =>
        control.onProgress((results.length + share) / stations.length);
      const options = { method: 'exact', ...lastChoices(workspace.lake, station) } as const;
      const proposal = await refit(session, station.id, options, { ...control, onProgress });
      results.push({
        proposal,
        change: await adviceChange(workspace, station, proposal.growth, control),
      });
    }
    return results;
  }),

  adopt: route(
    { proposalIds: z.array(field.id) },
    ({ workspace: { lake, proposals } }, { proposalIds }) =>
      lake.history.edit('parameters', '', (writer) => {
        for (const set of proposalIds.map((id) => proposals.get(id))) {
          const station = stationById(lake, set.stationId);
          if (!hasSomethingToFit(set))
            throw new Refusal({ code: 'tooFewToAdopt', station: station.name });
          if (!lake.tables.parameter_sets.get(set.id)) writer.put('parameter_sets', set);
          writer.put('stations', { ...station, parameterSetId: set.id });
        }
      }),
  ),

  /** Makes an earlier set active again; null is the default growth. */
  activate: route(
    { stationId: field.id, setId: field.id.nullable() },
    ({ lake }, { stationId, setId }) =>
      lake.history.edit('parameters', '', (writer) => {
        if (setId !== null && lake.tables.parameter_sets.get(setId)?.stationId !== stationId) {
          throw new Refusal({ code: 'rowGone' });
        }
        writer.put('stations', { ...stationById(lake, stationId), parameterSetId: setId });
      }),
  ),
};
