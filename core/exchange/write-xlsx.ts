import { strToU8, zipSync } from 'fflate';
import { columnLetter, serialOfDate } from './cells.ts';
import {
  type ExportColumn,
  HARVEST_COLUMNS,
  type LakeRows,
  PARAMETER_COLUMNS,
  STORM_COLUMNS,
  SURVEY_COLUMNS,
} from './export-rows.ts';
import { encodeText } from './xlsx/xml.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Places in the list of cell formats below. */
const STYLE = { number: 0, date: 1, text: 2, header: 3 };
const STYLES =
  `<styleSheet xmlns="${MAIN}">` +
  '<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>' +
  '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>' +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills count="2"><fill><patternFill patternType="none"/></fill>' +
  '<fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>' +
  '</styleSheet>';

function sheetXml<Row>(
  columns: ExportColumn<Row>[],
  rows: Row[],
  strings: Map<string, number>,
): string {
  const textCell = (place: string, text: string, style: number): string => {
    if (!strings.has(text)) strings.set(text, strings.size);
    return `<c r="${place}" s="${style}" t="s"><v>${strings.get(text)}</v></c>`;
  };
  const letters = columns.map((_, index) => columnLetter(index));
  const header = columns.map(([name], at) => textCell(`${letters[at]}1`, name, STYLE.header));
  const body = rows.map((row, index) => {
    const cells = columns.map(([, type, valueOf], at) => {
      const value = valueOf(row);
      const place = `${letters[at]}${index + 2}`;
      if (value === null || value === '') return '';
      if (type === 'text') return textCell(place, String(value), STYLE.text);
      const number = type === 'date' ? serialOfDate(String(value)) : value;
      return `<c r="${place}" s="${STYLE[type]}"><v>${number}</v></c>`;
    });
    return `<row r="${index + 2}">${cells.join('')}</row>`;
  });
  return (
    `<worksheet xmlns="${MAIN}"><dimension ref="A1:${letters.at(-1)}${rows.length + 1}"/>` +
    '<sheetViews><sheetView workbookViewId="0">' +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' +
    '</sheetView></sheetViews>' +
    `<cols><col min="1" max="${columns.length}" width="16" customWidth="1"/></cols>` +
    `<sheetData><row r="1">${header.join('')}</row>${body.join('')}</sheetData></worksheet>`
  );
}

function relationships(targets: { type: string; path: string }[]): string {
  const items = targets.map(
    ({ type, path }, at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

function part(xml: string): Uint8Array {
  return strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`);
}

export function lakeToXlsx(lake: LakeRows): Uint8Array {
  const strings = new Map<string, number>();
  const sheets = Object.entries({
    Surveys: sheetXml(SURVEY_COLUMNS, lake.surveys, strings),
    Harvests: sheetXml(HARVEST_COLUMNS, lake.harvests, strings),
    Storms: sheetXml(STORM_COLUMNS, lake.storms, strings),
    Parameters: sheetXml(PARAMETER_COLUMNS, lake.parameters, strings),
  });
  const stringItems = [...strings.keys()].map(
    (text) => `<si><t xml:space="preserve">${encodeText(text)}</t></si>`,
  );
  const parts = [
    ...sheets.map(([, xml], at) => ({
      type: 'worksheet',
      path: `worksheets/sheet${at + 1}.xml`,
      xml,
    })),
    { type: 'styles', path: 'styles.xml', xml: STYLES },
    {
      type: 'sharedStrings',
      path: 'sharedStrings.xml',
      xml: `<sst xmlns="${MAIN}">${stringItems.join('')}</sst>`,
    },
  ];
  const contentTypes = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const sheetItems = sheets.map(
    ([name], at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return zipSync(
    {
      '[Content_Types].xml': part(
        `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
          '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
          `<Default Extension="xml" ContentType="application/xml"/>${contentTypes.join('')}</Types>`,
      ),
      '_rels/.rels': part(relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }])),
      'xl/workbook.xml': part(
        `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>` +
          `<sheets>${sheetItems.join('')}</sheets></workbook>`,
      ),
      'xl/_rels/workbook.xml.rels': part(relationships(parts)),
      ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, part(xml)])),
    },
    { level: 3 },
  );
}
