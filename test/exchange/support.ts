import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { readSurveyFile } from '../../core/exchange/index.ts';
import { Refusal } from '../../core/records/refusal.ts';

export const STANDARD = 'station,date,area_m2,growing_m2,drifting_m2\n';

export function read(file, choices = {}, more = {}) {
  const bytes = typeof file === 'string' ? Buffer.from(file) : file;
  return readSurveyFile(bytes, { choices, ...more });
}

export const codes = (problems) => problems.map(({ code }) => code);

export const brief = ({ station, date, areaM2, growingM2, driftingM2 }) =>
  [station, date, areaM2, growingM2, driftingM2].map(String).join(' ');

/** The surveys of a file that must raise nothing, and must read the same under its own choices. */
export function surveys(file, choices = {}, more = {}) {
  const reading = read(file, choices, more);
  expect([...reading.questions, ...reading.rowProblems]).toEqual([]);
  expect(read(file, reading.choices, more).surveys).toEqual(reading.surveys);
  return reading.surveys.map(brief);
}

/** Their growing cover alone. */
export const covers = (file, choices = {}, more = {}) =>
  surveys(file, choices, more).map((survey) => Number(survey.split(' ').at(-2)));

/** Lines of a text file, with @ for station A on 14 June 2024. */
export const table = (...lines) => `${lines.join('\n').replaceAll('@', 'A,2024-06-14')}\n`;

/** What a file asks. Sending back the reading's own choices must answer none of it. */
export function questions(file, choices = {}) {
  const reading = read(file, choices);
  expect(reading.surveys).toEqual([]);
  expect(codes(read(file, reading.choices).questions)).toEqual(codes(reading.questions));
  return codes(reading.questions);
}

export function rowProblems(file, choices = {}) {
  const reading = read(file, choices);
  expect(reading.questions).toEqual([]);
  return reading.rowProblems.map(({ row, code }) => `${row} ${code}`);
}

export function refusal(file) {
  try {
    read(file);
  } catch (error) {
    if (error instanceof Refusal) return error.problem;
    throw error;
  }
  return null;
}

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** Text becomes an inline string, [number, style] a styled number, and `<c` XML stays as it is. */
export function sheetXml(rows, after = '') {
  const cellXml = (cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    if (Array.isArray(cell)) return `<c s="${cell[1]}"><v>${cell[0]}</v></c>`;
    if (cell === '') return '<c/>';
    return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  const body = rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('');
  return `<worksheet><sheetData>${body}</sheetData>${after}</worksheet>`;
}

/** Style n + 1 has `formats[n]`: a built-in format's number, or a format code. */
export function workbookParts(
  sheets,
  { formats = [], hidden = [], epoch1904 = false, calculation = '' } = {},
) {
  const names = Object.keys(sheets);
  const idOf = (format, at) => (typeof format === 'number' ? format : 200 + at);
  const custom = formats.map((code, at) =>
    typeof code === 'number' ? '' : `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>`,
  );
  const styles = formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`);
  const listed = names.map(
    (name, at) =>
      `<sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${at}"/>`,
  );
  const relations = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="${RELATION}/worksheet" Target="/xl/s${at}.xml"/>`,
  );
  const parts = {
    '_rels/.rels': `<Relationships><Relationship Id="a" Type="${RELATION}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${epoch1904}"/><sheets>${listed.join('')}</sheets>${calculation}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}<Relationship Id="f" Type="${RELATION}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${custom.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
  };
  names.forEach((name, at) => {
    const sheet = sheets[name];
    parts[`xl/s${at}.xml`] = typeof sheet === 'string' ? sheet : sheetXml(sheet);
  });
  return Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]));
}

export const workbook = (sheets, options = {}) => zipSync(workbookParts(sheets, options));
