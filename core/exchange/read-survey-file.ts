import { type ImportChoices, MAX_ROWS } from '../records/import/choices.ts';
import type { Reading } from '../records/import/reading.ts';
import { Refusal } from '../records/refusal.ts';
import { type Table, textOf } from './cells.ts';
import { choicesInEffect, describeColumns } from './describe.ts';
import { Findings } from './findings.ts';
import { namesOf } from './layout/fields.ts';
import { findHeader, type Header, headerOnRow, isOwnExport } from './layout/header.ts';
import { isJapanese } from './layout/header-words.ts';
import { type Layout, readLayout } from './layout/layout.ts';
import { openSource } from './open-source.ts';
import { choicesToRemember, lastingChoices, layoutKeyOf } from './remembering.ts';
import type { Context } from './rows/context.ts';
import { fillDown } from './rows/fill-down.ts';
import { siftRows } from './rows/sift.ts';
import { readSurveys, type Surveys } from './rows/surveys.ts';

export interface ReadOptions {
  choices: ImportChoices;
  /** Earlier readings' `toRemember`, by layout key. */
  remembered?: Record<string, ImportChoices>;
  /** The strip areas of known stations, by station key. */
  stationAreas?: Record<string, number>;
  /** Called with the share of the work that is done. */
  onProgress?: (share: number) => void;
}

function settleHeader({ rows }: Table, findings: Findings): Header {
  const named = Object.values({ ...findings.remembered.columns, ...findings.given.columns });
  const found = findHeader(
    rows,
    named.flatMap((header) => header ?? []),
  );
  const number = found.certainty < 2 ? findings.answer('headerRow') : findings.given.headerRow;
  const header = number === undefined ? found : headerOnRow(rows, number);
  if (!header) findings.ask({ code: 'noSuchHeaderRow', row: number ?? 0 });
  else if (findings.questions.length === 0)
    findings.inEffect.headerRow = header.rows.at(-1)?.number ?? 0;
  return header ?? found;
}

function contextOf(table: Table, header: Header, layout: Layout, findings: Findings): Context {
  const above = table.rows.slice(0, header.bodyAt - header.rows.length);
  for (const { number } of above) findings.tally('titleRows', number);
  const { date, station } = layout.fields;
  const corners = layout.shape === 'datesAcross' ? new Set([header.columns[0], station]) : [date];
  const titles = [
    ...above.map(({ cells }) => cells.map(textOf).join(' ').trim()),
    ...Array.from(corners, (column) => column?.name ?? ''),
    findings.inEffect.sheet ?? '',
  ].map((title) => title.slice(0, 300));
  const japanese = Object.values(layout.fields).some((column) => column && isJapanese(column.name));
  const records = siftRows(table, header, layout, findings);
  if (!isOwnExport(header)) fillDown(records, layout.fields, findings);
  return { table, header, layout, records, titles, japanese, findings };
}

/** Reads a CSV, TSV or XLSX file, or pasted cells. Throws a Refusal where it has nothing to show. */
export function readSurveyFile(bytes: Uint8Array, options: ReadOptions): Reading {
  const { choices, stationAreas = {}, onProgress } = options;
  const source = openSource(bytes);
  const layoutKey = layoutKeyOf(source.likelyHeader);
  const remembered = lastingChoices(options.remembered?.[layoutKey] ?? {});
  const findings = new Findings(choices, remembered);
  onProgress?.(0.1);
  const table = source.readTable(findings);
  const header = settleHeader(table, findings);
  const body = table.rows.slice(header.bodyAt);
  if (body.length > MAX_ROWS) throw new Refusal({ code: 'tooManyRows' });

  // While the table itself is in question, its columns are shown but nothing more is asked.
  const isSettled = findings.questions.length === 0;
  const layout = readLayout(
    header.columns,
    body,
    isSettled ? findings : new Findings(choices, remembered),
  );
  let read: Surveys = { surveys: [], units: new Map() };
  if (isSettled && layout.readable) {
    const context = contextOf(table, header, layout, findings);
    read = readSurveys(context, stationAreas, (share) => onProgress?.(0.5 + share / 2));
  }
  const { questions, notices, recalled, rowProblemCount } = findings;
  if (questions.length + read.surveys.length + rowProblemCount === 0)
    notices.push({ code: 'noSurveysInFile' });
  if (recalled.size > 0) notices.unshift({ code: 'rememberedChoices', choices: [...recalled] });
  const columns = describeColumns({ columns: header.columns, body }, layout, read.units);
  onProgress?.(1);
  return {
    layoutKey,
    sheets: source.sheets,
    choices: isSettled ? choicesInEffect(findings, layout, columns) : findings.inEffect,
    toRemember: choicesToRemember(choices, remembered),
    headers: namesOf(header.columns),
    columns,
    shape: layout.shape,
    questions,
    rowProblems: findings.rowProblems(),
    rowProblemCount,
    notices,
    surveys: questions.length === 0 ? read.surveys : [],
  };
}
