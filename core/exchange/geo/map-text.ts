// From a map file's bytes to its text.
import { isUtf8 } from 'node:buffer';
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { MAX_MAP_FILE_BYTES } from '../../records/map-file.ts';
import { Refusal } from '../../records/refusal.ts';

function checkSize(bytes: number): void {
  if (bytes > MAX_MAP_FILE_BYTES) throw new Refusal({ code: 'mapTooLarge' });
}

/** A KMZ file is a zip whose first KML file is the map. No more than its stated size is unpacked. */
function unpacked(zip: Uint8Array): Uint8Array {
  let found = 0;
  try {
    const files = unzipSync(zip, {
      filter({ name, originalSize }) {
        if (!/\.kml$/i.test(name) || found++ > 0) return false;
        checkSize(originalSize);
        return true;
      },
    });
    if (found > 0) return Object.values(files)[0];
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal({ code: 'mapDamaged', format: 'KMZ', line: null });
  }
  throw new Refusal({ code: 'notAMap' });
}

/** Both XML and JSON start with plain ASCII, so UTF-16 shows in the first two bytes. */
function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  // An editor that saves as UTF-8 leaves the old declaration standing.
  if (isUtf8(bytes)) return 'utf-8';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(
    bytes.toString('latin1', 0, 200),
  )?.[1];
  if (declared && iconv.encodingExists(declared) && !/^utf/i.test(declared)) return declared;
  throw new Refusal({
    code: /^\s*[<{[]/.test(bytes.toString('latin1', 0, 200)) ? 'mapEncoding' : 'notAMap',
  });
}

export function mapText(file: Uint8Array): string {
  checkSize(file.length);
  const isZip = file[0] === 0x50 && file[1] === 0x4b;
  const bytes = Buffer.from(isZip ? unpacked(file) : file);
  return iconv.decode(bytes, encodingOf(bytes)).trimEnd();
}
