import { calendarDate } from '../../records/dates.ts';
import type { DateOrder } from '../../records/import/choices.ts';
import { type Cell, dateOfSerial, isTyped, textOf } from '../cells.ts';

/** What a cell says of a date. The year or the day may be left unsaid. */
export interface DateParts {
  year?: number;
  month: number;
  day?: number;
}

export type WrittenDate =
  | { form: 'plain' | 'serial'; parts: DateParts }
  /** Numbers alone: each order that gives a day on the calendar. */
  | { form: 'ordered'; readings: Partial<Record<DateOrder, DateParts>>; shortYear: boolean }
  /** Jun-24 is a day in June, or June 2024. */
  | { form: 'dayOrYear'; month: number; number: number };

/** The year before each era's first. */
const ERA_OFFSETS: Record<string, number> = {
  r: 2018,
  令: 2018,
  h: 1988,
  平: 1988,
  s: 1925,
  昭: 1925,
};
const ERA_YEAR =
  /(?<![a-z])(令和?|平成?|昭和?|reiwa|heisei|showa|[rhs])\.? ?(0?[1-9]|[1-6]\d|元)(?!\d)/;
const CLOCK =
  /(?:t|,? (?:at )?|(?<=[日)]))(?:午[前後] ?|[ap]m )?\d\d?(?:[:h]\d\d(?::\d\d(?:[.,]\d+)?)?|時(?:\d\d?分)?(?:\d\d?秒)?|(?= ?[ap]m))(?: ?[ap]\.?m\.?)?(?: ?(?:z|[a-z]{3,4})? ?(?:[+-]\d\d?(?::?\d\d)?)?)(?: \([a-z ]+\))?$|(?<=^\d{8})t\d{4,6}z?$|(?<=^\d{4}-\d\d-\d\d)(?:z|[+-]\d\d:\d\d)$/;
/** As in "Fri Jun 14 09:00:00 JST 2024". */
const CLOCK_BEFORE_YEAR = / \d\d:\d\d:\d\d(?: [a-z]{3,4})?(?= \d{4}$)/;
const WEEKDAY =
  /\(?[月火水木金土日]曜日?\)?|\([月火水木金土日](?:・?祝)?\)|\(?\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b\.?\)?,?/g;

let monthNames: Map<string, number> | undefined;

/** English, and the languages that Windows-1252 files are most often written in. */
function monthNamed(name: string): number | undefined {
  monthNames ??= new Map(
    ['pt', 'nl', 'it', 'es', 'de', 'fr', 'en'].flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
      return Array.from({ length: 12 }, (_, index) => {
        const long = unaccented(format.format(Date.UTC(2001, index, 15)).toLowerCase());
        return [long, long.slice(0, 4), long.slice(0, 3)]
          .filter((spelling) => spelling !== 'jui')
          .map((spelling) => [spelling, index + 1] as const);
      }).flat();
    }),
  );
  return monthNames.get(unaccented(name));
}

function unaccented(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}

/** 二十三 and 二〇二四 as digits. */
function withDigits(text: string): string {
  return text.replace(/[〇一二三四五六七八九十]+/g, (run) => {
    const digits = run.replace(/[^十]/g, (digit) => String('〇一二三四五六七八九'.indexOf(digit)));
    const [tens, ones] = digits.split('十');
    return ones === undefined ? tens : String(Number(tens || 1) * 10 + Number(ones));
  });
}

