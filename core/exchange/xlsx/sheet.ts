import { MAX_COLUMNS } from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';
import { type Cell, checkSize, isBlank, type Row } from '../cells.ts';
import type { NumberFormat } from './number-formats.ts';
import { attribute, decodeText, isTrue, richText } from './xml.ts';

/** What a workbook's sheets share. */
export interface SharedParts {
  strings: string[];
  formats: NumberFormat[];
}

const MERGED: Cell = { type: 'merged', text: '' };
/** Some programs write a formula without ever working it out. */
const NO_RESULT: Cell = { type: 'error', text: '=…' };

const [placeOf, typeOf, styleOf, hiddenOf, rangeOf] = ['r', 't', 's', 'hidden', 'ref'].map(
  attribute,
);

/** 0 for A7. */
function columnOf(place: string): number {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (place.charCodeAt(at) & 31);
  }
  if (column < 1 || column > MAX_COLUMNS) throw new Refusal({ code: 'damagedWorkbook' });
  return column - 1;
}

function cellOf(attributes: string, stored: string, shared: SharedParts): Cell {
  switch (typeOf(attributes)) {
    case 's': {
      const text = shared.strings[Number(stored)];
      if (text === undefined) throw new Refusal({ code: 'damagedWorkbook' });
      return text;
    }
    case 'str':
    case 'inlineStr':
    case 'd':
      return decodeText(stored).trim();
    case 'b':
      return isTrue(stored) ? 'TRUE' : 'FALSE';
    case 'e':
      return { type: 'error', text: stored };
    default: {
      const value = Number(stored);
      if (!Number.isFinite(value)) return stored;
      return shared.formats[Number(styleOf(attributes) ?? 0)]?.(value) ?? value;
    }
  }
}

/** Marks the cells under the first of each merged range, so that they can repeat its value. */
function markMerged(rows: Row[], ranges: string[], cellCount: number): void {
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  const lastRow = rows.at(-1)?.number ?? 0;
  for (const range of ranges) {
    const corners = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range);
    if (!corners) continue;
    const column = columnOf(corners[1]);
    for (let number = +corners[2] + 1; number <= Math.min(+corners[3], lastRow); number++) {
      const cells = byNumber.get(number)?.cells;
      cellCount += 1 + Math.max(0, column - (cells?.length ?? column));
      checkSize(0, cellCount);
      if (cells && isBlank(cells[column])) put(cells, column, MERGED);
    }
  }
}

function put(cells: Cell[], column: number, cell: Cell): void {
  while (cells.length < column) cells.push('');
  cells[column] = cell;
}

/** A count of the rows that hold a value, which refuses a huge sheet before any cell is read. */
function checkRowCount(part: Buffer): void {
  const [valueEnd, rowEnd] = [Buffer.from('</v>'), Buffer.from('</row>')];
  let rows = 0;
  for (let at = part.indexOf(valueEnd); at >= 0; at = part.indexOf(valueEnd, at)) {
    at = part.indexOf(rowEnd, at);
    if (at < 0) return;
    checkSize(++rows, 0);
  }
}

/** Reads up to `limit` rows in one pass over the tags, with no tree. */
export function readSheet(part: Buffer, shared: SharedParts, limit: number): Row[] {
  if (limit === Infinity) checkRowCount(part);
  // One character to a byte: this halves the memory, and a place in `xml` is a place in `part`.
  const xml = part.toString('latin1');
  const tags = /<((?:\w+:)?(row|c|v|f|is|mergeCell))(?=[\s/>])([^<>]*)>/g;
  const content = (name: string): string => {
    const start = tags.lastIndex;
    const end = xml.indexOf(`</${name}`, start);
    if (end < 0) throw new Refusal({ code: 'damagedWorkbook' });
    tags.lastIndex = end;
    return part.toString('utf8', start, end);
  };
  const rows: Row[] = [];
  const merges: string[] = [];
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let cellAttributes = '';
  let cellCount = 0;
  const store = (cell: Cell): void => {
    if (cell === '' && column >= row.cells.length) return;
    if (row.cells.length === 0) rows.push(row);
    cellCount += Math.max(0, column + 1 - row.cells.length);
    checkSize(rows.length, cellCount);
    put(row.cells, Math.max(column, 0), cell);
  };

  for (let tag = tags.exec(xml); tag; tag = tags.exec(xml)) {
    const [, fullName, name, attributes] = tag;
    if (name === 'c') {
      const place = placeOf(attributes);
      column = place ? columnOf(place) : column + 1;
      cellAttributes = attributes;
    } else if (name === 'row') {
      if (rows.length >= limit) return rows;
      row = { number: Number(placeOf(attributes)) || row.number + 1, cells: [] };
      if (isTrue(hiddenOf(attributes))) row.hidden = true;
      column = -1;
    } else if (name === 'mergeCell') {
      merges.push(rangeOf(attributes) ?? '');
    } else if (name === 'f') {
      // Rules after the cells have formulas too, under a prefix of their own.
      if (fullName !== 'xm:f' && typeOf(cellAttributes) !== 'str') store(NO_RESULT);
    } else if (!attributes.endsWith('/')) {
      const stored = content(fullName);
      if (name === 'is') store(richText(stored).trim());
      else if (stored !== '') store(cellOf(cellAttributes, stored, shared));
    }
  }
  if (!/<\/(?:\w+:)?worksheet>|<(?:\w+:)?worksheet[^<>]*\/>/.test(xml.slice(-1000))) {
    throw new Refusal({ code: 'damagedWorkbook' });
  }
  if (merges.length > 0) markMerged(rows, merges, cellCount);
  return rows;
}
