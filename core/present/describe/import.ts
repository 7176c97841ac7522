// An import's conflicts and outcome in words, for the window and the command alike.
import type { CalendarDate } from '../../records/dates.ts';
import { type NamedHarvest, resolutionKey } from '../../records/import/reading.ts';
import type { NamedSurvey } from '../../records/records.ts';
import type { Words } from '../catalogue.ts';
import { measured } from './records.ts';

interface Conflicts<Named> {
  conflicts: { index: number; incoming: Named; stored: Omit<Named, 'station'> }[];
}

export interface ShownConflict {
  key: string;
  station: string;
  date: CalendarDate;
  stored: string;
  inFile: string;
}

export function conflictsIn(
  words: Words,
  preview: Conflicts<NamedSurvey> & { harvests: Conflicts<NamedHarvest> },
): ShownConflict[] {
  const {
    common,
    import: { amounts },
  } = words;
  const listed = (...parts: [string, number | null][]): string =>
    parts.map(([name, m2]) => `${name} ${measured(words, m2)}`).join(' · ');
  const shown = <Named extends { station: string; date: CalendarDate }>(
    kind: 'surveys' | 'harvests',
    { conflicts }: Conflicts<Named>,
    describe: (record: Omit<Named, 'station'>) => string,
  ): ShownConflict[] =>
    conflicts.map(({ index, incoming, stored }) => ({
      key: resolutionKey(kind, index),
      station: incoming.station,
      date: incoming.date,
      stored: describe(stored),
      inFile: describe(incoming),
    }));
  return [
    ...shown('surveys', preview, ({ growingM2, driftingM2, areaM2 }) =>
      listed([common.growing, growingM2], [common.drifting, driftingM2], [common.strip, areaM2]),
    ),
    ...shown('harvests', preview.harvests, ({ cutM2, collectedM2, areaM2 }) =>
      listed([amounts.cut, cutM2], [amounts.collected, collectedM2], [common.strip, areaM2]),
    ),
  ];
}

type Counts = Record<'added' | 'alreadyPresent' | 'replaced', number>;

export function importOutcome(
  words: Words,
  outcome: Counts & { harvests: Counts; storms: Counts; positions: number },
): string {
  const { harvests, storms, positions } = outcome;
  const all = (count: keyof Counts): number => outcome[count] + harvests[count] + storms[count];
  const added = {
    surveys: outcome.added,
    harvests: harvests.added,
    storms: storms.added,
    positions,
  };
  return words.import.done(added, all('alreadyPresent'), all('replaced'));
}
