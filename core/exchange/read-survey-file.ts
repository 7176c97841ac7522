import { createHash } from 'node:crypto';
import {
  type ColumnReading,
  type ColumnRole,
  IMPORT_FIELDS,
  type ImportChoices,
  MAX_ROWS,
  type Reading,
} from '../model/import-choices.ts';
import { Refusal } from '../model/refusal.ts';
import { excerpt, plain, type Table, textOf } from './cells.ts';
import { Findings } from './findings.ts';
import type { Column } from './layout/columns.ts';
import { namesOf } from './layout/fields.ts';
import { findHeader, type Header, headerOnRow } from './layout/header.ts';
import { isJapanese } from './layout/header-words.ts';
import { type Layout, readLayout } from './layout/layout.ts';
import { fillDown } from './rows/fill-down.ts';
import { isOwnExport, siftRows } from './rows/sift.ts';
import { readSurveys, type Surveys } from './rows/surveys.ts';
import { openSource } from './source.ts';

export interface ReadOptions {
  choices: ImportChoices;
  /** Earlier readings' `toRemember`, by layout key. */
  remembered?: Record<string, ImportChoices>;
  /** The strip areas of known stations, by station key. */
  stationAreas?: Record<string, number>;
  /** Called with the share of the work that is done. */
  onProgress?: (share: number) => void;
}

/** True of one file, and so never carried over to the next. */
const FOR_ONE_FILE = ['station', 'date', 'year', 'skipProblemRows'];

/** Dates across the top are left out, since next season's sheet has others. */
function layoutKeyOf({ columns }: Header): string {
  const names = columns.flatMap(({ name, date }) =>
    date === null ? plain(name).replace(/(?:19|20)\d\d/g, '') : [],
  );
  return createHash('sha256').update(JSON.stringify(names)).digest('hex').slice(0, 16);
}

function lasting(choices: ImportChoices): ImportChoices {
  return Object.fromEntries(
    Object.entries(choices).filter(
      ([key, value]) => value !== undefined && !FOR_ONE_FILE.includes(key),
    ),
  );
}

function toRemember({ given, remembered }: Findings): ImportChoices {
  const choices = { ...remembered, ...lasting(given) };
  if (choices.columns) {
    const taken = Object.values(given.columns ?? {});
    const kept = Object.entries(remembered.columns ?? {}).filter(
      ([, header]) => header === null || !taken.includes(header),
    );
    choices.columns = { ...Object.fromEntries(kept), ...given.columns };
  }
  return choices;
}

function settleHeader({ rows }: Table, findings: Findings): Header {
  const named = Object.values({ ...findings.remembered.columns, ...findings.given.columns });
  const found = findHeader(
    rows,
    named.flatMap((header) => header ?? []),
  );
  const number = found.certainty < 2 ? findings.answer('headerRow') : findings.given.headerRow;
  const header = number === undefined ? found : headerOnRow(rows, number);
  if (header) findings.inEffect.headerRow = header.rows.at(-1)?.number ?? 0;
  else findings.ask({ code: 'noSuchHeaderRow', row: number ?? 0 });
  return header ?? found;
}

function describeColumns(header: Header, layout: Layout, units: Surveys['units']): ColumnReading[] {
  const roles = new Map<Column | null | undefined, ColumnRole>();
  for (const [role, column] of Object.entries(layout.fields)) roles.set(column, role as ColumnRole);
  for (const { growing, drifting } of layout.slots)
    roles.set(growing, 'growing').set(drifting, 'drifting');
  return header.columns.map((column) => {
    const field = roles.get(column) ?? null;
    const hasUnit = field === 'growing' || field === 'drifting' || field === 'area';
    return {
      header: column.name,
      field,
      unit: hasUnit ? (units.get(column) ?? column.unit) : null,
      samples: column.samples.slice(0, 3).map((cell) => excerpt(textOf(cell))),
    };
  });
}

