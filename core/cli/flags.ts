import {
  COVER_UNITS,
  DECIMAL_MARKS,
  TABLE_SHAPES,
  type ImportChoices,
} from '../records/import/choices.ts';
import { choiceFor } from '../records/import/reading.ts';
import type { ImportProblem } from '../records/problems/import.ts';
import { Refusal, type Problem } from '../records/refusal.ts';
import type { Words } from '../present/catalogue.ts';

const CHOICE_FLAGS: Record<keyof ImportChoices, string> = {
  sheet: '--sheet NAME',
  encoding: '--encoding NAME',
  headerRow: '--header-row N',
  shape: `--shape ${TABLE_SHAPES.join('|')}`,
  columns: '--column FIELD=HEADER',
  unit: `--unit ${COVER_UNITS.join('|')}`,
  dateOrder: '--date-order dmy|mdy|ymd',
  decimal: `--decimal ${DECIMAL_MARKS.join('|')}`,
  areaM2: '--area M2',
  station: '--station NAME or --column station=HEADER',
  date: '--date YYYY-MM-DD',
  year: '--year YYYY',
  dayOfMonth: '--day N',
  blanksAreZero: '--blanks-are-zero',
  skipProblemRows: '--skip-problem-rows',
};

const PROBLEM_FLAGS: Partial<Record<Problem['code'], string>> = {
  conflictsUnsettled: '--on-conflict keep|replace|add',
  noLakeOpen: '--db FILE',
  portTaken: '--port N',
};

/** The flag that mends a problem. The catalogue names none, since the window shares its sentences. */
export function flagFor(problem: Problem): string | undefined {
  const choice = choiceFor(problem as ImportProblem);
  if (choice === 'columns' && 'field' in problem) return `--column ${problem.field}=HEADER`;
  return choice ? CHOICE_FLAGS[choice] : PROBLEM_FLAGS[problem.code];
}

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** The NAME=VALUE pairs of a repeatable flag. */
export function pairs<Name extends string>(
  words: Words,
  flag: string,
  given: string[],
  names: readonly Name[],
): [Name, string][] {
  return given.map((pair) => {
    const name = names.find((known) => pair.startsWith(`${known}=`));
    if (name) return [name, pair.slice(name.length + 1)];
    const detail = words.commandLine.expected(`${names.join('|')}=…`);
    throw new Refusal({ code: 'badField', field: `${flag} ${pair}`, detail });
  });
}
