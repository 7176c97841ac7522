// Merging another laptop's file into ours.
import { isDeepStrictEqual } from 'node:util';
import { CLEAR_SIGNS, type OtherLakeSign } from '../../records/problems/store.ts';
import { Refusal } from '../../records/refusal.ts';
import { backUpCommitted } from '../connection.ts';
import type { Lake } from '../lake.ts';
import type { ParameterSet } from '../parameter-set.ts';
import type { STATION_TABLES } from '../tables.ts';
import { signOfAnotherLake } from './another-lake.ts';
import { logOutsideEdits } from './outside-edits.ts';
import { MergePlan, type Choose, type MergeConflict } from './plan.ts';

export type { Side } from './reconcile.ts';

export interface MergeOutcome {
  added: Record<'stations' | (typeof STATION_TABLES)[number], number>;
  updated: number;
  deleted: number;
  matchedStations: number;
  /** Stations that the other laptop merged into another. */
  mergedStations: number;
  /** The lake-wide facts that change, by name. */
  facts: string[];
  conflicts: MergeConflict[];
  /** What the conflicts' ids stand for, some of which are not in this lake yet. */
  names: {
    stations: { id: string; name: string }[];
    sets: Pick<ParameterSet, 'id' | 'method' | 'madeAt'>[];
  };
  anotherLake: { name: string; sign: OtherLakeSign } | null;
}

function namesFor({ pending, conflicts }: MergePlan): MergeOutcome['names'] {
  if (conflicts.length === 0) return { stations: [], sets: [] };
  const sets = conflicts
    .flatMap(({ ours, theirs }) => [ours, theirs])
    .flatMap((row) => (row && 'archived' in row ? (row.parameterSetId ?? []) : []))
    .flatMap((id) => pending.get('parameter_sets', id) ?? []);
  return {
    stations: pending.all('stations').map(({ id, name }) => ({ id, name })),
    sets: sets.map(({ id, method, madeAt }) => ({ id, method, madeAt })),
  };
}

function outcomeOf(ours: Lake, theirs: Lake, plan: MergePlan): MergeOutcome {
  const sign = signOfAnotherLake(ours, theirs, plan.identities);
  const outcome: MergeOutcome = {
    added: { stations: 0, parameter_sets: 0, advice: 0, surveys: 0, harvests: 0, storms: 0 },
    updated: 0,
    deleted: 0,
    matchedStations: plan.identities.alike.get('stations') ?? 0,
    mergedStations: 0,
    facts: [],
    conflicts: plan.conflicts,
    names: namesFor(plan),
    anotherLake: sign && { name: theirs.facts().name, sign },
  };
  for (const { tableName, rowId, before, after } of plan.pending.steps) {
    if (isDeepStrictEqual(before, after)) continue;
    if (tableName === 'facts') outcome.facts.push(rowId);
    else if (tableName === 'station_merges') outcome.mergedStations += after ? 1 : 0;
    else if (!before) outcome.added[tableName]++;
    else outcome[after ? 'updated' : 'deleted']++;
  }
  return outcome;
}

/** What merging would do, by the same plan as the merge. */
export function previewMerge(ours: Lake, theirs: Lake): MergeOutcome {
  [ours, theirs].forEach(logOutsideEdits);
  return outcomeOf(ours, theirs, new MergePlan(ours, theirs, () => undefined));
}

export interface MergeOptions {
  label: string;
  /** Settles a conflict, by our id. */
  choose: Choose;
  /** The user has said that it is the same lake. */
  confirmed?: boolean;
}

/** Backs the lake up, and merges in one edit. */
export function mergeLakes(
  ours: Lake,
  theirs: Lake,
  { label, choose, confirmed }: MergeOptions,
): MergeOutcome & { editId: number | null } {
  [ours, theirs].forEach(logOutsideEdits);
  const { editId, result } = ours.history.edit('merge', label, (writer) => {
    const plan = new MergePlan(ours, theirs, choose);
    const outcome = outcomeOf(ours, theirs, plan);
    const { anotherLake } = outcome;
    if (anotherLake && CLEAR_SIGNS.includes(anotherLake.sign) && !confirmed)
      throw new Refusal({ code: 'anotherLake', ...anotherLake });
    const { steps } = plan.pending;
    if (steps.length > 0 && !ours.db.memory) backUpCommitted(ours.path, 'merge');
    writer.take(steps);
    return outcome;
  });
  return { ...result, editId };
}
