import { z } from 'zod';
import { isCalendarDate } from '../../records/dates.ts';
import { MAX_AREA_M2, MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import type { JobControl } from '../hosting/jobs.ts';
import type { Session } from '../hosting/session.ts';

/** One use case: what it takes, and what it does. The window and the command line share them. */
export interface Route<Schema extends z.ZodType = z.ZodType, Output = unknown> {
  input: Schema;
  run(session: Session, input: z.output<Schema>, control: JobControl): Output;
}

export function route<Shape extends z.ZodRawShape, Output>(
  shape: Shape,
  run: Route<z.ZodObject<Shape>, Output>['run'],
): Route<z.ZodObject<Shape>, Output> {
  return { input: z.object(shape), run };
}

export function parsed<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal({ code: 'badField', field: path.join('.'), detail: message });
}

const words = (length: number): z.ZodString =>
  z
    .string()
    .trim()
    .max(length)
    .overwrite((text) => text.toWellFormed());

export const field = {
  id: z.string(),
  date: z.string().refine(isCalendarDate, 'expected a date as YYYY-MM-DD'),
  name: words(MAX_NAME_LENGTH).min(1),
  label: words(MAX_NAME_LENGTH).default(''),
  note: words(MAX_NOTE_LENGTH).default(''),
  area: z.number().positive().max(MAX_AREA_M2),
  amount: z.number().nonnegative(),
  optionalAmount: z.number().nonnegative().nullable().default(null),
};
