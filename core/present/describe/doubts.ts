import type { Doubt } from '../../records/doubts.ts';
import type { Words } from '../catalogue.ts';
import { word } from '../wording.ts';

export const describeDoubt = (words: Words, doubt: Doubt): string =>
  word(words.round.doubts, doubt);
