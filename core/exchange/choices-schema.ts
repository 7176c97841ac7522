import { z } from 'zod';
import { isCalendarDate } from '../records/dates.ts';
import {
  COVER_UNITS,
  DATE_ORDERS,
  DECIMAL_MARKS,
  ENCODINGS,
  IMPORT_FIELDS,
  type ImportChoices,
  TABLE_SHAPES,
} from '../records/import/choices.ts';
import { MAX_AREA_M2, MAX_NAME_LENGTH } from '../records/records.ts';

export const importChoicesSchema: z.ZodType<ImportChoices, ImportChoices> = z
  .strictObject({
    sheet: z.string(),
    encoding: z.enum(ENCODINGS),
    headerRow: z.int().min(0),
    shape: z.enum(TABLE_SHAPES),
    columns: z.partialRecord(z.enum(IMPORT_FIELDS), z.string().nullable()),
    unit: z.enum(COVER_UNITS),
    dateOrder: z.enum(DATE_ORDERS),
    decimal: z.enum(DECIMAL_MARKS),
    areaM2: z.number().positive().max(MAX_AREA_M2),
    station: z.string().trim().min(1).max(MAX_NAME_LENGTH),
    date: z.string().refine(isCalendarDate),
    year: z.int().min(1900).max(2199),
    dayOfMonth: z.int().min(1).max(31),
    blanksAreZero: z.boolean(),
    skipProblemRows: z.boolean(),
  })
  .partial();
