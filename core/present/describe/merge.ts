import type { Words } from '../catalogue.ts';
import { fieldNames } from '../row-differences.ts';
import type { MergeCounts } from '../words/safekeeping.ts';

/** A line for each kind of thing that a merge changes. */
export function describeMerge(words: Words, outcome: MergeCounts & { facts: string[] }): string[] {
  const names = fieldNames(words);
  const facts = outcome.facts.map((fact) => names[fact]);
  const { mergeCounts, mergedFacts } = words.safekeeping;
  return [...mergeCounts(outcome), ...(facts.length > 0 ? [mergedFacts(facts)] : [])];
}
