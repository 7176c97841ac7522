import { type CoverUnit, IMPORT_FIELDS, type ImportChoices } from '../records/import/choices.ts';
import type { ColumnReading, ColumnRole } from '../records/import/reading.ts';
import { excerpt, type Row, textOf } from './cells.ts';
import type { Findings } from './findings.ts';
import type { Column } from './layout/columns.ts';
import type { Layout } from './layout/layout.ts';

const SAMPLES = 3;

function samplesOf(body: Row[], width: number): string[][] {
  const samples = Array.from({ length: width }, (): string[] => []);
  for (const { cells } of body) {
    for (let index = 0; index < Math.min(width, cells.length); index++) {
      const text = samples[index].length < SAMPLES ? textOf(cells[index]) : '';
      if (text !== '') samples[index].push(excerpt(text));
    }
  }
  return samples;
}

/** How each column was understood, for the preview. */
export function describeColumns(
  { columns, body }: { columns: Column[]; body: Row[] },
  layout: Layout,
  units: Map<Column, CoverUnit>,
): ColumnReading[] {
  const roles = new Map<Column | null | undefined, ColumnRole>();
  for (const [role, column] of Object.entries(layout.fields)) roles.set(column, role as ColumnRole);
  for (const slot of layout.slots)
    roles.set(slot.growing, 'growing').set(slot.drifting, 'drifting');
  const samples = samplesOf(body, columns.length);
  return columns.map((column) => {
    const field = roles.get(column) ?? null;
    const hasUnit = field === 'growing' || field === 'drifting' || field === 'area';
    const unit = hasUnit ? (units.get(column) ?? column.unit) : null;
    return { header: column.name, field, unit, samples: samples[column.index] };
  });
}

/** Adds what was detected, but nothing that would answer an open question if it were sent back. */
export function choicesInEffect(
  findings: Findings,
  layout: Layout,
  columns: ColumnReading[],
): ImportChoices {
  const isAsked = (field: string): boolean =>
    findings.questions.some((question) => 'field' in question && question.field === field);
  const detected = IMPORT_FIELDS.filter((field) => field in layout.fields && !isAsked(field)).map(
    (field) => [field, layout.fields[field]?.name ?? null],
  );
  const choices: ImportChoices = {
    ...findings.inEffect,
    shape: layout.shape,
    columns: { ...findings.given.columns, ...Object.fromEntries(detected) },
  };
  const covers = columns.filter(({ field }) => field === 'growing' || field === 'drifting');
  const [unit, otherUnit] = new Set(covers.flatMap(({ unit }) => unit ?? []));
  if (unit && !otherUnit && findings.questions.length === 0) choices.unit ??= unit;
  return choices;
}
