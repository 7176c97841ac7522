import type { EntryProblem } from '../../records/problems/entry.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

const NAMES_SHOWN = 12;
const some = (names: string[], comma: string): string =>
  names.slice(0, NAMES_SHOWN).join(comma) + (names.length > NAMES_SHOWN ? `${comma}…` : '');

const en: Wording<EntryProblem> = {
  noSuchStation: ({ name, known }) =>
    `There is no station “${name}”. ` +
    (known.length > 0
      ? `Choose one of: ${some(known, ', ')}`
      : 'Add a station or import surveys first.'),
  nameTaken: ({ name }) =>
    `There is already a station called “${name}”. Give this one another name.`,
  rowGone: () =>
    'That entry is no longer in this lake. It may have been deleted in another window.',
  coverAboveStrip: ({ m2, areaM2 }) =>
    `${m2} m² is more than the whole strip of ${areaM2} m². Check the value, or the strip’s area.`,
  badField: ({ field, detail }) =>
    `The value for “${field}” cannot be used: ${detail.replace(/\.$/, '')}.`,
  typedNothing: () => 'Fill this in.',
  typedNotANumber: ({ text }) => `“${text}” is not a number. Type digits, such as 12.5.`,
  typedAmbiguous: ({ text, asDecimal, asThousands }) =>
    `“${text}” can be read two ways. Type ${asThousands} or ${asDecimal}.`,
  typedBelow: ({ min, orEqual }) =>
    orEqual ? `Must be ${fe.exact(min)} or more.` : `Must be more than ${fe.exact(min)}.`,
  typedAbove: ({ max }) => `Cannot be more than ${fe.exact(max)}.`,
  typedNotWhole: () => 'Must be a whole number.',
  typedNotADate: ({ text }) => `“${text}” is not a date. Give it year first, such as 2024-06-30.`,
};

const ja: typeof en = {
  noSuchStation: ({ name, known }) =>
    `「${name}」という地点はありません。` +
    (known.length > 0
      ? `次から選んでください: ${some(known, '、')}`
      : '先に地点を追加するか、調査を取り込んでください。'),
  nameTaken: ({ name }) => `「${name}」という地点はすでにあります。別の名前にしてください。`,
  rowGone: () => 'その記録はこの湖にもうありません。別のウィンドウで削除された可能性があります。',
  coverAboveStrip: ({ m2, areaM2 }) =>
    `${m2} m² は調査区全体（${areaM2} m²）を超えています。値か調査区の面積を確かめてください。`,
  badField: ({ field, detail }) => `「${field}」の値は使えません（${detail}）。`,
  typedNothing: () => '入力してください。',
  typedNotANumber: ({ text }) =>
    `「${text}」は数値ではありません。12.5 のように数字で入力してください。`,
  typedAmbiguous: ({ text, asDecimal, asThousands }) =>
    `「${text}」は2通りに読めます。${asThousands} か ${asDecimal} と入力してください。`,
  typedBelow: ({ min, orEqual }) =>
    orEqual ? `${fj.exact(min)} 以上にしてください。` : `${fj.exact(min)} より大きくしてください。`,
  typedAbove: ({ max }) => `${fj.exact(max)} 以下にしてください。`,
  typedNotWhole: () => '整数にしてください。',
  typedNotADate: ({ text }) =>
    `「${text}」は日付ではありません。2024-06-30 のように年から入力してください。`,
};

export const entryProblemWords = { en, ja };
