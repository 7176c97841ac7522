import { crc32, inflateRawSync } from 'node:zlib';
import AdmZip from 'adm-zip';
import { MAX_UNPACKED_BYTES } from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';

const STORED = 0;

export interface Zip {
  paths: string[];
  has(path: string): boolean;
  read(path: string): Buffer;
}

function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** The library's own unpacking stops at the size that the file declares, and checks it in slow JavaScript. */
function unpack(entry: AdmZip.IZipEntry, room: number): Buffer {
  const { encrypted, method, crc } = entry.header;
  if (encrypted) throw new Refusal({ code: 'passwordProtected' });
  const packed = entry.getCompressedData();
  const part =
    method === STORED
      ? packed
      : inflateRawSync(packed, { maxOutputLength: room + 1, chunkSize: 1 << 18 });
  if (part.length > room) throw new Refusal({ code: 'unpacksTooLarge' });
  if (crc32(part) !== crc) throw new Refusal({ code: 'damagedWorkbook' });
  return part;
}

/** Offsets that point outside the file, and streams that do not inflate, are damage. */
function orRefuse<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const tooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw new Refusal({ code: tooLarge ? 'unpacksTooLarge' : 'damagedWorkbook' });
  }
}

/** The limit counts the bytes that really come out, never the sizes that the file declares. */
export function openZip(zip: Buffer): Zip {
  const listed = orRefuse(() => new AdmZip(zip).getEntries()).filter((entry) => !entry.isDirectory);
  const entries = new Map(listed.map((entry) => [keyOf(entry.entryName), entry]));
  let room = MAX_UNPACKED_BYTES;
  return {
    paths: [...entries.keys()],
    has: (path) => entries.has(keyOf(path)),
    read(path) {
      const entry = entries.get(keyOf(path));
      if (!entry) throw new Refusal({ code: 'damagedWorkbook' });
      const part = orRefuse(() => unpack(entry, room));
      room -= part.length;
      return part;
    },
  };
}
