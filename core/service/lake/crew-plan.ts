// What the crew's plan needs to know of the lake, gathered from each station's own advice.
import { setImmediate } from 'node:timers/promises';
import { advisedRemoval, longRunCost, realQuantities } from '../../advice/index.ts';
import { costSource, workRates } from '../../model/station-terms.ts';
import {
  planRound,
  type Candidate,
  type Guess,
  type LakeDay,
  type LakePlan,
  type Unadvised,
} from '../../plan/index.ts';
import type { CalendarDate } from '../../records/dates.ts';
import { positionOf } from '../../records/positions.ts';
import { Refusal } from '../../records/refusal.ts';
import type { RoundWishes } from '../../records/round-wishes.ts';
import type { LakeFacts } from '../../store/facts.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { JobControl } from '../hosting/jobs.ts';
import type { Workspace } from '../hosting/session.ts';
import { seasonCap } from './allowance.ts';
import { stationDecision, type StationDecision } from './station-decision.ts';
import { activeStations, growthOf } from './station-model.ts';

/** The day last gathered in each open lake, so that moving the slider only plans again. */
const gathered = new WeakMap<Workspace, { key: string; day: LakeDay }>();

function placed(station: StoredStation): Omit<Unadvised, 'problem'> {
  return { stationId: station.id, station: station.name, position: positionOf(station) };
}

function candidateOf(
  facts: LakeFacts,
  station: StoredStation,
  { decision, visit }: StationDecision,
): Candidate {
  const { verdict, cover, estimate, advice, allowance } = decision;
  const rates = workRates(facts, station);
  return {
    ...placed(station),
    stripM2: station.areaM2,
    areaM2: rates.areaM2,
    weight: station.priority * rates.areaM2 * rates.worth,
    cover,
    likelyCovers: estimate.likely,
    verdict: verdict === 'nothing' && advice.binding.includes('seasonCap') ? 'capped' : verdict,
    closed: allowance.closed,
    advised: advisedRemoval(advice),
    terms: visit.model,
    cost: (from, removal) => longRunCost(visit, from, removal),
    quantities: (removal) => realQuantities(station, rates, removal),
  };
}

function guessesAt(lake: Lake, facts: LakeFacts, stations: StoredStation[]): Guess[] {
  const guesses: Guess[] = [];
  if (stations.some((station) => costSource(facts, station) === 'study')) guesses.push('costs');
  if (stations.some((station) => growthOf(lake, station).source === 'default'))
    guesses.push('growth');
  return guesses;
}

export async function lakeDay(
  workspace: Workspace,
  date: CalendarDate,
  { signal, onProgress }: JobControl,
): Promise<LakeDay> {
  const { lake } = workspace;
  const key = date + lake.revision();
  const last = gathered.get(workspace);
  if (last?.key === key) return last.day;

  const [facts, cap, stations] = [lake.facts(), seasonCap(lake, date), activeStations(lake)];
  const shoreline = lake.largeFact('shoreline');
  let turn = Promise.resolve();
  let decided = 0;
  const each = await Promise.all(
    stations.map(async (station): Promise<Candidate | Unadvised> => {
      // Lets other requests in between stations, without waiting for any to be solved.
      await (turn = turn.then(() => setImmediate(undefined, { signal })));
      try {
        return candidateOf(
          facts,
          station,
          await stationDecision(workspace, station, { date, cap }, { signal }),
        );
      } catch (error) {
        if (!(error instanceof Refusal) || signal.aborted) throw error;
        return { ...placed(station), problem: error.problem };
      } finally {
        onProgress(++decided / stations.length);
      }
    }),
  );
  const candidates = each.filter((station) => 'cost' in station);
  const unadvised = each.filter((station) => 'problem' in station);
  const guesses = guessesAt(
    lake,
    facts,
    stations.filter((_, index) => 'cost' in each[index]),
  );
  const day = { date, candidates, unadvised, guesses, cap, launch: facts.launch, shoreline };
  // A compute process that died is no reason to refuse the station next time.
  const isSettled = unadvised.every(({ problem }) =>
    ['noSurvey', 'notConverged'].includes(problem.code),
  );
  if (isSettled) gathered.set(workspace, { key, day });
  return day;
}

export async function lakePlan(
  workspace: Workspace,
  date: CalendarDate,
  wishes: RoundWishes,
  control: JobControl,
): Promise<LakePlan> {
  return planRound(await lakeDay(workspace, date, control), wishes);
}
