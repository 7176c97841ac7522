import type { DecimalMark } from '../../records/import/choices.ts';
import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';
import { importNames } from './import-names.ts';

const { en: fe, ja: fj } = FORMATS;

const en = {
  names: importNames.en,
  chooseTitle: 'From a file',
  chooseHint:
    'CSV, TSV or an Excel workbook, also from ODK or Kobo. You see a preview before anything is added.',
  choose: 'Choose a survey file…',
  pasteTitle: 'From a spreadsheet',
  pasteHint: 'Copy the cells with their headings, and paste them here.',
  paste: 'Pasted cells',
  preview: 'Preview',
  reading: 'Reading the file…',
  startOver: 'Choose another file',

  questions: 'Answer this before importing',
  answers: 'Your answers',
  understood: 'How the file was understood',
  column: 'Column in the file',
  readAs: 'Read as',
  examples: 'Examples',
  ignored: 'not used',
  otherColumns: (count: number): string => `Other columns (${count})`,
  corrections: 'Correct how the file is read',
  automatic: 'Automatic',
  noColumn: 'No such column',
  columnFor: (field: string): string => `Column of the ${field}`,
  choices: {
    sheet: 'Sheet',
    encoding: 'Text encoding',
    headerRow: 'Row of the headings',
    shape: 'Layout',
    unit: 'Unit of cover',
    dateOrder: 'Date order',
    decimal: 'Decimal mark',
    areaM2: 'Strip area, where the file gives none',
    station: 'Station name, if the file has none',
    date: 'Date, if the file has none',
    year: 'Year, if the dates have none',
    dayOfMonth: 'Day of the month, if the dates have none',
    blanksAreZero: 'An empty cover cell means no plants',
    skipProblemRows: 'Leave these rows out and import the rest',
  },
  decimals: { point: 'Point (12.5)', comma: 'Comma (12,5)' } satisfies Record<DecimalMark, string>,

  toAdd: (count: number): string => `${counted(count, 'survey')} will be added.`,
  alreadyPresent: (count: number): string =>
    `${counted(count, 'survey is', 'surveys are')} already in the lake, and will not be added again.`,
  newStations: (names: string[]): string => `New stations: ${names.join(', ')}.`,
  inFuture: (count: number): string =>
    `${counted(count, 'survey is', 'surveys are')} dated in the future. Check the dates.`,
  andMore: (count: number): string => `…and ${fe.number(count)} more.`,
  row: 'Row',
  problemRows: (count: number): string => `${counted(count, 'row')} cannot be read`,
  conflicts: (count: number): string =>
    `${counted(count, 'row disagrees', 'rows disagree')} with a stored survey`,
  stored: 'In the lake',
  inFile: 'In the file',
  forAll: 'For all of them',
  keepWhich: 'Which to keep',
  undecided: 'Choose…',
  resolutions: {
    keep: 'Keep the lake’s',
    replace: 'Use the file’s',
    add: 'Keep both, as repeat counts',
  },
  commit: 'Import',
  done: (added: number, alreadyPresent: number, replaced: number): string =>
    [
      added > 0 ? `${counted(added, 'survey')} added.` : 'Nothing was added.',
      replaced > 0 ? `${fe.number(replaced)} replaced.` : '',
      alreadyPresent > 0 ? `${counted(alreadyPresent, 'was', 'were')} already present.` : '',
    ]
      .filter(Boolean)
      .join(' '),
};

const ja: typeof en = {
  names: importNames.ja,
  chooseTitle: 'ファイルから',
  chooseHint:
    'CSV、TSV、Excel ブック（ODK や Kobo の書き出しも可）。追加する前にプレビューを表示します。',
  choose: '調査ファイルを選ぶ…',
  pasteTitle: '表計算ソフトから',
  pasteHint: '見出しごとセルをコピーして、ここに貼り付けます。',
  paste: '貼り付けたセル',
  preview: 'プレビュー',
  reading: 'ファイルを読み込み中…',
  startOver: '別のファイルを選ぶ',

  questions: '取り込む前に答えてください',
  answers: '回答',
  understood: 'ファイルの読み取り方',
  column: 'ファイルの列',
  readAs: '読み取り',
  examples: '例',
  ignored: '使いません',
  otherColumns: (count) => `ほかの列（${count}）`,
  corrections: '読み取り方を直す',
  automatic: '自動',
  noColumn: '該当する列なし',
  columnFor: (field) => `${field}の列`,
  choices: {
    sheet: 'シート',
    encoding: '文字コード',
    headerRow: '見出しの行',
    shape: '表の形',
    unit: '被覆の単位',
    dateOrder: '日付の順序',
    decimal: '小数点',
    areaM2: '調査区の面積（ファイルにない場合）',
    station: '地点名（ファイルにない場合）',
    date: '日付（ファイルにない場合）',
    year: '年（日付にない場合）',
    dayOfMonth: '日（日付にない場合）',
    blanksAreZero: '被覆の空欄は「水草なし」とする',
    skipProblemRows: 'これらの行を除いて取り込む',
  },
  decimals: { point: 'ピリオド（12.5）', comma: 'コンマ（12,5）' },

  toAdd: (count) => `${fj.number(count)}件の調査を追加します。`,
  alreadyPresent: (count) => `${fj.number(count)}件はすでに湖にあるため、追加しません。`,
  newStations: (names) => `新しい地点: ${names.join('、')}`,
  inFuture: (count) => `${fj.number(count)}件が未来の日付です。日付を確かめてください。`,
  andMore: (count) => `ほか${fj.number(count)}件`,
  row: '行',
  problemRows: (count) => `${fj.number(count)}行を読み取れません`,
  conflicts: (count) => `${fj.number(count)}行が保存済みの調査と食い違います`,
  stored: '湖の値',
  inFile: 'ファイルの値',
  forAll: 'すべてに適用',
  keepWhich: '残す値',
  undecided: '選んでください',
  resolutions: {
    keep: '湖の値を残す',
    replace: 'ファイルの値にする',
    add: '反復調査として両方残す',
  },
  commit: '取り込む',
  done: (added, alreadyPresent, replaced) =>
    (added > 0 ? `${fj.number(added)}件の調査を追加しました。` : '追加はありません。') +
    (replaced > 0 ? `${fj.number(replaced)}件を置き換えました。` : '') +
    (alreadyPresent > 0 ? `${fj.number(alreadyPresent)}件はすでにありました。` : ''),
};

export const importWords = { en, ja };
