import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import {
  COVER_UNITS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  ENCODINGS,
  IMPORT_FIELDS,
  MAX_FILE_BYTES,
  TABLE_SHAPES,
  type ImportChoices,
} from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';
import { measured } from '../../present/describe/records.ts';
import { RESOLUTIONS, type Resolution } from '../../service/routes/import.ts';
import { run, type Output } from '../../service/routes/index.ts';
import { isVacant } from '../../store/connection.ts';
import { Lake } from '../../store/lake.ts';
import {
  action,
  addLakeCommand,
  explain,
  readIn,
  warn,
  type CommonOptions,
  type Context,
} from '../context.ts';
import { pairs, repeatable } from '../flags.ts';

const PROBLEMS_SHOWN = 20;

type Verbatim =
  | 'sheet'
  | 'encoding'
  | 'shape'
  | 'unit'
  | 'dateOrder'
  | 'decimal'
  | 'station'
  | 'blanksAreZero'
  | 'skipProblemRows';

interface ImportOptions extends CommonOptions, Pick<ImportChoices, Verbatim> {
  area?: string;
  headerRow?: string;
  date?: string;
  year?: string;
  day?: string;
  column?: string[];
  onConflict?: Resolution;
  dryRun?: boolean;
}

function choicesIn(context: Context, options: ImportOptions): ImportChoices {
  const {
    sheet,
    encoding,
    shape,
    unit,
    dateOrder,
    decimal,
    station,
    blanksAreZero,
    skipProblemRows,
  } = options;
  const whole = (flag: string, text?: string): number | undefined =>
    text === undefined ? undefined : context.number(flag, text, { whole: true });
  const columns = options.column && pairs(context.words, '--column', options.column, IMPORT_FIELDS);
  const choices: ImportChoices = {
    ...{
      sheet,
      encoding,
      shape,
      unit,
      dateOrder,
      decimal,
      station,
      blanksAreZero,
      skipProblemRows,
    },
    areaM2:
      options.area === undefined
        ? undefined
        : context.number('--area', options.area, { aboveMin: true }),
    date: options.date === undefined ? undefined : context.date('--date', options.date),
    headerRow: whole('--header-row', options.headerRow),
    year: whole('--year', options.year),
    dayOfMonth: whole('--day', options.day),
    columns:
      columns && Object.fromEntries(columns.map(([field, header]) => [field, header || null])),
  };
  return Object.fromEntries(Object.entries(choices).filter(([, value]) => value !== undefined));
}

/** Says all that the preview found, and refuses if any of it blocks the import. */
function review(
  { words }: Context,
  preview: Output<'previewImport'>,
  options: ImportOptions,
): void {
  const { questions, rowProblems, rowProblemCount, conflicts } = preview;
  for (const notice of preview.notices) warn(words.problem(notice));
  const problems = [...questions, ...rowProblems.slice(0, PROBLEMS_SHOWN)];
  const blocking = preview.isReady ? undefined : problems.pop();
  for (const problem of problems) warn(explain(words, problem));
  if (rowProblemCount > 1) warn(words.import.problemRows(rowProblemCount));
  if (blocking) throw new Refusal(blocking);
  if (preview.inFuture > 0) warn(words.import.inFuture(preview.inFuture));
  if (preview.conflictCount === 0 || options.onConflict) return;
  for (const { incoming, stored } of conflicts.slice(0, PROBLEMS_SHOWN)) {
    const [ours, theirs] = [stored, incoming].map(({ growingM2, driftingM2, areaM2 }) =>
      [growingM2, driftingM2, areaM2].map((m2) => measured(words, m2)).join(' / '),
    );
    warn(
      `${incoming.station}, ${incoming.date}. ${words.import.stored}: ${ours}. ${words.import.inFile}: ${theirs}.`,
    );
  }
  const { station, date } = conflicts[0].incoming;
  throw new Refusal({ code: 'conflictsUnsettled', count: preview.conflictCount, station, date });
}

export function addImport(program: Command): void {
  const choice = (flags: string, text: string, values: readonly string[]): Option =>
    new Option(flags, text).choices(values);
  addLakeCommand(
    program,
    'import <file>',
    'add the surveys in a CSV, TSV or XLSX file, all or nothing',
  )
    .option('--area <m2>', 'strip area, where the file gives none')
    .addOption(choice('--unit <unit>', 'unit of cover, where the file gives none', COVER_UNITS))
    .addOption(choice('--date-order <order>', 'order of day and month', DATE_ORDERS))
    .option(
      '--column <field=header>',
      `name a column; repeatable. Fields: ${IMPORT_FIELDS.join(', ')}`,
      repeatable,
    )
    .addOption(choice('--decimal <mark>', 'decimal mark', DECIMAL_MARKS))
    .addOption(choice('--encoding <name>', 'text encoding', ENCODINGS))
    .option('--sheet <name>', 'sheet of a workbook')
    .option('--header-row <n>', 'row of the headings; 0 for none')
    .addOption(choice('--shape <shape>', 'layout of the table', TABLE_SHAPES))
    .option('--station <name>', 'station, for a file with no station column')
    .option('--date <yyyy-mm-dd>', 'date, for a file with no date column')
    .option('--year <yyyy>', 'year, for dates with none')
    .option('--day <n>', 'day of the month, for dates with none')
    .option('--blanks-are-zero', 'an empty cover cell means no plants')
    .option('--skip-problem-rows', 'leave out rows that cannot be read')
    .addOption(
      choice('--on-conflict <choice>', 'for rows that disagree with a stored survey', RESOLUTIONS),
    )
    .option('--dry-run', 'say what would be added, and save nothing')
    .action(
      action(async (context, options: ImportOptions, path) => {
        const { session, words } = context;
        if (statSync(path).size > MAX_FILE_BYTES) throw new Refusal({ code: 'fileTooLarge' });
        const file = { fileId: session.files.put(readIn(path)), fileName: basename(path) };
        const choices = choicesIn(context, options);
        // A dry run does the whole import, on a copy in memory.
        if (!options.dryRun) await context.openToWrite();
        else
          session.use(
            isVacant(context.lakePath) ? Lake.create(':memory:') : Lake.snapshot(context.lakePath),
          );

        const preview = await run(session, 'previewImport', { ...file, choices });
        review(context, preview, options);
        const { readingId, newStations, rowProblemCount } = preview;
        const outcome = await run(session, 'commitImport', {
          readingId,
          otherwise: options.onConflict,
        });
        const { added, alreadyPresent, replaced, kept } = outcome;
        return {
          json: {
            added,
            alreadyPresent,
            replaced,
            kept,
            skipped: rowProblemCount,
            newStations,
            dryRun: options.dryRun === true,
          },
          text: [
            words.import.done(added, alreadyPresent, replaced),
            ...(newStations.length > 0 ? [words.import.newStations(newStations)] : []),
            ...(options.dryRun ? [words.commandLine.dryRun] : []),
          ],
        };
      }),
    );
}
