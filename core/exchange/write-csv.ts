import { stringify } from 'csv-stringify/sync';
import { type ExportedSurvey, SURVEY_COLUMNS } from './export-rows.ts';
import { guardText } from './text-guard.ts';

/** The byte-order mark is what makes Excel read UTF-8, whatever the computer's language. */
export function surveysToCsv(surveys: ExportedSurvey[]): Uint8Array {
  const rows = surveys.map((survey) =>
    SURVEY_COLUMNS.map(([, type, value]) =>
      type === 'text' ? guardText(String(value(survey))) : value(survey),
    ),
  );
  const text = stringify([SURVEY_COLUMNS.map(([header]) => header), ...rows], {
    bom: true,
    record_delimiter: '\r\n',
    // A spreadsheet set to another separator must not find a formula inside a note.
    quoted_match: /[\r\n\t;]/,
  });
  return new TextEncoder().encode(text);
}
