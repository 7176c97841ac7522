// One row that both laptops have changed, or entered separately: what each of them meant by it.
import { isDeepStrictEqual as isSame } from 'node:util';
import { stationKey } from '../../records/text.ts';
import type { Change } from '../history.ts';
import { OBSERVATION, partsOf, rowOf, type Parts } from '../parts.ts';
import type { AnyRow, TableName } from '../rows.ts';

export type Side = 'ours' | 'theirs';
export type Both<Value> = Record<Side, Value>;

/** A row's states in one file, oldest first. */
export type Trail = Pick<Change, 'version' | 'after'>[];

/** The laptops disagree even on where they started from. */
const UNKNOWN = Symbol('unknown');

const both = <From, To>(pair: Both<From>, map: (one: From, side: Side) => To): Both<To> => ({
  ours: map(pair.ours, 'ours'),
  theirs: map(pair.theirs, 'theirs'),
});
const OTHER: Both<Side> = { ours: 'theirs', theirs: 'ours' };

/** Where the two went apart. */
interface Start {
  /** The value of a part at that point; undefined where it was blank. */
  of(part: string): unknown;
  /** True for a laptop that has left the row as it was then. */
  isUntouched: Both<boolean>;
}

/** The last version that both have seen. */
function sharedStart(table: TableName, trails: Both<Trail>): Start | null {
  const last = both(trails, (trail, side) =>
    trail.findLast(({ version }) => trails[OTHER[side]].some((other) => other.version === version)),
  );
  if (!last.ours || !last.theirs) return null;
  const rows = both(last, (change) => change?.after ?? null);
  const parts = both(rows, (row) => row && partsOf(table, row));
  return {
    of: (part) =>
      isSame(parts.ours?.get(part), parts.theirs?.get(part)) ? parts.ours?.get(part) : UNKNOWN,
    isUntouched: both(
      trails,
      (trail) => isSame(rows.ours, rows.theirs) && isSame(trail.at(-1)?.after, rows.ours),
    ),
  };
}

/** For rows entered separately: part by part, the last value that both have held. */
function separateStart(table: TableName, trails: Both<Trail>): Start {
  const pasts = both(trails, (trail) =>
    trail.flatMap(({ after }) => (after ? [partsOf(table, after)] : [])),
  );
  const of = (part: string): unknown => {
    // Nobody says that a station is active, so its silence is no consent to archiving it.
    if (part === 'archived') return UNKNOWN;
    const values = both(pasts, (past) => past.map((parts) => parts.get(part)));
    const last = both(values, (held, side) =>
      held.findLast((value) => values[OTHER[side]].some((other) => isSame(value, other))),
    );
    return isSame(last.ours, last.theirs) ? last.ours : UNKNOWN;
  };
  const observed = of(OBSERVATION);
  const isUntouched = both(pasts, (past, side) => {
    const first = past.find((parts) => observed && isSame(parts.get(OBSERVATION), observed));
    return Boolean(trails[side].at(-1)?.after) && isSame(first, past.at(-1));
  });
  return { of, isUntouched };
}

/** Two spellings of one station's name are no disagreement. */
function inOurSpelling({ ours, theirs }: Both<Trail>): Both<Trail> {
  const names = ours.flatMap(({ after }) => (after && 'archived' in after ? [after.name] : []));
  const respelt = theirs.map(({ version, after }) => {
    if (!after || !('archived' in after)) return { version, after };
    const name = names.findLast((one) => stationKey(one) === stationKey(after.name));
    return { version, after: { ...after, name: name ?? after.name } };
  });
  return { ours, theirs: respelt };
}

/**
 * The row as it is if each side has its way where they disagree, so the two are equal where they do
 * not. `decide` may settle a part by rule.
 */
export function reconcile(
  table: TableName,
  given: Both<Trail>,
  decide: (part: string, values: Both<unknown>) => Side | undefined,
): Both<AnyRow | null> {
  const shared = sharedStart(table, given);
  const trails = shared ? given : inOurSpelling(given);
  const rows = both(trails, (trail) => trail.at(-1)?.after ?? null);
  const { ours, theirs } = rows;
  if (isSame(ours, theirs)) return rows;
  const start = shared ?? separateStart(table, trails);
  const isContested = !start.isUntouched.ours && !start.isUntouched.theirs;
  if (!ours || !theirs) return isContested ? rows : { ours: null, theirs: null };

  const parts = both({ ours, theirs }, (row) => partsOf(table, row));
  // A note or a reason to leave a survey out may have been about the very figure that was corrected.
  if (isContested && !isSame(parts.ours.get(OBSERVATION), parts.theirs.get(OBSERVATION)))
    return rows;

  const merged: Both<Parts> = { ours: new Map(), theirs: new Map() };
  for (const part of new Set([...parts.ours.keys(), ...parts.theirs.keys()])) {
    const values = both(parts, (one) => one.get(part));
    const was = start.of(part);
    const changer = isSame(was, values.ours)
      ? 'theirs'
      : isSame(was, values.theirs)
        ? 'ours'
        : null;
    for (const side of ['ours', 'theirs'] as const) {
      const value = values[changer ?? decide(part, values) ?? side];
      if (value !== undefined) merged[side].set(part, value);
    }
  }
  return both(merged, (one) => rowOf(table, ours, one));
}
