import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Encoding } from '../../records/import/choices.ts';
import { excerpt } from '../cells.ts';
import { roleOf } from '../layout/header-words.ts';

export interface EncodingGuess {
  /** Best first. One, unless the bytes leave it open. */
  candidates: Encoding[];
  /** A byte-order mark, the structure of the bytes, or only the look of the text. */
  evidence: 'mark' | 'structure' | 'look';
}

const LEGACY: Encoding[] = ['shift_jis', 'windows-1252', 'euc-jp'];
/** Offered, but never chosen unasked. */
const OTHER_LEGACY: Encoding[] = ['windows-1250', 'windows-1251', 'gbk', 'euc-kr', 'macintosh'];
const SAMPLE_BYTES = 65_536;

export function decode(bytes: Buffer, encoding: Encoding): string {
  return iconv.decode(bytes, encoding);
}

function markedEncoding(bytes: Buffer): Encoding | null {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : null;
}

/** Digits and separators have a zero byte each in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Buffer): Encoding | null {
  const length = Math.min(bytes.length, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(length / 20, 2 * Math.min(even, odd))) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The distinct cells that are not plain ASCII. No legacy encoding hides a separator in a letter. */
function tellingCells(bytes: Buffer): Buffer[] {
  const cells = new Set<string>();
  for (const [cell] of bytes.toString('latin1').matchAll(/[^\r\n\t,;"]{1,400}/g)) {
    if (cell.length < 400 && /[\x80-\xff]/.test(cell) && cells.add(cell).size >= 500) break;
  }
  return Array.from(cells, (cell) => Buffer.from(cell, 'latin1'));
}

/** The signs of Windows-1252, each where it would stand in Western text. */
const WESTERN_SIGNS = new RegExp(
  [
    /(?<=[mM])[²³]/,
    /(?<=[a-zA-Z])’/,
    /[°ºª±×µ€£§½¼¾·…\u00a0](?![\u0080-\uffff])/,
    /(?<=[\w ])[–—](?=[\w ])/,
    /(?<=^| )[–—àÀéèÅÖØåöø«»](?= |$)/,
    /[“„‘«](?=[\wÀ-ÿ].*[”“’»])/,
    /(?<=[\w.!?à-ÿ])[”“»](?![\w\u0080-\uffff])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Accented letters stand inside Latin words, singly or in pairs, and in the word's own case. */
function looksWestern(text: string): boolean {
  const words = text.replace(WESTERN_SIGNS, ' ').match(/[a-zA-Z\u0080-\uffff]+/g) ?? [];
  return words.every(
    (word) =>
      /^[a-zA-ZÀ-ÖØ-öø-ÿŒœŠšŽž]+$/.test(word) &&
      /[a-zA-Z]/.test(word) &&
      !/[^a-zA-Z]{3}|\p{Ll}[À-ÞŒŠŽ]/u.test(word),
  );
}

/** What other text turns into when it is read as Japanese. */
const NOT_JAPANESE = [
  /[\p{Co}\p{Cc}]/u,
  // A stray half-width kana, kana or kanji in a Latin word.
  /[a-zA-Z][｡-ﾟ](?![｡-ﾟ])|(?<![｡-ﾟ])[｡-ﾟ][a-zA-Z]/,
  /[a-z][ぁ-\u9fff](?![\u3000-\u9fff])|(?<![\u3000-\u9fff])[ぁ-\u9fff][a-z]/,
  // Half-width kana jumbled with kanji, or a half-width mark with nothing before it.
  /[ｦ-ﾟ]\p{sc=Han}[｡-ﾟ]|(?<![ｦ-ﾟ])[｡｣､･ｧ-ｰﾞﾟ]/u,
];

function looksJapanese(text: string): boolean {
  return !NOT_JAPANESE.some((pattern) => pattern.test(text));
}

/** Kana, and the kanji of JIS level 1, which all begin below this byte in Shift_JIS. */
const FIRST_RARE_LEAD = 0x99;

function isEverydayJapanese(text: string): boolean {
  const letters = [...new Set(text.replace(/[ -~]/g, ''))];
  const everyday = letters.filter((letter) => {
    const lead = iconv.encode(letter, 'shift_jis')[0];
    return lead > 0x80 && lead < FIRST_RARE_LEAD;
  });
  return everyday.length > letters.length / 2;
}

function legacyCandidates(bytes: Buffer): Encoding[] {
  const cells = tellingCells(bytes);
  const readings = LEGACY.map((encoding) => ({
    encoding,
    texts: cells.map((cell) => decode(cell, encoding)),
  })).filter(({ texts }) => !texts.some((text) => text.includes('\ufffd')));
  const japanese = readings.filter(({ encoding }) => encoding !== 'windows-1252');
  const withHeaders = japanese.filter(({ texts }) =>
    texts.some((text) => /\p{sc=Han}{2}/u.test(text) && !/[a-z]{3}/i.test(text) && roleOf(text)),
  );
  if (withHeaders.length === 1) return [withHeaders[0].encoding];
  const likely = readings.filter(({ encoding, texts }) =>
    encoding === 'windows-1252'
      ? texts.every(looksWestern)
      : texts.every(looksJapanese) && isEverydayJapanese(texts.join('')),
  );
  // Chinese and Korean text is well-formed EUC-JP too, so kanji alone do not prove that.
  const isProven = likely.every(
    ({ encoding, texts }) => encoding !== 'euc-jp' || /[ぁ-ヶ]/.test(texts.join('')),
  );
  if (likely.length > 0 && isProven) return likely.map(({ encoding }) => encoding);
  const others = OTHER_LEGACY.filter(
    (encoding) => !decode(Buffer.concat(cells), encoding).includes('\ufffd'),
  );
  return [...new Set([...[...likely, ...readings].map(({ encoding }) => encoding), ...others])];
}

/** UTF-8, perhaps with a few damaged bytes. Legacy text is seldom well-formed by chance. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const cells = tellingCells(bytes);
  const whole = cells.filter((cell) => isUtf8(cell)).length;
  return whole > 2 * (cells.length - whole);
}

export function guessEncoding(bytes: Buffer): EncodingGuess {
  const marked = markedEncoding(bytes);
  if (marked) return { candidates: [marked], evidence: 'mark' };
  const unicode = unmarkedUtf16(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : null);
  if (unicode) return { candidates: [unicode], evidence: 'structure' };
  return { candidates: legacyCandidates(bytes), evidence: 'look' };
}

/** A few of the cells on which legacy encodings differ, as this one reads them. */
export function encodingSample(bytes: Buffer, encoding: Encoding): string {
  const cells = tellingCells(bytes).slice(0, 4);
  return excerpt(cells.map((cell) => decode(cell, encoding)).join(', '));
}

/** The line of the first bytes that this encoding cannot read, or null. */
export function firstUnreadableLine(
  bytes: Buffer,
  encoding: Encoding,
  text: string,
): number | null {
  const at = text.indexOf('\ufffd');
  if (at < 0 || encoding.startsWith('utf-16') || (encoding === 'utf-8' && isUtf8(bytes))) {
    return null;
  }
  return text.slice(0, at).split(/\r\n?|\n/).length;
}