function tidy(written: string): string {
  return withDigits(written.normalize('NFKC').toLowerCase())
    .replace(/\p{Cf}|^'/gu, '')
    .replace(/[‐-―−ー]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(ERA_YEAR, (_, era: string, year: string) =>
      String(ERA_OFFSETS[era[0]] + (year === '元' ? 1 : Number(year))),
    );
}

export function fullYear(shortYear: number): number {
  return shortYear + (shortYear < 70 ? 2000 : 1900);
}

function yearOf(digits: string): number {
  if (digits.length === 2) return fullYear(Number(digits));
  return digits.length === 4 ? Number(digits) : NaN;
}

function exists({ year = 2000, month, day = 1 }: DateParts): boolean {
  return !Number.isNaN(year) && calendarDate(year, month, day) !== null;
}

function plainDate(parts: DateParts): WrittenDate | null {
  return exists(parts) ? { form: 'plain', parts } : null;
}

function ordered(
  all: Partial<Record<DateOrder, DateParts>>,
  shortYear: boolean,
): WrittenDate | null {
  const possible = Object.entries(all).filter(([, parts]) => exists(parts));
  if (possible.length === 0) return null;
  return { form: 'ordered', readings: Object.fromEntries(possible), shortYear };
}

function numericDate(text: string): WrittenDate | null {
  const [, a, b, c] =
    /^(\d{4})(\d\d)(\d\d)(?:\d{6})?$/.exec(text) ??
    /^(\d{1,4})(?: ?[-/._] ?| )(\d\d?)(?: ?[-/._] ?| )(\d{1,4})\.?$/.exec(text) ??
    /^(\d{1,4})[-/](\d{1,4})$/.exec(text) ??
    /^(\d\d?)\.(\d\d?)\.$/.exec(text) ??
    [];
  if (a === undefined) return null;
  const day = c === undefined ? undefined : Number(c);
  if (a.length === 4) return plainDate({ year: +a, month: +b, day });
  if (b.length === 4) return plainDate({ year: +b, month: +a });
  const year = c === undefined ? undefined : yearOf(c);
  const readings = { dmy: { year, month: +b, day: +a }, mdy: { year, month: +a, day: +b } };
  if (c === undefined) return ordered({ ...readings, ymd: readings.mdy }, false);
  if (c.length === 4) return ordered(readings, false);
  return ordered({ ...readings, ymd: { year: yearOf(a), month: +b, day } }, true);
}

function dateWithMonthName(text: string): WrittenDate | null {
  const bare = text.replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de|the)\b/g, ' ');
  if (/[^\p{L}\d\s.,/'’_-]/u.test(bare)) return null;
  const tokens = bare.match(/\p{L}+|\d+/gu) ?? [];
  const numbers = tokens.filter((token) => /\d/.test(token));
  const nameAt = tokens.findIndex((token) => !/\d/.test(token));
  const month = tokens.length === numbers.length + 1 ? monthNamed(tokens[nameAt]) : undefined;
  if (month === undefined || numbers.length > 2) return null;
  const [first, second] = numbers;
  if (first === undefined) return plainDate({ month });
  if (second === undefined) {
    if (first.length === 4 || +first > 31 || /['’]/.test(bare)) {
      return plainDate({ year: yearOf(first), month });
    }
    const mayBeYear = nameAt === 0 && first.length === 2 && bare.includes('-');
    if (mayBeYear) return { form: 'dayOrYear', month, number: +first };
    return plainDate({ month, day: +first });
  }
  if (first.length === 4) return plainDate({ year: +first, month, day: +second });
  return plainDate({ year: yearOf(second), month, day: +first });
}

function parseText(written: string): WrittenDate | null {
  if (written.length > 80) return null;
  const text = tidy(written)
    .replace(WEEKDAY, ' ')
    .replace(/ +/g, ' ')
    .trim()
    .replace(CLOCK_BEFORE_YEAR, '')
    .replace(CLOCK, '');
  const japanese = /^(?:(\d{4}) ?年 ?)?(\d\d?) ?月(?: ?(\d\d?) ?日?)?$/.exec(text.trim());
  if (japanese) {
    const [year, month, day] = japanese.slice(1).map((part) => (part ? +part : undefined));
    return plainDate({ year, month: month ?? NaN, day });
  }
  return numericDate(text.trim()) ?? dateWithMonthName(text);
}

function isoParts(date: string): DateParts {
  return { year: +date.slice(0, 4), month: +date.slice(5, 7), day: +date.slice(8, 10) };
}

/** A time of day and its zone are dropped: the survey's date is the one that was written. */
export function parseDate(cell: Cell, epoch1904 = false): WrittenDate | null {
  if (isTyped(cell, 'date')) return { form: 'plain', parts: isoParts(cell.text) };
  const text = textOf(cell);
  // 1954 to 2119: a smaller number in a date column is more likely a slip than a date.
  if (/^[2-7]\d{4}(?:[.,]\d+)?$/.test(text)) {
    const date = dateOfSerial(Number(text.replace(',', '.')), epoch1904);
    return date === null ? null : { form: 'serial', parts: isoParts(date) };
  }
  return parseText(text);
}

/** Serial numbers do not count: outside a date column they are only numbers. */
export function isDate(cell: Cell | undefined): boolean {
  return cell !== undefined && cell !== '' && (parseDate(cell)?.form ?? 'serial') !== 'serial';
}

/** A cell that is a year: 2024, 24, 2024年, R6 or 令和6年. */
export function parseYear(cell: Cell): number | null {
  const digits = /^(\d{4}|\d\d)(?:\.0)? ?(?:年度?)?$/.exec(tidy(textOf(cell)))?.[1];
  return digits !== undefined && exists({ year: yearOf(digits), month: 1 }) ? yearOf(digits) : null;
}

/** A cell of a month or day column. */
export function parseDatePart(cell: Cell, part: 'month' | 'day'): number | null {
  const text = tidy(textOf(cell));
  const digits = /^(\d\d?)(?:\.0?| ?[月日]|st|nd|rd|th)?$/.exec(text)?.[1];
  if (digits !== undefined) return Number(digits);
  return part === 'month' ? (monthNamed(text.replace(/\.$/, '')) ?? null) : null;
}

const WHOLE_DATE =
  /\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d{4} ?年 ?\d\d? ?月 ?\d\d?|\b\d\d?(?:st|nd|rd|th)? [a-z]{3,9},? \d{4}|[a-z]{3,9} \d\d?(?:st|nd|rd|th)?, \d{4}/g;

/** The one year that these titles name. A Japanese fiscal year (年度) runs from April to March. */
export function yearInTitles(titles: string[]): { year: number; fiscal: boolean } | null {
  // A whole date is more likely the day of printing, and "2023/24" is two years.
  const texts = titles.map((title) => tidy(title).replace(WHOLE_DATE, ' '));
  if (texts.some((text) => /(?:19|20)\d\d ?[-/~〜] ?(?:\d\d|\d{4})(?![-/\d])/.test(text)))
    return null;
  const named = /(?<![\d./])(?:19|20)\d\d(?![\d/-]|\.\d| ?(?:m2|ha|sq))/g;
  const years = new Set(texts.flatMap((text) => text.match(named) ?? []));
  if (years.size !== 1) return null;
  return { year: Number([...years][0]), fiscal: texts.some((text) => text.includes('年度')) };
}

/** The order that a header such as "Date (dd/mm/yyyy)" states. */
export function orderInHeader(header: string): DateOrder | null {
  const text = tidy(header);
  if (/\b(?:y{2,4}|年)[-/. ]?mm?[-/. ]?dd?\b/.test(text)) return 'ymd';
  if (/\b(?:dd?|jj|tt|day)[-/. ]?(?:mm?|month)(?:\b|y)/.test(text)) return 'dmy';
  return /\b(?:mm?|month)[-/. ]?(?:dd?|day)(?:\b|y)/.test(text) ? 'mdy' : null;
}
