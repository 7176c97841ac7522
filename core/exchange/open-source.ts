import { MAX_FILE_BYTES } from '../records/import/choices.ts';
import { Refusal } from '../records/refusal.ts';
import type { Source } from './source.ts';
import { openText } from './text/text-source.ts';
import { openSheets } from './xlsx/workbook-source.ts';

const ZIP_FILE = ['504b0304', '504b0506'];
const COMPOUND_FILE = 'd0cf11e0';

/** The kind of file is told from its content, never from its name. */
export function openSource(data: Uint8Array): Source {
  if (data.length > MAX_FILE_BYTES) throw new Refusal({ code: 'fileTooLarge' });
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const start = bytes.toString('hex', 0, 4);
  if (ZIP_FILE.includes(start)) return openSheets(bytes);
  if (start !== COMPOUND_FILE) return openText(bytes);
  // Excel wraps a workbook that has a password in its older kind of file.
  const isLocked = bytes.includes('EncryptedPackage', 0, 'utf16le');
  throw new Refusal(
    isLocked
      ? { code: 'passwordProtected' }
      : { code: 'otherFileFormat', format: 'Office 97–2003' },
  );
}
