// Release 1.0.0 changed lake-wide facts without logging it. Such a value gets a version that follows
// from the value, so that it is merged once like any other change.
import { isDeepStrictEqual } from 'node:util';
import { UNTOLD_FACTS, type FactName } from '../facts.ts';
import type { Logged } from '../history.ts';
import type { Lake } from '../lake.ts';
import { versionFor } from './step.ts';

const UNLOGGED = 'unlogged-';

/** A fact's changes, from the value that it had before any was logged. */
export function changesOfFact(lake: Lake, name: FactName): Logged[] {
  const changes = lake.history.ofRow(name);
  if (changes.at(0)?.version.startsWith(UNLOGGED)) return changes;
  const first = changes.at(0)?.before ?? lake.tables.facts.get(name);
  const madeAt = changes.at(0)?.madeAt ?? new Date().toISOString();
  const version = UNLOGGED + versionFor(first);
  const start = { rowId: name, version, madeAt, before: first, after: first };
  return [{ tableName: 'facts', ...start }, ...changes];
}

export function isUntold(name: FactName, changes: Logged[]): boolean {
  const untold = { id: name, value: UNTOLD_FACTS[name] };
  return changes.length === 1 && isDeepStrictEqual(changes[0].after, untold);
}
