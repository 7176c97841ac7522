import type { CalendarDate } from '../dates.ts';

export const MAX_FILE_BYTES = 50 * 1024 * 1024;
export const MAX_UNPACKED_BYTES = 250 * 1024 * 1024;
/** Rows with something in them, the header apart. */
export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 20_000_000;
/** A reading lists this many row problems, and counts the rest. */
export const MAX_ROW_PROBLEMS = 200;

/** `examined` is the number of squares examined, where cover is the number of squares occupied. */
export const IMPORT_FIELDS = [
  'station',
  'date',
  'year',
  'month',
  'day',
  'area',
  'growing',
  'drifting',
  'examined',
  'observer',
  'note',
] as const;
export type ImportField = (typeof IMPORT_FIELDS)[number];

export const COVER_UNITS = [
  'm2',
  'percent',
  'share',
  'squares',
  'ha',
  'km2',
  'acre',
  'ft2',
] as const;
export type CoverUnit = (typeof COVER_UNITS)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'shift_jis',
  'euc-jp',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'gbk',
  'euc-kr',
  'macintosh',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const TABLE_SHAPES = ['rows', 'datesAcross', 'stationsAcross'] as const;
export type TableShape = (typeof TABLE_SHAPES)[number];

/** What the user says about a file, where the file does not say it. */
export interface ImportChoices {
  sheet?: string;
  encoding?: Encoding;
  /** As a spreadsheet numbers it; 0 where the table has no header. */
  headerRow?: number;
  shape?: TableShape;
  /** A header's text, or null for "no such column". */
  columns?: Partial<Record<ImportField, string | null>>;
  /** For cover whose header and cell give no unit. */
  unit?: CoverUnit;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** For rows that give no strip area. */
  areaM2?: number;
  /** For a file with no station column. */
  station?: string;
  /** For a file with no date column. */
  date?: CalendarDate;
  /** For dates with no year. */
  year?: number;
  /** For dates with no day. */
  dayOfMonth?: number;
  /** An empty cover cell means that no plants were found. Marks such as NA stay "not measured". */
  blanksAreZero?: boolean;
  skipProblemRows?: boolean;
}
