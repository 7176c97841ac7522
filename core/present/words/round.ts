import type { EntryUnit } from '../../records/cover-units.ts';
import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';

const { en: fe, ja: fj } = FORMATS;

const en = {
  unit: 'Cover is typed as',
  units: {
    m2: 'Square metres',
    percent: 'Percent of the strip',
    squares: 'Squares occupied',
  } satisfies Record<EntryUnit, string>,
  unitMarks: { m2: 'm²', percent: '%', squares: 'squares' } satisfies Record<EntryUnit, string>,
  squares: 'Squares examined',
  previous: 'Previous survey',
  cell: (column: string, station: string): string => `${column}, ${station}`,
  alreadySaved: 'Saved for this date',
  hint: 'Enter moves on, ↑ and ↓ change station, Ctrl+Enter saves. Leave a station empty to skip it, and Drifting empty if it was not measured. What you type is kept until you save.',
  save: (count: number): string =>
    count === 0 ? 'Save surveys' : `Save ${counted(count, 'survey')}`,
  saved: (count: number): string => `${counted(count, 'survey')} saved.`,
  nothingTyped: 'Type the growing cover of at least one station.',
  seeAdvice: 'See today’s advice',

  askTitle: 'Is this right?',
  future: (date: string): string => `${fe.date(date)} is in the future.`,
  jump: (station: string, before: string, date: string, after: string): string =>
    `${station}: growing cover goes from ${before} on ${fe.date(date)} to ${after}.`,
  repeat: (station: string): string =>
    `${station} already has a survey on this date. This one is added as a repeat count, and the advice uses their mean. To change the first one, correct it under Surveys › Records.`,
  saveAnyway: 'Yes, save',
  goBack: 'Go back and check',
};

const ja: typeof en = {
  unit: '入力の単位',
  units: {
    m2: '平方メートル',
    percent: '調査区に対する割合（%）',
    squares: '水草のあったマスの数',
  },
  unitMarks: { m2: 'm²', percent: '%', squares: 'マス' },
  squares: '調べたマスの数',
  previous: '前回の調査',
  cell: (column, station) => `${station}の${column}`,
  alreadySaved: 'この日の保存済み',
  hint: 'Enter で次の欄、↑↓で地点の移動、Ctrl+Enter で保存します。調べなかった地点は空欄に、流れ藻を測らなかったときは流れ藻を空欄にします。入力途中の内容は保存するまで残ります。',
  save: (count) => (count === 0 ? '調査を保存' : `${count}件の調査を保存`),
  saved: (count) => `${count}件の調査を保存しました。`,
  nothingTyped: '少なくとも1地点の生育面積を入力してください。',
  seeAdvice: '今日の助言を見る',

  askTitle: 'この内容で合っていますか？',
  future: (date) => `${fj.date(date)}は未来の日付です。`,
  jump: (station, before, date, after) =>
    `${station}: 生育面積が ${before}（${fj.date(date)}）から ${after} に変わっています。`,
  repeat: (station) =>
    `${station}にはこの日の調査がすでにあります。反復調査として追加し、助言には平均を使います。前の値を直すには「調査 › 記録」で修正してください。`,
  saveAnyway: 'このまま保存',
  goBack: '戻って確かめる',
};

export const roundWords = { en, ja };
