// The crew's plan for one round: the stops in order, their totals, and what is left out.
import type { Removal } from '../model/parameters.ts';
import { sum } from '../model/statistics.ts';
import type { LimitUnit, RoundWishes } from '../records/round-wishes.ts';
import type { Position } from '../records/site.ts';
import { allocate, wantedAt, type Allocation } from './allocate.ts';
import { gainAt, oneStepMore, shareOf } from './gain.ts';
import { sizeOf, workOf } from './harvests.ts';
import { roundOrder } from './round-order.ts';
import { surveyNext } from './survey-next.ts';
import type {
  Candidate,
  LakeDay,
  LakePlan,
  LeftOut,
  MapView,
  Omission,
  Shortage,
  Stop,
  Work,
} from './types.ts';

/** A job this nearly whole is not called a part. */
const NEARLY_WHOLE = 0.98;
/** The reasons that a manager can act on come first. */
const OMISSIONS: Omission['why'][] = [
  'limit',
  'cap',
  'problem',
  'surveyFirst',
  'noSurvey',
  'closed',
  'keptOut',
  'done',
  'nothing',
];

/** A total is unknown if any of its parts is. */
function totalOf({ removals }: Allocation): Work {
  const works = [...removals].map(([candidate, removal]) => workOf(candidate, removal));
  const total = (name: keyof Work): number => sum(works.map((work) => work[name] ?? 0));
  const known = (unit: LimitUnit): number | null =>
    works.some((work) => work[unit] === null) ? null : total(unit);
  return {
    cutM2: total('cutM2'),
    collectM2: total('collectM2'),
    areaM2: total('areaM2'),
    tonnes: known('tonnes'),
    hours: known('hours'),
    money: known('money'),
  };
}

/** The cap is to blame where the missing cut would pass it, and it is the fuller of the two. */
function shortage(
  { cap }: LakeDay,
  { limit }: RoundWishes,
  totals: Work,
  missingCutM2: number,
): Shortage {
  if (!limit) return 'cap';
  if (!cap || totals.cutM2 + missingCutM2 <= cap.leftM2) return 'limit';
  return totals.cutM2 * limit.amount >= (totals[limit.unit] ?? 0) * cap.leftM2 ? 'cap' : 'limit';
}

function omission(candidate: Candidate, wishes: RoundWishes): Omission {
  const { closed, verdict, stationId } = candidate;
  if (closed) return { why: 'closed', closed };
  if (wishes.keptOutIds.includes(stationId)) return { why: 'keptOut' };
  if (verdict === 'capped') return { why: 'cap', wanted: null };
  return { why: verdict === 'surveyFirst' || verdict === 'done' ? verdict : 'nothing' };
}

function inRoundOrder(stops: Stop[], launch: Position | null): Pick<LakePlan, 'stops' | 'roundKm'> {
  const placed = stops.filter(({ position }) => position !== null);
  const { order, metres } = roundOrder(
    placed.flatMap(({ position }) => position ?? []),
    launch,
  );
  const unplaced = stops.filter(({ position }) => position === null);
  return {
    stops: [...order.map((index) => placed[index]), ...unplaced],
    roundKm: metres > 0 ? metres / 1000 : null,
  };
}

function mapOf({ launch, shoreline }: LakeDay, stops: Stop[], leftOut: LeftOut[]): MapView | null {
  const stations = [...stops, ...leftOut].flatMap((each, index) => {
    const { stationId, station, position, cover } = each;
    const stop = 'why' in each ? null : { number: index + 1, areaM2: each.areaM2 };
    const closed = 'why' in each && each.why === 'closed';
    return position ? { stationId, station, position, cover, stop, closed } : [];
  });
  return stations.length > 0 || shoreline ? { stations, launch, shoreline } : null;
}

function sortOut(
  day: LakeDay,
  wishes: RoundWishes,
  removals: Map<Candidate, Removal>,
  totals: Work,
): { stops: Stop[]; leftOut: LeftOut[] } {
  const stops: Stop[] = [];
  const leftOut = day.unadvised.map(({ problem, ...placed }): LeftOut => {
    const why: Omission =
      problem.code === 'noSurvey' ? { why: 'noSurvey' } : { why: 'problem', problem };
    return { ...placed, ...why, cover: null, forced: wishes.forcedIds.includes(placed.stationId) };
  });
  for (const candidate of day.candidates) {
    const { stationId, station, position, cover, stripM2, areaM2, verdict } = candidate;
    const known = {
      stationId,
      station,
      position,
      cover,
      forced: wishes.forcedIds.includes(stationId),
    };
    const [removal, wanted] = [removals.get(candidate), wantedAt(candidate, wishes)];
    const short = shortage(day, wishes, totals, (wanted.u1 - (removal?.u1 ?? 0)) * areaM2);
    if (removal) {
      const isPart =
        removal.u1 < NEARLY_WHOLE * wanted.u1 || sizeOf(removal) < NEARLY_WHOLE * sizeOf(wanted);
      stops.push({
        ...known,
        ...workOf(candidate, removal),
        removal,
        stripM2,
        workedAreaM2: areaM2,
        shortOf: isPart ? short : null,
        optional: verdict === 'optional',
      });
    } else if (sizeOf(wanted) > 0) {
      leftOut.push({ ...known, why: short, wanted: workOf(candidate, wanted) });
    } else {
      leftOut.push({ ...known, ...omission(candidate, wishes) });
    }
  }
  leftOut.sort((a, b) => OMISSIONS.indexOf(a.why) - OMISSIONS.indexOf(b.why));
  return { stops, leftOut };
}

export function planRound(day: LakeDay, wishes: RoundWishes): LakePlan {
  const { limit } = wishes;
  const unlimited = allocate(day, { ...wishes, limit: null });
  const whole = totalOf(unlimited);
  const binds = limit !== null && (whole[limit.unit] ?? Infinity) > limit.amount;
  const allocation = binds ? allocate(day, wishes) : unlimited;
  const totals = totalOf(allocation);
  const { stops, leftOut } = sortOut(day, wishes, allocation.removals, totals);
  const round = inRoundOrder(stops, day.launch);
  return {
    date: day.date,
    limit,
    ...round,
    totals,
    whole,
    gainShare: shareOf(allocation.gain, unlimited.gain),
    withMore: binds ? gainAt(day, wishes, oneStepMore(limit), unlimited.gain) : null,
    leftOut,
    surveyNext: surveyNext(day, wishes, allocation.prices),
    guesses: day.guesses,
    cap: day.cap,
    map: mapOf(day, round.stops, leftOut),
  };
}
