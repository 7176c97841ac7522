// Names that are probably another spelling of a known station's.
import { distance } from 'fastest-levenshtein';
import { stationKey } from '../text.ts';

const NUMBER_WORD = /(?<!\p{L})(?:station|stn|sta|st)(?!\p{L})|ステーション|地点/gu;
const COMPASS =
  /north|south|east|west|upper|lower|inner|outer|left|right|[東西南北上中下左右内外]/g;
/** Shorter words differ by one letter too often: Bay and Bar, Ash and Oak. */
const SHORTEST_MISSPELT = 4;
const LONG_WORD = 9;

interface Spelling {
  words: string[];
  joined: string;
  /** What tells neighbours apart, and so is never a slip: numbers and points of the compass. */
  numbers: string;
  compass: string;
}

function spellingOf(name: string): Spelling {
  const text = stationKey(name.normalize('NFKC'))
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .normalize('NFC')
    .replace(NUMBER_WORD, ' st ')
    .replace(/(?<!\d)0+(?=\d)/g, '');
  // A star or a plus is put there on purpose, as a full stop or a hyphen is not.
  const words = text.match(/[\p{L}\p{M}]+|\d+|[*\p{S}]+/gu) ?? [text];
  return {
    words,
    joined: words.join(''),
    numbers: String(text.match(/\d+/g)),
    compass: text.match(COMPASS)?.join() ?? '',
  };
}

const sorted = (text: string): string => [...text].sort().join('');

function isMisspelling(a: string, b: string): boolean {
  if (Math.max(a.length, b.length) < SHORTEST_MISSPELT) return false;
  // Mill and Hill: a slip seldom replaces the first letter.
  if (a.slice(1) === b.slice(1)) return false;
  const edits = distance(a, b);
  // Two letters that changed places are one slip of the hand.
  const allowsTwo = Math.min(a.length, b.length) >= LONG_WORD || sorted(a) === sorted(b);
  return edits <= (allowsTwo ? 2 : 1);
}

/** 0: the same but for punctuation. 1: one word is misspelt. Null: another name. */
function gap(a: Spelling, b: Spelling): number | null {
  if (a.numbers !== b.numbers) return null;
  if (a.joined === b.joined) return 0;
  if (a.words.length !== b.words.length || (a.compass && b.compass && a.compass !== b.compass))
    return null;
  const differing = a.words.flatMap((word, at) => (word === b.words[at] ? [] : [at]));
  const [at] = differing;
  return differing.length === 1 && isMisspelling(a.words[at], b.words[at]) ? 1 : null;
}

/**
 * Makes a finder of the known names that a name is or nearly is, nearest first: "North Bay" for
 * "Nort Bay" and "St. 1" for "St.1", but never "Station 1" for "Station 2".
 */
export function lookalikeFinder(known: readonly string[]): (name: string) => string[] {
  const spellings = known.map((name) => ({ name, ...spellingOf(name) }));
  const byNumbers = Map.groupBy(spellings, ({ numbers }) => numbers);
  return (name) => {
    const spelling = spellingOf(name);
    const near = byNumbers.get(spelling.numbers) ?? [];
    return [0, 1].flatMap((size) =>
      near.filter((other) => gap(spelling, other) === size).map((other) => other.name),
    );
  };
}

/** The same, but a name that is known is no miss. */
export function nearMissFinder(known: readonly string[]): (name: string) => string[] {
  const keys = new Set(known.map(stationKey));
  const lookalikes = lookalikeFinder(known);
  return (name) => (keys.has(stationKey(name)) ? [] : lookalikes(name));
}
