import type {
  CoverUnit,
  DateOrder,
  Encoding,
  ImportChoices,
  TableShape,
} from '../../records/import/choices.ts';
import type { ColumnRole } from '../../records/import/reading.ts';

/** What the import's choices and their values are called, in messages and in the preview. */
interface ImportNames {
  field: Record<ColumnRole, string>;
  unit: Record<CoverUnit, string>;
  dateOrder: Record<DateOrder, string>;
  shape: Record<TableShape, string>;
  encoding: Record<Encoding, string>;
  choice: Record<keyof ImportChoices, string>;
}

const en: ImportNames = {
  field: {
    station: 'station',
    date: 'survey date',
    year: 'year',
    month: 'month',
    day: 'day',
    area: 'strip area',
    growing: 'growing cover',
    drifting: 'drifting cover',
    examined: 'number of squares examined',
    observer: 'observer',
    note: 'note',
    review: 'review state',
    unit: 'unit',
    kind: 'kind of plants',
  },
  unit: {
    m2: 'm²',
    percent: 'percent',
    share: 'shares from 0 to 1',
    squares: 'squares occupied',
    ha: 'hectares',
    km2: 'km²',
    acre: 'acres',
    ft2: 'square feet',
  },
  dateOrder: { dmy: 'day first', mdy: 'month first', ymd: 'year first' },
  shape: {
    rows: 'one survey to a row',
    datesAcross: 'dates across the top',
    stationsAcross: 'stations across the top',
  },
  encoding: {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16LE',
    'utf-16be': 'UTF-16BE',
    shift_jis: 'Japanese (Shift_JIS)',
    'euc-jp': 'Japanese (EUC-JP)',
    'windows-1252': 'Western (Windows-1252)',
    'windows-1250': 'Central European (Windows-1250)',
    'windows-1251': 'Cyrillic (Windows-1251)',
    gbk: 'Chinese (GBK)',
    'euc-kr': 'Korean (EUC-KR)',
    macintosh: 'Western (Macintosh)',
  },
  choice: {
    sheet: 'sheet',
    encoding: 'encoding',
    headerRow: 'header row',
    shape: 'table shape',
    columns: 'columns',
    unit: 'unit',
    dateOrder: 'date order',
    decimal: 'decimal mark',
    areaM2: 'strip area',
    station: 'station',
    date: 'date',
    year: 'year',
    dayOfMonth: 'day of the month',
    blanksAreZero: 'meaning of empty cells',
    skipProblemRows: 'leaving out of problem rows',
  },
};

const ja: typeof en = {
  field: {
    station: '地点',
    date: '調査日',
    year: '年',
    month: '月',
    day: '日',
    area: '調査区の面積',
    growing: '生育中の水草の被覆面積',
    drifting: '流れ藻の被覆面積',
    examined: '調べたマスの数',
    observer: '調査者',
    note: 'メモ',
    review: '審査状況',
    unit: '単位',
    kind: '水草の区分',
  },
  unit: {
    m2: 'm²',
    percent: '%',
    share: '割合（0〜1）',
    squares: '水草のあったマスの数',
    ha: 'ha',
    km2: 'km²',
    acre: 'エーカー',
    ft2: '平方フィート',
  },
  dateOrder: { dmy: '日・月・年', mdy: '月・日・年', ymd: '年・月・日' },
  shape: {
    rows: '1行に1件の調査',
    datesAcross: '日付が横に並ぶ表',
    stationsAcross: '地点が横に並ぶ表',
  },
  encoding: {
    'utf-8': 'UTF-8',
    'utf-16le': 'UTF-16LE',
    'utf-16be': 'UTF-16BE',
    shift_jis: '日本語（Shift_JIS）',
    'euc-jp': '日本語（EUC-JP）',
    'windows-1252': '西欧（Windows-1252）',
    'windows-1250': '中欧（Windows-1250）',
    'windows-1251': 'キリル文字（Windows-1251）',
    gbk: '中国語（GBK）',
    'euc-kr': '韓国語（EUC-KR）',
    macintosh: '西欧（Macintosh）',
  },
  choice: {
    sheet: 'シート',
    encoding: '文字コード',
    headerRow: '見出しの行',
    shape: '表の形',
    columns: '列',
    unit: '単位',
    dateOrder: '日付の順序',
    decimal: '小数点の記号',
    areaM2: '調査区の面積',
    station: '地点',
    date: '調査日',
    year: '年',
    dayOfMonth: '日',
    blanksAreZero: '空欄の扱い',
    skipProblemRows: '問題のある行の除外',
  },
};

export const importNames = { en, ja };
