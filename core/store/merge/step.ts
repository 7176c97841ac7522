// How a merged row is logged, so that the next merge, in either direction, finds nothing to ask.
import { createHash, randomUUID } from 'node:crypto';
import { isDeepStrictEqual as isSame } from 'node:util';
import type { Logged, Step } from '../history.ts';
import type { AnyRow } from '../rows.ts';
import type { Both } from './reconcile.ts';

/** A version that any laptop would give to the same thing. */
export const versionFor = (what: unknown): string =>
  createHash('sha256').update(JSON.stringify(what)).digest('hex').slice(0, 32);

export const hasSeen = (changes: Logged[], change: Logged | undefined): boolean =>
  !change || changes.some(({ version }) => version === change.version);

/** Makes our row `result`, and learns their changes to it. `isChosen` where the user picked a side. */
export function mergeStep(
  { ours, theirs }: Both<Logged[]>,
  before: AnyRow | null,
  result: AnyRow | null,
  isChosen: boolean,
): Step {
  const theirLast = theirs[theirs.length - 1];
  const { tableName, rowId } = theirLast;
  // Parameter sets are never edited. Two that were matched differ only in when they were made.
  const isTwin = tableName === 'parameter_sets' && before !== null && result !== null;
  const step = { tableName, rowId, before, after: isTwin ? before : result };
  const learned = theirs.filter((change) => !hasSeen(ours, change));
  if (isChosen || hasSeen(ours, theirLast) || !(isTwin || isSame(result, theirLast.after))) {
    const lasts = [ours.at(-1)?.version, theirLast.version];
    const version = isChosen ? randomUUID() : versionFor(lasts.sort());
    return { ...step, learned, version, madeAt: new Date().toISOString() };
  }
  // Taking their row takes its version too, so that their next change is again simply newer.
  const { version, madeAt } = theirLast;
  const tellsItAll = isSame(before, theirLast.before) || isSame(before, step.after);
  const others = learned.filter((change) => !(tellsItAll && change === theirLast));
  return { ...step, learned: others, version, madeAt };
}
