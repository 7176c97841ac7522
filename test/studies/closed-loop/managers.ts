// The ways of running a lake. A manager is told of each round and storm, and orders each harvest.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forkCompute } from '../../../core/cli/fork-compute.ts';
import { dateOfDay, dayNumber } from '../../../core/records/dates.ts';
import { Refusal } from '../../../core/records/refusal.ts';
import { Session } from '../../../core/service/hosting/session.ts';
import { hoursNeeded } from '../../../core/service/reports/season-summary.ts';
import { run } from '../../../core/service/routes/index.ts';
import { SEASONS } from './lakes.ts';
import { truthfulAdvice } from './truth.ts';

const STRIP_M2 = 1000;
const M2_PER_HOUR = 100;
const LAST_SEASON_STARTS = 365 * (SEASONS - 1);
/** About every four months, and first after three rounds. */
const isRefitDue = (visit) => visit % 6 === 2;

/** A crew told to leave none takes what it finds, whatever the survey said. */
const asFollowed = (m2, surveyed) =>
  m2 > 0 && m2 / STRIP_M2 > surveyed - 1e-6 ? 1 : m2 / STRIP_M2;

const byRule = (rule) => (lake) => ({
  order: ({ found }) => found.map((cover) => rule(cover, lake.settings)),
});

function knowingTheTruth(lake) {
  const advisers = lake.beds.map((bed) => truthfulAdvice(bed, lake));
  return { order: ({ visit, truth }) => truth.map((cover, i) => advisers[i](visit, cover)) };
}

/** Keeps a real lake file through the window's own use cases, and does as they advise. */
const withPondweed = (refit) => async (lake) => {
  const folder = mkdtempSync(join(tmpdir(), 'pondweed-study-'));
  const session = new Session({
    dataFolder: folder,
    startCompute: forkCompute,
    logFault: console.error,
  });
  await session.open(join(folder, 'lake.pondweed'), { create: true });
  const call = (name, input = {}) => run(session, name, input);
  const dateOf = (day) => dateOfDay(dayNumber(lake.isSouthern ? '2020-07-01' : '2021-01-01') + day);
  await call('saveLake', {
    name: lake.name,
    seasonStartMonth: lake.isSouthern ? 7 : 1,
    currency: '',
  });
  await call('saveSettings', { stationId: null, settings: lake.settings });
  const ids = [];
  for (const i of lake.beds.keys()) {
    ids.push(
      (
        await call('saveStation', {
          name: `Bed ${i + 1}`,
          areaM2: STRIP_M2,
          workM2PerHour: M2_PER_HOUR,
        })
      ).id,
    );
  }
  const onStrip = (i, day) => ({ stationId: ids[i], date: dateOf(day), areaM2: STRIP_M2 });
  const manager = {
    /** Visits at which there was no advice, and so no work. */
    refused: 0,
    /** The last season's hours: as foretold before it, and as then advised. */
    budget: { foretold: undefined, worked: 0 },
    storm: (day) => call('saveStorm', { stationId: null, date: dateOf(day) }),
    async order({ visit, day, found }) {
      const surveys = found.map(({ x1, x2 }, i) => ({
        ...onStrip(i, day),
        growingM2: x1 * STRIP_M2,
        driftingM2: x2 * STRIP_M2,
      }));
      if (day >= LAST_SEASON_STARTS && manager.budget.foretold === undefined) {
        const season = Number(dateOf(LAST_SEASON_STARTS).slice(0, 4));
        manager.budget.foretold = (
          await hoursNeeded(session, season, new AbortController().signal)
        ).hours;
      }
      await call('addSurveys', { surveys });
      if (isRefitDue(visit)) await refit(call, { ids, lake, dateOf });
      return Promise.all(ids.map((stationId) => advised({ stationId, date: dateOf(day) })));
    },
    harvested: (i, day, { u1, u2 }) =>
      call('saveHarvest', { ...onStrip(i, day), cutM2: u1 * STRIP_M2, collectedM2: u2 * STRIP_M2 }),
    close() {
      session.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  async function advised(asked) {
    try {
      const { cutM2, collectM2, cover, quantities } = await call('advice', asked);
      if (manager.budget.foretold) manager.budget.worked += quantities.hours;
      return { u1: asFollowed(cutM2, cover.x1), u2: asFollowed(collectM2, cover.x2) };
    } catch (error) {
      if (!(error instanceof Refusal && error.problem.code === 'notConverged')) throw error;
      manager.refused++;
      return { u1: 0, u2: 0 };
    }
  }
  return manager;
};

async function refitTheLake(call, { lake: { answers }, dateOf }) {
  const [appear = null, dieBack = null] = (answers.days || []).map((day) => {
    const [, month, dayOfMonth] = dateOf(day).split('-').map(Number);
    return { month, day: dayOfMonth };
  });
  await call('answerSeason', { appear, dieBack, dying: answers.dying });
  const { proposalId } = await call('refitLake');
  await call('adoptLakeFit', { proposalId });
}

async function refitEachWithNoSeason(call, { ids }) {
  const proposals = await Promise.all(
    ids.map((stationId) => call('refit', { stationId, method: 'exact' })),
  );
  const proposalIds = proposals
    .filter(({ canAdopt }) => canAdopt)
    .map(({ proposalId }) => proposalId);
  await call('adopt', { proposalIds });
}

const aboveTarget = (x1, { target }) => Math.max(0, x1 - target);

export const MANAGERS = {
  Pondweed: withPondweed(refitTheLake),
  nothing: byRule(() => ({ u1: 0, u2: 0 })),
  'to target': byRule(({ x1 }, settings) => ({ u1: aboveTarget(x1, settings), u2: 0 })),
  'to target, collect': byRule(({ x1, x2 }, settings) => ({
    u1: aboveTarget(x1, settings),
    u2: x2,
  })),
  clear: byRule(() => ({ u1: 1, u2: 1 })),
  'season-blind': withPondweed(refitEachWithNoSeason),
  truth: knowingTheTruth,
};
