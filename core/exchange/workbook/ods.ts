// OpenDocument spreadsheets: SheetJS reads them, after a look at what it would miss.
import type { CellObject } from '@e965/xlsx';
import { MAX_ODS_CELLS } from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Sheet } from './grid.ts';
import { parseBook, sheetsOf } from './sheetjs.ts';
import { type Attributes, readXml } from './xml.ts';
import type { Zip } from './zip.ts';

const MANIFEST = 'META-INF/manifest.xml';

interface Correction {
  sheet: number;
  row: number;
  column: number;
  cell: Partial<CellObject>;
}

/**
 * SheetJS knows a percentage only by the cell's own style, where LibreOffice often styles the column.
 * It also drops a number that has no text, and a formula that has no result.
 */
function correctionFor(attributes: Attributes): Partial<CellObject> | null {
  const { 'office:value-type': type, 'office:value': value, 'table:formula': formula } = attributes;
  if (type === 'percentage') return { t: 'n', v: Number(value), z: '0%' };
  if (type === 'float' && !formula) return { t: 'n', v: Number(value) };
  return formula && !type ? { f: '', v: undefined } : null;
}

/** A few bytes can repeat a cell a million times, so the cells are counted before SheetJS makes them. */
function correctionsIn(content: Buffer): Correction[] {
  const corrections: Correction[] = [];
  let [sheet, row, rows, column, cells, isSpreadsheet] = [-1, 0, 0, 0, 0, false];
  readXml(content, {
    open(name, attributes) {
      isSpreadsheet ||= name === 'spreadsheet';
      if (name === 'table') [sheet, row, rows] = [sheet + 1, 0, 0];
      if (name === 'table-row')
        [row, rows, column] = [
          row + rows,
          Number(attributes['table:number-rows-repeated'] ?? 1),
          0,
        ];
      if (name !== 'table-cell' && name !== 'covered-table-cell') return;
      const { 'office:value-type': type, 'table:formula': formula } = attributes;
      const columns = Number(attributes['table:number-columns-repeated'] ?? 1);
      if (type ?? formula) cells += rows * columns;
      if (!(cells <= MAX_ODS_CELLS)) throw new Refusal({ code: 'tooManyOdsCells' });
      const cell = correctionFor(attributes);
      for (let at = 0; cell && at < rows * columns; at++)
        corrections.push({
          sheet,
          row: row + Math.floor(at / columns),
          column: column + (at % columns),
          cell,
        });
      column += columns;
    },
  });
  if (!isSpreadsheet) throw new Refusal({ code: 'otherFileFormat', format: 'OpenDocument' });
  return corrections;
}

export function openOds(bytes: Buffer, zip: Zip): Sheet[] {
  if (zip.has(MANIFEST) && zip.read(MANIFEST).includes('encryption-data'))
    throw new Refusal({ code: 'passwordProtected' });
  // Each part is unpacked once here, within the limit and against its checksum.
  for (const path of zip.paths) if (path !== 'content.xml') zip.read(path);
  const corrections = correctionsIn(zip.read('content.xml'));
  const book = parseBook(bytes);
  for (const { sheet, row, column, cell } of corrections) {
    const data = book.Sheets[book.SheetNames[sheet]]?.['!data'];
    if (data) (data[row] ??= [])[column] = { ...data[row][column], ...cell };
  }
  return sheetsOf(book);
}
