import { MAX_FILE_BYTES } from '../model/import-choices.ts';
import { Refusal } from '../model/refusal.ts';
import { HEAD_ROWS, type Table } from './cells.ts';
import type { Findings } from './findings.ts';
import { findHeader, type Header } from './layout/header.ts';
import { readDelimited } from './text/delimited.ts';
import { decode, encodingSample, firstUnreadableLine, guessEncoding } from './text/encoding.ts';
import { openWorkbook } from './xlsx/workbook.ts';

/** An opened file. */
export interface Source {
  sheets: string[];
  /** The header that is found with no choices, by which the file's layout is recognised. */
  likelyHeader: Header;
  /** Where the sheet or the encoding is in question, this is the likeliest table. */
  read(findings: Findings): { table: Table; sheet: string };
}

const SIGNATURES: [format: string, start: RegExp][] = [
  ['PDF', /^%PDF-/],
  ['SQLite', /^SQLite format 3/],
  ['RTF', /^\{\\rtf/],
  ['HTML/XML', /^\s*<(?:\?xml|!doctype|html|table|meta|head)/i],
  ['JSON', /^\s*(?:\[\s*[{[]|\{\s*")/],
];
const COMPOUND_FILE = 'd0cf11e0';

function openText(bytes: Buffer): Source {
  const { candidates, evidence } = guessEncoding(bytes);
  const [likely] = candidates;
  const likelyText = decode(bytes, likely);
  const start = likelyText.slice(0, 4096);
  const format = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (format) throw new Refusal({ code: 'otherFileFormat', format });
  if (!/[^\s,;]/.test(likelyText)) throw new Refusal({ code: 'emptyFile' });
  const controls = start.match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0;
  if (controls > start.length / 20 && !start.startsWith('station,'))
    throw new Refusal({ code: 'notATable' });

  const read = (findings: Findings): { table: Table; sheet: string } => {
    const given = findings.given.encoding;
    const chosen = candidates.length > 1 ? findings.answer('encoding') : given;
    const encoding = evidence === 'mark' ? likely : (chosen ?? likely);
    const text = encoding === likely ? likelyText : decode(bytes, encoding);
    const row = firstUnreadableLine(bytes, encoding, text);
    if (given && given !== encoding)
      findings.mention({ code: 'choiceNotUsed', choice: 'encoding' });
    if (!chosen && candidates.length > 1) {
      const readings = candidates.map((encoding) => ({
        encoding,
        sample: encodingSample(bytes, encoding),
      }));
      findings.ask({ code: 'whichEncoding', readings });
    } else {
      findings.inEffect.encoding = encoding;
      if (row !== null) findings.ask({ code: 'wrongEncoding', encoding, row });
      if (!chosen && evidence === 'look') {
        findings.mention({
          code: 'encodingDetected',
          encoding,
          sample: encodingSample(bytes, encoding),
        });
      }
    }
    try {
      return { table: readDelimited(text, Infinity), sheet: '' };
    } catch (error) {
      // A wrong choice must leave a preview in which to undo it.
      if (!(error instanceof Refusal) || encoding === likely) throw error;
      const table = readDelimited(likelyText, Infinity);
      findings.ask({ code: 'wrongEncoding', encoding, row: 1 });
      return { table, sheet: '' };
    }
  };
  return {
    sheets: [],
    likelyHeader: findHeader(readDelimited(likelyText, 2 * HEAD_ROWS).rows, []),
    read,
  };
}

function openSheets(bytes: Buffer): Source {
  const all = openWorkbook(bytes);
  const names = all.map(({ name }) => name);
  const rank = (
    hidden: boolean,
  ): { sheet: (typeof all)[number]; header: Header; score: number }[] =>
    all
      .filter((sheet) => sheet.hidden === hidden)
      .flatMap((sheet) => {
        const { rows } = sheet.read(2 * HEAD_ROWS);
        if (rows.length === 0) return [];
        const header = findHeader(rows, []);
        return { sheet, header, score: 2 * header.certainty + Number(rows.length > header.bodyAt) };
      });
  const visible = rank(false);
  const filled = visible.length > 0 ? visible : rank(true);
  if (filled.length === 0) throw new Refusal({ code: 'emptyFile' });
  const top = Math.max(...filled.map(({ score }) => score));
  const best = filled.filter(({ score }) => score === top);

  const read = (findings: Findings): { table: Table; sheet: string } => {
    const { given, remembered } = findings;
    const recalls = remembered.sheet !== best[0].sheet.name || best.length > 1;
    const wanted =
      recalls && names.includes(remembered.sheet ?? '') ? findings.answer('sheet') : given.sheet;
    const chosen =
      all.find(({ name }) => name === wanted) ??
      all.find(({ name }) => name.trim().toLowerCase() === wanted?.trim().toLowerCase());
    const { name, read } = chosen ?? best[0].sheet;
    if (wanted !== undefined && !chosen) {
      findings.ask({ code: 'noSuchSheet', sheet: wanted, sheets: names });
    } else if (!chosen && (best.length > 1 || best[0].sheet.hidden)) {
      findings.ask({ code: 'whichSheet', sheets: best.map(({ sheet }) => sheet.name) });
    } else {
      findings.inEffect.sheet = name;
      const others = all.filter(
        (sheet) =>
          sheet.name !== name && (sheet.hidden || filled.some((one) => one.sheet === sheet)),
      );
      if (others.length > 0) {
        findings.mention({
          code: 'otherSheets',
          sheet: name,
          sheets: others.map(({ name }) => name),
        });
      }
    }
    return { table: read(Infinity), sheet: name };
  };
  return { sheets: names, likelyHeader: best[0].header, read };
}

/** The kind of file is told from its content, never from its name. */
export function openSource(data: Uint8Array): Source {
  if (data.length > MAX_FILE_BYTES) throw new Refusal({ code: 'fileTooLarge' });
  if (data.length === 0) throw new Refusal({ code: 'emptyFile' });
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304' || start === '504b0506') return openSheets(bytes);
  if (start !== COMPOUND_FILE) return openText(bytes);
  // Excel wraps a workbook that has a password in its older kind of file.
  if (bytes.includes('EncryptedPackage', 0, 'utf16le'))
    throw new Refusal({ code: 'passwordProtected' });
  throw new Refusal({ code: 'otherFileFormat', format: 'Office 97–2003' });
}
