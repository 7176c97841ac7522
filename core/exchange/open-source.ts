import { MAX_FILE_BYTES } from '../records/import/choices.ts';
import { Refusal } from '../records/refusal.ts';
import type { Source } from './source.ts';
import { openText } from './text/text-source.ts';
import { openOds } from './workbook/ods.ts';
import { openXls } from './workbook/sheetjs.ts';
import { workbookSource } from './workbook/workbook-source.ts';
import { openXlsx } from './workbook/xlsx.ts';
import { openZip } from './workbook/zip.ts';

const ZIP_FILE = ['504b0304', '504b0506'];
const COMPOUND_FILE = 'd0cf11e0';

/** The kind of file is told from its content, never from its name. */
export function openSource(data: Uint8Array): Source {
  if (data.length > MAX_FILE_BYTES) throw new Refusal({ code: 'fileTooLarge' });
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const start = bytes.toString('hex', 0, 4);
  if (start === COMPOUND_FILE) return workbookSource(openXls(bytes));
  if (!ZIP_FILE.includes(start)) return openText(bytes);
  const zip = openZip(bytes);
  return workbookSource(zip.has('content.xml') ? openOds(bytes, zip) : openXlsx(zip));
}
