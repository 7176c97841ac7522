import type { CoverUnit, DecimalMark } from '../../records/import/choices.ts';
import type { CellFault } from '../../records/problems/import.ts';
import { type Cell, isBlank, plain, textOf } from '../cells.ts';
import { unitNamed } from './units.ts';

export interface Amount {
  /** With a point as the decimal mark. */
  value: number;
  unit: CoverUnit | null;
  /** The decimal mark that the spelling proves. */
  mark?: DecimalMark;
  /** Set for 1,234 and 1.234, which are another number where the decimal mark is a comma. */
  withDecimalComma?: number;
}

const MISSING =
  /^(?:|[-–—―‐−ー.?/*_]+|#?n[./]? ?a\.?|<na>|nan|nat|null|none|\\n|n[./]?[dm]\.?|k\.a\.|missing|unknown|no data|no survey|not (?:measured|surveyed|sampled|recorded|available)|unsampled|(?:not|no (?:% ?)?(?:cover|value|estimate)) (?:given|taken|entered)|欠測|欠|不明|未(?:測定|計測|調査|実施|測)|(?:データ|調査|記録)なし)$/;
const INEXACT =
  /^(?:[<>≤≥≦≧~〜≈±約]|ca?\.? ?\d|approx|about)|^(?:\+|r|t|tr\.?|trace|p|present|痕跡|微量?|僅か|わずか)$|\d ?%? ?(?:[-–~〜±]|to) ?\d|(?:\+|\?|未満|以下|以上|程度|前後)$/;
const FORMULA_ERROR = /^#[a-z/0]+[!?]$|^#{3,}$|^err:\d+$/;
const NUMERAL = /^([-−–+]?) ?([.,]?\d(?:[\d.,'’ ]*\d)?[.,]?)(e[-+]?\d+)? ?(.*)$/;
const FRACTION = /^(\d+) ?(?:\/|of|out of) ?(\d+)(?: squares)?$/;

/** A mark for "not measured", or nothing at all. */
export function isMissing(cell: Cell | undefined): boolean {
  if (typeof cell === 'number') return false;
  const text = textOf(cell);
  return isBlank(cell) || (!/^\d/.test(text) && MISSING.test(plain(text)));
}

/** The digits of a numeral under one decimal mark, or null if its marks stand wrongly for that. */
function digitsWith(numeral: string, mark: DecimalMark): string | null {
  const [whole, fraction = '', more] = numeral.split(mark === 'point' ? '.' : ',');
  const grouped = /^(?:\d*|[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*)$/.test(whole);
  if (more !== undefined || !grouped || /\D/.test(fraction)) return null;
  return `${whole.replace(/\D/g, '')}.${fraction}`;
}

function parseText(written: string): Amount | CellFault {
  if (/^\d{1,15}$/.test(written)) return { value: Number(written), unit: null };
  if (written.length > 60) return { code: 'unreadableNumber' };
  const text = plain(written).replace(/^'/, '');
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const [occupied, examined] = [Number(fraction[1]), Number(fraction[2])];
    if (examined === 0 || occupied > examined) return { code: 'impossibleSquares' };
    return { value: occupied / examined, unit: 'share' };
  }
  const [, sign, numeral, exponent = '', suffix] = NUMERAL.exec(text) ?? [];
  const unit = suffix ? unitNamed(suffix) : null;
  if (numeral === undefined || (suffix && !unit)) {
    if (FORMULA_ERROR.test(text)) return { code: 'formulaError' };
    return { code: INEXACT.test(text) ? 'inexactNumber' : 'unreadableNumber' };
  }
  const [point, comma] = (['point', 'comma'] as const).map((mark) => {
    const digits = digitsWith(numeral, mark);
    return digits === null ? null : Number(digits + exponent);
  });
  // A number with an exponent has no thousands marks.
  const value = (exponent && numeral.includes(',') ? comma : point) ?? comma;
  if (value === null || !Number.isFinite(value)) return { code: 'unreadableNumber' };
  if (value > 0 && sign !== '' && sign !== '+') return { code: 'negativeNumber' };
  if (point === comma || exponent) return { value, unit };
  if (point !== null && comma !== null) return { value, unit, withDecimalComma: comma };
  return { value, unit, mark: point === null ? 'comma' : 'point' };
}

/** A measured amount, which is never negative. The cell must not be missing. */
export function parseAmount(cell: Cell): Amount | CellFault {
  if (typeof cell === 'string') return parseText(cell);
  if (typeof cell === 'object' && cell.type !== 'measure') {
    if (cell.type === 'date') return { code: 'numberIsDate' };
    return { code: /^[#=]/.test(cell.text) ? 'formulaError' : 'unreadableNumber' };
  }
  const { value, unit } = typeof cell === 'number' ? { value: cell, unit: null } : cell;
  return value < 0 ? { code: 'negativeNumber' } : { value: Math.abs(value), unit };
}

export function valueWith(amount: Amount, mark: DecimalMark): number {
  return mark === 'comma' ? (amount.withDecimalComma ?? amount.value) : amount.value;
}

export function isNumber(cell: Cell | undefined): boolean {
  if (cell === undefined || cell === '') return false;
  const amount = parseAmount(cell);
  return 'value' in amount || amount.code === 'negativeNumber';
}
