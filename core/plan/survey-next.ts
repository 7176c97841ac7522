// Where a fresh survey is likeliest to change the plan. At the plan's shadow prices each station
// can be decided alone, so it is decided again for each cover that a survey might find.
import { NO_REMOVAL, totalOf } from '../advice/removal.ts';
import type { Cover } from '../model/parameters.ts';
import { mean } from '../model/statistics.ts';
import type { RoundWishes } from '../records/round-wishes.ts';
import { roomFor } from './allocate.ts';
import { levels, rater, reach, type Harvest } from './harvests.ts';
import { bestAtPrices, netGain, type Use } from './knapsack/index.ts';
import type { Candidate, LakeDay, SurveyNext } from './types.ts';

const CUT_STEPS = 8;
/** A harvest has changed once it differs by this share of the larger one... */
const CHANGE = 0.3;
/** ...and by this much of the strip. */
const LEAST_CHANGE = 0.03;
/** Work that gains a smaller share of the station's cost than this hardly changes a plan. */
const LEAST_GAIN = 0.01;
const LEAST_CHANCE = 0.1;

interface Terms {
  wishes: RoundWishes;
  room: Use;
  prices: Use;
}

function decide(candidate: Candidate, cover: Cover, { wishes, room, prices }: Terms): Harvest {
  const unit = wishes.limit?.unit ?? null;
  const most = reach(candidate, unit, room, cover);
  const removals = levels(most.u2, 1).flatMap((u2) =>
    levels(Math.min(most.u1, most.total - u2), CUT_STEPS).map((u1) => ({ u1, u2 })),
  );
  const harvests = removals.map(rater(candidate, unit, cover));
  const worthwhile = LEAST_GAIN * candidate.weight * candidate.cost(cover, NO_REMOVAL);
  return bestAtPrices([harvests[0], ...harvests.filter(({ gain }) => gain > worthwhile)], prices);
}

/** The chance that the station's work changes, and how much net gain turns on it. */
function doubtAt(candidate: Candidate, terms: Terms): { chance: number; stake: number } {
  const now = decide(candidate, candidate.cover, terms);
  const stakes = candidate.likelyCovers.map((cover) => {
    const found = decide(candidate, cover, terms);
    const [a, b] = [now.removal, found.removal];
    const difference = Math.abs(a.u1 - b.u1) + Math.abs(a.u2 - b.u2);
    const changes = difference > Math.max(LEAST_CHANGE, CHANGE * Math.max(totalOf(a), totalOf(b)));
    return changes ? Math.abs(netGain(found, terms.prices) - netGain(now, terms.prices)) : null;
  });
  return {
    chance: mean(stakes.map((stake) => (stake === null ? 0 : 1))),
    stake: mean(stakes.map((stake) => stake ?? 0)),
  };
}

/** First the stations that cannot be planned without a survey, then the likeliest to change. */
export function surveyNext(day: LakeDay, wishes: RoundWishes, prices: Use): SurveyNext[] {
  const isOpen = ({ stationId }: { stationId: string }): boolean =>
    !wishes.keptOutIds.includes(stationId);
  const room = roomFor(day, wishes);
  const doubted = day.candidates
    .filter((candidate) => isOpen(candidate) && !candidate.closed)
    .map((candidate) => {
      const isForced = wishes.forcedIds.includes(candidate.stationId);
      const terms = { wishes, room, prices: isForced ? { load: 0, cut: 0 } : prices };
      const isNeeded = candidate.verdict === 'surveyFirst';
      return { candidate, isNeeded, ...doubtAt(candidate, terms) };
    })
    .filter(({ isNeeded, chance }) => isNeeded || chance >= LEAST_CHANCE)
    .sort((a, b) => +b.isNeeded - +a.isNeeded || b.chance - a.chance || b.stake - a.stake);
  return [
    ...day.unadvised
      .filter((each) => isOpen(each) && each.problem.code === 'noSurvey')
      .map(({ stationId, station }) => ({ stationId, station, chance: null })),
    ...doubted.map(({ candidate: { stationId, station }, isNeeded, chance }) => ({
      stationId,
      station,
      chance: isNeeded ? null : chance,
    })),
  ];
}
