import { crc32, inflateRawSync } from 'node:zlib';
import { MAX_UNPACKED_BYTES } from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_END_OF_DIRECTORY = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;

interface Entry {
  encrypted: boolean;
  method: number;
  crc: number;
  packedSize: number;
  headerAt: number;
}

export interface Zip {
  has(path: string): boolean;
  read(path: string): Buffer;
}

/** The 64-bit values that stand in for an entry's sizes and offset, in that order. */
function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, n) => Number(extra.readBigUInt64LE(at + 4 + 8 * n)));
  }
  return [];
}

/** Offsets are those of PKWARE's APPNOTE, section 4.3. */
function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Refusal({ code: 'damagedWorkbook' });
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) {
    at = Number(zip.readBigUInt64LE(zip.lastIndexOf(ZIP64_END_OF_DIRECTORY, end) + 48));
  }
  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const wide = zip64Values(zip.subarray(nameEnd, extraEnd));
    const [, packedSize, headerAt] = [24, 20, 42]
      .map((offset) => zip.readUInt32LE(at + offset))
      .map((value) => (value === SEE_ZIP64 ? (wide.shift() ?? value) : value));
    entries.set(keyOf(zip.toString('utf8', at + 46, nameEnd)), {
      encrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      method: zip.readUInt16LE(at + 10),
      crc: zip.readUInt32LE(at + 16),
      packedSize,
      headerAt,
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function unpack(zip: Buffer, entry: Entry, room: number): Buffer {
  if (entry.encrypted) throw new Refusal({ code: 'passwordProtected' });
  const { headerAt, packedSize } = entry;
  const start = headerAt + 30 + zip.readUInt16LE(headerAt + 26) + zip.readUInt16LE(headerAt + 28);
  const packed = zip.subarray(start, start + packedSize);
  const part =
    entry.method === STORED
      ? packed
      : inflateRawSync(packed, { maxOutputLength: room + 1, chunkSize: 1 << 18 });
  if (part.length > room) throw new Refusal({ code: 'unpacksTooLarge' });
  if (crc32(part) !== entry.crc) throw new Refusal({ code: 'damagedWorkbook' });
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
  const entries = orRefuse(() => readDirectory(zip));
  let room = MAX_UNPACKED_BYTES;
  return {
    has: (path) => entries.has(keyOf(path)),
    read(path) {
      const entry = entries.get(keyOf(path));
      if (!entry) throw new Refusal({ code: 'damagedWorkbook' });
      const part = orRefuse(() => unpack(zip, entry, room));
      room -= part.length;
      return part;
    },
  };
}