/** Adds what was detected, but nothing that would answer an open question if it were sent back. */
function choicesInEffect(
  findings: Findings,
  layout: Layout,
  columns: ColumnReading[],
): ImportChoices {
  const choices = { ...findings.inEffect };
  const detected = IMPORT_FIELDS.flatMap((field) => {
    const column = layout.fields[field];
    return column === undefined
      ? []
      : [[field, column?.name ?? findings.given.columns?.[field] ?? null]];
  });
  choices.shape = layout.shape;
  choices.columns = Object.fromEntries(detected);
  const covers = columns.filter(({ field }) => field === 'growing' || field === 'drifting');
  const [unit, other] = new Set(covers.flatMap(({ unit }) => unit ?? []));
  if (unit && !other && findings.questions.length === 0) choices.unit ??= unit;
  return choices;
}

function readBody(
  { table, sheet }: { table: Table; sheet: string },
  header: Header,
  layout: Layout,
  findings: Findings,
  options: ReadOptions,
): Surveys {
  const above = table.rows.slice(0, header.bodyAt - header.rows.length);
  for (const { number } of above) findings.tally('titleRows', number);
  const corner = header.columns[0];
  const titles = [
    ...above.map(({ cells }) => cells.map(textOf).join(' ').trim()),
    ...(layout.shape === 'rows' ? [layout.fields.date?.name ?? ''] : [corner.above, corner.own]),
    sheet,
  ].map((title) => title.slice(0, 300));
  const japanese = Object.values(layout.fields).some((column) => column && isJapanese(column.name));
  const records = siftRows(table, header, layout, findings);
  if (!isOwnExport(header)) fillDown(records, layout.fields, findings);
  return readSurveys(
    { table, header, layout, records, titles, japanese, findings },
    options.stationAreas ?? {},
    (share) => options.onProgress?.(0.5 + share / 2),
  );
}

/** Reads a CSV, TSV or XLSX file, or pasted cells. Throws a Refusal where it has nothing to show. */
export function readSurveyFile(bytes: Uint8Array, options: ReadOptions): Reading {
  const source = openSource(bytes);
  const layoutKey = layoutKeyOf(source.likelyHeader);
  const findings = new Findings(options.choices, lasting(options.remembered?.[layoutKey] ?? {}));
  options.onProgress?.(0.1);
  const opened = source.read(findings);
  const header = settleHeader(opened.table, findings);
  const body = opened.table.rows.slice(header.bodyAt);
  if (body.length > MAX_ROWS) throw new Refusal({ code: 'tooManyRows' });

  // While the table itself is in question, its columns are shown but nothing more is asked.
  const isSettled = findings.questions.length === 0;
  const layout = readLayout(
    header.columns,
    body,
    isSettled ? findings : new Findings(findings.given, findings.remembered),
  );
  const { surveys, units }: Surveys =
    isSettled && layout.slots.length > 0
      ? readBody(opened, header, layout, findings, options)
      : { surveys: [], units: new Map() };
  const columns = describeColumns(header, layout, units);
  const isAnswered = findings.questions.length === 0;
  if (isAnswered && surveys.length === 0 && findings.rowProblemCount === 0)
    findings.mention({ code: 'noSurveysInFile' });
  if (findings.recalled.size > 0)
    findings.notices.unshift({ code: 'rememberedChoices', choices: [...findings.recalled] });
  options.onProgress?.(1);
  return {
    layoutKey,
    sheets: source.sheets,
    choices: isSettled ? choicesInEffect(findings, layout, columns) : findings.inEffect,
    toRemember: toRemember(findings),
    headers: namesOf(header.columns),
    columns,
    shape: layout.shape,
    questions: findings.questions,
    rowProblems: findings.rowProblems(),
    rowProblemCount: findings.rowProblemCount,
    notices: findings.notices,
    surveys: isAnswered ? surveys : [],
  };
}
