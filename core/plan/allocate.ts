// Shares a limit and the season's cap between the stations.
import { NO_REMOVAL, totalOf } from '../advice/removal.ts';
import type { Removal } from '../model/parameters.ts';
import { sum } from '../model/statistics.ts';
import { Refusal } from '../records/refusal.ts';
import type { LimitUnit, RoundWishes } from '../records/round-wishes.ts';
import { harvestsAt, rater, reach, type Harvest } from './harvests.ts';
import { bestPacking, contenders, fits, sumOf, type Packing, type Use } from './knapsack/index.ts';
import type { Candidate, LakeDay } from './types.ts';

const FREE: Use = { load: 0, cut: 0 };
/** As shares of the room. Stations in contention get the fine one, so that little is left over. */
const STEP = { rough: 1 / 16, fine: 1 / 250 };
const RUNNERS_UP = 16;
/** Part jobs that together gain less than this share of the plan are not worth a stop. */
const CRUMBS = 0.002;

export interface Allocation {
  /** Of the stations that get work. */
  removals: Map<Candidate, Removal>;
  /** From the work that is advised. */
  gain: number;
  prices: Use;
}

const isAdvised = ({ verdict }: Candidate): boolean => verdict === 'work' || verdict === 'optional';

/** What a station would get with no limit. Forced in against its advice, it is brought to the target. */
export function wantedAt(candidate: Candidate, { forcedIds, keptOutIds }: RoundWishes): Removal {
  const { stationId, closed, cover, terms } = candidate;
  if (closed || keptOutIds.includes(stationId)) return NO_REMOVAL;
  if (isAdvised(candidate)) return candidate.advised;
  if (!forcedIds.includes(stationId)) return NO_REMOVAL;
  const toTarget = { u1: Math.max(0, cover.x1 - terms.target), u2: cover.x2 };
  return heldTo(toTarget, reach(candidate, null, { load: Infinity, cut: Infinity }));
}

function heldTo(wanted: Removal, most: Removal & { total: number }): Removal {
  const u2 = Math.min(wanted.u2, most.u2);
  return { u1: Math.min(wanted.u1, most.u1, most.total - u2), u2 };
}

function checkMeasurable(wanting: Candidate[], unit: LimitUnit): void {
  const stations = wanting
    .filter((candidate) => candidate.quantities({ u1: 1, u2: 0 })[unit] === null)
    .map(({ station }) => station);
  if (stations.length > 0) throw new Refusal({ code: 'rateMissing', unit, stations });
}

function withoutCrumbs(chosen: Harvest[], candidates: Candidate[]): Harvest[] {
  let spare = CRUMBS * sumOf(chosen).gain;
  const parts = chosen.filter(({ removal }, index) => removal !== candidates[index].advised);
  const crumbs = new Set(
    parts.sort((a, b) => a.gain - b.gain).filter(({ gain }) => (spare -= gain) >= 0),
  );
  return chosen.map((harvest) =>
    crumbs.has(harvest) ? { gain: 0, ...FREE, removal: NO_REMOVAL } : harvest,
  );
}

function share(candidates: Candidate[], unit: LimitUnit | null, room: Use): Packing<Harvest> {
  const own = candidates.map((candidate) => rater(candidate, unit)(candidate.advised));
  if (fits(sumOf(own), room)) return { chosen: own, prices: FREE };
  const rough = candidates.map((candidate) => harvestsAt(candidate, unit, room, STEP.rough));
  const close = contenders(rough, room, RUNNERS_UP);
  const groups = candidates.map((candidate, index) =>
    close.has(index) ? harvestsAt(candidate, unit, room, STEP.fine) : rough[index],
  );
  const { chosen, prices } = bestPacking(groups, room);
  return { chosen: withoutCrumbs(chosen, candidates), prices };
}

export function roomFor({ cap }: LakeDay, { limit }: RoundWishes): Use {
  return { load: limit?.amount ?? Infinity, cut: cap?.leftM2 ?? Infinity };
}

/** Stations that are forced in come first, and the rest share what they leave. */
export function allocate(day: LakeDay, wishes: RoundWishes): Allocation {
  const unit = wishes.limit?.unit ?? null;
  const wanting = day.candidates.filter((candidate) => totalOf(wantedAt(candidate, wishes)) > 0);
  if (unit) checkMeasurable(wanting, unit);
  const wholeRoom = roomFor(day, wishes);
  const room = { ...wholeRoom };
  const removals = new Map<Candidate, Removal>();
  const take = (candidate: Candidate, harvest: Harvest): void => {
    if (totalOf(harvest.removal) > 0) removals.set(candidate, harvest.removal);
    for (const name of ['load', 'cut'] as const) {
      room[name] -= harvest[name];
      // A sliver left by a forced station would send the crew somewhere for a minute's work.
      if (room[name] < STEP.fine * wholeRoom[name]) room[name] = 0;
    }
  };
  const serve = (candidates: Candidate[]): Packing<Harvest> => {
    const packing = share(candidates, unit, room);
    candidates.forEach((candidate, index) => take(candidate, packing.chosen[index]));
    return packing;
  };

  const isForced = ({ stationId }: Candidate): boolean => wishes.forcedIds.includes(stationId);
  const first = serve(wanting.filter((each) => isAdvised(each) && isForced(each)));
  for (const candidate of wanting.filter((each) => !isAdvised(each))) {
    const removal = heldTo(wantedAt(candidate, wishes), reach(candidate, unit, room));
    take(candidate, rater(candidate, unit)(removal));
  }
  const rest = serve(wanting.filter((each) => !isForced(each)));
  const gain = sum([...first.chosen, ...rest.chosen].map((harvest) => harvest.gain));
  return { removals, gain, prices: rest.prices };
}
