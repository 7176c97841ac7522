import {
  AREA_UNITS,
  COVER_UNITS,
  DATE_CELL_READINGS,
  DECIMAL_MARKS,
  POSITION_ANSWERS,
  RECORD_KINDS,
  TABLE_SHAPES,
  TREATMENTS,
  type ImportChoices,
} from '../records/import/choices.ts';
import { choiceFor } from '../records/import/reading.ts';
import { SCALE_NAMES } from '../records/import/scales.ts';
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
  records: `--records ${RECORD_KINDS.join('|')}`,
  unitOverHeader: '--unit-over-header',
  areaUnit: `--area-unit ${AREA_UNITS.join('|')}`,
  areas: '--station-area NAME=M2',
  species: '--species all|NAME',
  treat: `--treat HEADER=${TREATMENTS.join('|')}`,
  only: '--only HEADER=VALUE',
  scale: `--scale ${SCALE_NAMES.join('|')}|none|"CLASS=PERCENT,…"`,
  points: '--points',
  readAs: '--read TEXT=missing|NUMBER',
  timeZone: '--time-zone local|UTC|ZONE',
  dateCells: `--date-cells ${DATE_CELL_READINGS.join('|')}`,
  stationNames: '--rename NAME=STATION',
  newStations: '--new-stations',
  positions: `--positions ${POSITION_ANSWERS.join('|')}`,
  skipFuture: '--skip-future',
  forget: '--forget',
};

const PROBLEM_FLAGS: Partial<Record<Problem['code'], string>> = {
  conflictsUnsettled: '--on-conflict keep|replace|add',
  anotherLake: '--same-lake',
  noLakeOpen: '--db FILE',
  portTaken: '--port N',
};

/** Where the flags can be spelled out for the case at hand, or there are several to choose from. */
function flagsSpelledOut(problem: Problem): string[] | undefined {
  switch (problem.code) {
    case 'rateMissing':
      return problem.unit === 'hours' ? ['pondweed settings workM2PerHour=N'] : undefined;
    case 'whichArea':
      return [CHOICE_FLAGS.areaM2, CHOICE_FLAGS.areas];
    case 'whichUnit':
      return [CHOICE_FLAGS.unit, '--scale SCALE'];
    case 'whichColumn':
    case 'severalColumns':
      if (problem.field !== 'growing') return undefined;
      return ['--column growing=HEADER', CHOICE_FLAGS.species, '--records harvests|storms'];
    case 'doubtfulColumn':
      return [`--column "${problem.field}=${problem.header}"`, `--column ${problem.field}=`];
    case 'whichSpecies':
      return [
        CHOICE_FLAGS.species,
        ...(problem.column ? [`--treat "${problem.column}=replicates"`] : []),
      ];
    case 'stationsOrSpecies':
      return [CHOICE_FLAGS.species, '--shape stationsAcross'];
    case 'rowsDiffer':
      return [
        `--only "${problem.column}=VALUE"`,
        `--treat "${problem.column}=${TREATMENTS.join('|')}"`,
      ];
    case 'percentOrShare':
      return ['--unit share', '--unit percent'];
    case 'missingCode':
      return [`--read "${problem.value}=missing"`, `--read "${problem.value}=NUMBER"`];
    case 'noneOrMissing':
      return [`--read "${problem.value}=0"`, `--read "${problem.value}=missing"`];
    case 'nearMiss':
      return [`--rename "${problem.name}=${problem.known[0]}"`, CHOICE_FLAGS.newStations];
    case 'summaryOrStation':
      return [`--rename "${problem.name}="`, `--rename "${problem.name}=${problem.name}"`];
    default:
      return undefined;
  }
}

/** The flag that mends a problem. The catalogue names none, since the window shares its sentences. */
export function flagFor(problem: Problem): string | undefined {
  const spelledOut = flagsSpelledOut(problem);
  if (spelledOut) return spelledOut.join(' or ');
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
