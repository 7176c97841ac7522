import { type Cell, dateOfSerial } from '../cells.ts';
import { unitNamed } from '../values/units.ts';
import { attribute, elements } from './xml.ts';

/** Gives a cell's stored number the meaning that its format shows. */
export type NumberFormat = (value: number) => Cell;

const formatId = attribute('numFmtId');
const formatCode = attribute('formatCode');

/** Built-in formats have no code in the file (ECMA-376, part 1, 18.8.30). 27 to 58 are East Asian. */
function builtInCode(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(9, 10)) return '0%';
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h:mm';
  if (within(14, 22) || within(27, 36) || within(50, 58)) return 'y-m-d';
  return 'General';
}

function formatOf(code: string, epoch1904: boolean): NumberFormat {
  const literals = /"[^"]*"|\\.|[_*].|\[[^\]]*\]/g;
  const [symbols] = code.replace(literals, '').split(';');
  const letters = symbols.replace(/general|g\/標準|standard|e[+-]|am\/pm/gi, '');
  const isTime = /[hs]/i.test(letters) || /\[[hms]+\]/i.test(code);
  if (/[ydge]/i.test(letters) || (/m/i.test(letters) && !isTime)) {
    return (value) => {
      const date = dateOfSerial(value, epoch1904);
      return date === null ? { type: 'error', text: String(value) } : { type: 'date', text: date };
    };
  }
  if (isTime) return (value) => ({ type: 'error', text: clockTime(value) });
  if (symbols.includes('%')) {
    return (share) => {
      const value = Number((share * 100).toPrecision(15));
      return { type: 'measure', text: `${value}%`, value, unit: 'percent' };
    };
  }
  const suffix = (code.split(';')[0].match(/"[^"]*"|\\./g) ?? []).join('').replace(/["\\]/g, '');
  const unit = unitNamed(suffix);
  if (unit) return (value) => ({ type: 'measure', text: `${value}${suffix}`, value, unit });
  if (/^00+$/.test(symbols)) {
    // A code such as 01, stored as a number.
    return (value) => {
      const text = suffix + String(value).padStart(symbols.length, '0');
      return { type: 'measure', text, value, unit: null };
    };
  }
  return (value) => value;
}

function clockTime(days: number): string {
  const minutes = Math.round(days * 1440);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** One format for each of the workbook's cell styles. */
export function readNumberFormats(styles: string, epoch1904: boolean): NumberFormat[] {
  const [custom] = elements(styles, 'numFmts');
  const [cellStyles] = elements(styles, 'cellXfs');
  const codes = new Map<number, string | undefined>();
  for (const { attributes } of elements(custom?.content ?? '', 'numFmt')) {
    // Spreadsheets allow 255 characters.
    codes.set(Number(formatId(attributes)), formatCode(attributes)?.slice(0, 255));
  }
  return Array.from(elements(cellStyles?.content ?? '', 'xf'), ({ attributes }) => {
    const id = Number(formatId(attributes) ?? 0);
    return formatOf(codes.get(id) ?? builtInCode(id), epoch1904);
  });
}
