import type { ImportProblem } from '../problems/import.ts';
import type { NamedSurvey } from '../records.ts';
import type { CoverUnit, ImportChoices, ImportField, TableShape } from './choices.ts';

/** Besides the fields: ODK's or Kobo's review, each row's unit, and "growing" or "drifting". */
export type ColumnRole = ImportField | 'review' | 'unit' | 'kind';

export interface ColumnReading {
  header: string;
  /** Null where the column is ignored. */
  field: ColumnRole | null;
  unit: CoverUnit | null;
  samples: string[];
}

export type SurveyFromFile = NamedSurvey & { row: number };

/** How a file was understood, and what it holds. */
export interface Reading {
  /** The same for files with the same headers, whatever the choices. */
  layoutKey: string;
  /** Empty for a text file. */
  sheets: string[];
  /** All those in effect: given, remembered or detected. */
  choices: ImportChoices;
  /** What to keep under `layoutKey`: the user's answers that hold for other files of this layout. */
  toRemember: ImportChoices;
  /** Distinct, and never empty: a column with no header goes by its letter. */
  headers: string[];
  columns: ColumnReading[];
  shape: TableShape;
  /** While there is one, `surveys` is empty. */
  questions: ImportProblem[];
  /** Their rows are not in `surveys`. Import only if there are none, or `skipProblemRows` is set. */
  rowProblems: ImportProblem[];
  rowProblemCount: number;
  notices: ImportProblem[];
  surveys: SurveyFromFile[];
}

const CHOICE_FOR: Partial<Record<ImportProblem['code'], keyof ImportChoices>> = {
  whichSheet: 'sheet',
  noSuchSheet: 'sheet',
  otherSheets: 'sheet',
  whichEncoding: 'encoding',
  wrongEncoding: 'encoding',
  encodingDetected: 'encoding',
  noSuchHeaderRow: 'headerRow',
  titleRows: 'headerRow',
  shapeDoesNotFit: 'shape',
  stationsAcross: 'shape',
  whichColumn: 'columns',
  severalColumns: 'columns',
  noSuchColumn: 'columns',
  columnUsedTwice: 'columns',
  ignoredColumns: 'columns',
  formDateUsed: 'columns',
  whichUnit: 'unit',
  unitFromTitle: 'unit',
  whichDateOrder: 'dateOrder',
  mixedDateOrders: 'dateOrder',
  dateAgainstOrder: 'dateOrder',
  shortYears: 'dateOrder',
  whichDecimal: 'decimal',
  thousandsMark: 'decimal',
  whichArea: 'areaM2',
  whichStation: 'station',
  whichYear: 'year',
  yearFromTitle: 'year',
  whichDay: 'dayOfMonth',
  blankCover: 'blanksAreZero',
};

/** The choice that answers or corrects a problem; null where only a change to the file can. */
export function choiceFor(problem: ImportProblem): keyof ImportChoices | null {
  return CHOICE_FOR[problem.code] ?? null;
}
