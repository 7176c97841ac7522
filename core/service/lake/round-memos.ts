// What the lake remembers of the round in hand. These are notes, not records: nothing undoes or merges them.
import { z } from 'zod';
import { sum } from '../../model/statistics.ts';
import type { LakePlan } from '../../plan/index.ts';
import { dayNumber, type CalendarDate } from '../../records/dates.ts';
import { LIMIT_UNITS, NO_WISHES, type RoundWishes } from '../../records/round-wishes.ts';
import { storageProblem } from '../../store/faults.ts';
import type { Lake } from '../../store/lake.ts';

const WISHES_MEMO = 'roundWishes';
const ISSUED_MEMO = 'issuedRound';
/** An order that is not recorded within this many days is taken as given up. */
const ISSUED_DAYS = 30;

export const roundLimit = z.object({ unit: z.enum(LIMIT_UNITS), amount: z.number().nonnegative() });

export const roundWishes = z.object({
  limit: roundLimit.nullable().default(null),
  forcedIds: z.array(z.string()).default([]),
  keptOutIds: z.array(z.string()).default([]),
});

const known = z.number().nullable();
const issued = z.object({
  date: z.string(),
  stops: z.array(
    z.object({
      stationId: z.string(),
      cutM2: z.number(),
      collectM2: z.number(),
      hours: known,
      tonnes: known,
      money: known,
    }),
  ),
});

/** A plan as it went out with the crew. */
export type IssuedRound = z.infer<typeof issued>;

/** A lake that cannot be written still gives its plan. */
function note(lake: Lake, name: string, value: unknown): void {
  try {
    lake.setMemo(name, value);
  } catch (error) {
    if (!storageProblem(error, lake.path)) throw error;
  }
}

export function rememberedWishes(lake: Lake): RoundWishes {
  return roundWishes.catch(NO_WISHES).parse(lake.memo(WISHES_MEMO));
}

export function rememberWishes(lake: Lake, wishes: RoundWishes): void {
  note(lake, WISHES_MEMO, wishes);
}

function harvestsAt(lake: Lake, { stops }: IssuedRound): number {
  return sum(stops.map(({ stationId }) => lake.harvestsOf(stationId).length));
}

/** By the time the crew is back, the plan on screen has moved on. */
export function noteIssued(lake: Lake, plan: LakePlan): void {
  if (plan.stops.length === 0) return;
  note(lake, ISSUED_MEMO, { round: issued.parse(plan), harvests: harvestsAt(lake, plan) });
}

/** The last plan printed or exported for a day near `date`, until a harvest is recorded at one of its stops. */
export function issuedRound(lake: Lake, date: CalendarDate): IssuedRound | null {
  const { data } = z
    .object({ round: issued, harvests: z.number() })
    .safeParse(lake.memo(ISSUED_MEMO));
  if (!data || Math.abs(dayNumber(date) - dayNumber(data.round.date)) > ISSUED_DAYS) return null;
  return harvestsAt(lake, data.round) > data.harvests ? null : data.round;
}
