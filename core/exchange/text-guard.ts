const FORMULA = /^'*[=+\-@＝＋－＠]/;
const MONTH =
  '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?';
const NUMBER_OR_DATE = '[($¥€£.]?\\d[\\d\\s.,:/%)+\\-e年月日]*(?:[ap]m?)?';
const NAMED_DATE = `(?:\\d+[\\s/-]?)?${MONTH}[\\s/-]?\\d[\\d, ]*|\\d+[\\s/-]?${MONTH}`;
const CONVERTED = new RegExp(
  `^'*(?:${NUMBER_OR_DATE}|${NAMED_DATE}|true|false|#[a-z/0]+[!?]?)$`,
  'i',
);
/** A spreadsheet shows and saves these as they are. */
const PLAIN_INTEGER = /^(?:0|[1-9]\d{0,10})$/;

/** Leading apostrophes are looked through, so that text which looks guarded is guarded again. */
function needsGuard(text: string): boolean {
  return FORMULA.test(text) || (CONVERTED.test(text) && !PLAIN_INTEGER.test(text));
}

/** Puts an apostrophe before text that a spreadsheet would run, or turn into a number or date. */
export function guardText(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** The inverse of `guardText`. Some programs guard text as ="01" instead. */
export function unguardText(text: string): string {
  if (text[0] === "'") return needsGuard(text.slice(1)) ? text.slice(1) : text;
  return text[0] === '=' ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}
