import type { Encoding } from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';
import { HEAD_ROWS, type Table } from '../cells.ts';
import type { Findings } from '../findings.ts';
import { findHeader } from '../layout/header.ts';
import type { Source } from '../source.ts';
import { readDelimited } from './delimited.ts';
import {
  decode,
  type EncodingGuess,
  encodingSample,
  firstUnreadableLine,
  guessEncoding,
} from './encoding.ts';

const SIGNATURES: [format: string, start: RegExp][] = [
  ['PDF', /^%PDF-/],
  ['SQLite', /^SQLite format 3/],
  ['RTF', /^\{\\rtf/],
  ['HTML/XML', /^\s*<(?:\?xml|!doctype|html|table|meta|head)/i],
  ['JSON', /^\s*(?:\[\s*[{[]|\{\s*")/],
];

function checkIsTable(text: string): void {
  if (!/[^\s,;]/.test(text)) throw new Refusal({ code: 'emptyFile' });
  const start = text.slice(0, 4096);
  const format = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (format) throw new Refusal({ code: 'otherFileFormat', format });
  // A note may hold a few control characters. A picture or a program starts with them.
  const controls = start.slice(0, 60).match(/(?![\t\r\n])\p{Cc}/gu) ?? [];
  if (controls.length > 2) throw new Refusal({ code: 'notATable' });
}

function settleEncoding(bytes: Buffer, guess: EncodingGuess, findings: Findings): Encoding {
  const { candidates, evidence } = guess;
  const [likely] = candidates;
  const chosen = candidates.length > 1 ? findings.answer('encoding') : findings.given.encoding;
  const reading = (encoding: Encoding): { encoding: Encoding; sample: string } => ({
    encoding,
    sample: encodingSample(bytes, encoding),
  });
  if (!chosen && candidates.length > 1) {
    findings.ask({ code: 'whichEncoding', readings: candidates.map(reading) });
    return likely;
  }
  const encoding = evidence === 'mark' ? likely : (chosen ?? likely);
  if (chosen && chosen !== encoding)
    findings.mention({ code: 'choiceNotUsed', choice: 'encoding' });
  if (!chosen && evidence === 'look')
    findings.mention({ code: 'encodingDetected', ...reading(likely) });
  findings.inEffect.encoding = encoding;
  return encoding;
}

export function openText(bytes: Buffer): Source {
  const guess = guessEncoding(bytes);
  const [likely] = guess.candidates;
  const likelyText = decode(bytes, likely);
  checkIsTable(likelyText);

  const readTable = (findings: Findings): Table => {
    const encoding = settleEncoding(bytes, guess, findings);
    const text = encoding === likely ? likelyText : decode(bytes, encoding);
    const row = firstUnreadableLine(bytes, encoding, text);
    if (row !== null && findings.questions.length === 0)
      findings.ask({ code: 'wrongEncoding', encoding, row });
    // A choice that garbles even the separators must leave a preview in which to undo it.
    const garbles =
      encoding !== likely && [encoding, likely].some((name) => name.startsWith('utf-16'));
    if (garbles) findings.ask({ code: 'wrongEncoding', encoding, row: 1 });
    return readDelimited(garbles ? likelyText : text, Infinity);
  };
  return {
    sheets: [],
    likelyHeader: findHeader(readDelimited(likelyText, 2 * HEAD_ROWS).rows, []),
    readTable,
    readLogs: () => [],
  };
}
