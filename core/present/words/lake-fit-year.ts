// The lake's year, the questions about it, and how its forecasts have done.
import type { MonthAndDay } from '../../records/season-answers.ts';
import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';

const { en: fe, ja: fj } = FORMATS;

const thirdOf = (day: number): number => Math.min(2, Math.floor((day - 1) / 10));

const en = {
  day: ({ month, day }: MonthAndDay): string => `${day} ${fe.month(month)}`,
  partOfMonth: ({ month, day }: MonthAndDay): string =>
    `${['early ', 'mid-', 'late '][thirdOf(day)]}${fe.month(month)}`,
  /** The month comes first, so that typing it finds it in a list. */
  monthPart: ({ month, day }: MonthAndDay): string =>
    `${fe.month(month)}, ${['early', 'mid', 'late'][thirdOf(day)]}`,
  year: (appear: string, peak: string, dieBack: string): string =>
    `Plants appear about ${appear}, peak in ${peak} and die back from ${dieBack}.`,
  noSeason: 'The surveys show no clear season.',
  unsure: (months: string): string => `Less sure of ${months}, when nobody surveyed.`,
  yearChart: 'The lake’s year, with no cutting',
  typical: 'Typical station',
  range: '80% range',
  unsurveyed: 'Not surveyed',
  coverAxis: 'Growing cover (%)',
  month: 'Month',
  marks: { appear: 'Appear', peak: 'Peak', dieBack: 'Die back' },

  questions: {
    appear: 'When do the plants appear?',
    dieBack: 'When do they die back?',
    dying: 'Do dying plants float or sink?',
  },
  dontKnow: 'Don’t know',
  dying: { float: 'They float', sink: 'They sink' },
  answersTitle: 'What you know of the lake’s year',
  changeAnswers: 'Change your answers…',

  verdicts: {
    better: (miss: string, simple: string): string =>
      `Forecasts beat “same as last survey”: they miss by ${miss} of the strip, not ${simple}.`,
    same: (miss: string): string =>
      `Forecasts are no better than “same as last survey”: both miss by about ${miss} of the strip.`,
    worse: (miss: string, simple: string): string =>
      `Forecasts do worse than “same as last survey” (they miss by ${miss} of the strip, not ${simple}): survey before you cut.`,
  },
  untested: 'Too few surveys yet to test the forecasts.',
  trackChart: 'Past forecasts, and what was then found',
  trackHint: (count: number, inside: string): string =>
    `${counted(count, 'forecast')}, each from earlier surveys alone. ${inside} of the surveys fell in the 80% range.`,
  forecast: 'Forecast',
  lastSurvey: 'Same as last survey',
  found: 'Found',
  exactlyRight: 'Exactly right',
  curves: {
    fit: 'Fit',
    inUse: 'In use',
    proposed: 'New fit',
    tableOne: 'The study’s Table 1',
    leftOut: 'Left out',
  },
};

const partInJapanese = ({ month, day }: MonthAndDay): string =>
  `${month}月${['上旬', '中旬', '下旬'][thirdOf(day)]}`;

const ja: typeof en = {
  day: ({ month, day }) => `${month}月${day}日`,
  partOfMonth: partInJapanese,
  monthPart: partInJapanese,
  year: (appear, peak, dieBack) =>
    `水草は${appear}ごろに現れ、${peak}に最も茂り、${dieBack}から枯れ始めます。`,
  noSeason: '調査からは、はっきりした季節は見られません。',
  unsure: (months) => `${months}は調査がないため、不確かです。`,
  yearChart: '湖の1年（刈り取らない場合）',
  typical: '典型的な地点',
  range: '80%の範囲',
  unsurveyed: '調査なし',
  coverAxis: '生育被覆率（%）',
  month: '月',
  marks: { appear: '出現', peak: '最盛', dieBack: '枯れ始め' },

  questions: {
    appear: '水草はいつ現れますか？',
    dieBack: 'いつ枯れ始めますか？',
    dying: '枯れた水草は浮きますか、沈みますか？',
  },
  dontKnow: '分からない',
  dying: { float: '浮く', sink: '沈む' },
  answersTitle: '湖の1年について分かっていること',
  changeAnswers: '回答を変更…',

  verdicts: {
    better: (miss, simple) =>
      `予測は「前回の調査と同じ」より正確です（誤差は調査区の${miss}、前回と同じなら${simple}）。`,
    same: (miss) => `予測は「前回の調査と同じ」と同程度です（どちらも誤差は調査区の約${miss}）。`,
    worse: (miss, simple) =>
      `予測は「前回の調査と同じ」より不正確です（誤差は調査区の${miss}、前回と同じなら${simple}）。刈る前に調査してください。`,
  },
  untested: '調査が少なく、予測の成績はまだ分かりません。',
  trackChart: '過去の予測と、その後の調査結果',
  trackHint: (count, inside) =>
    `予測${fj.number(count)}件。いずれもそれ以前の調査だけによるものです。調査の${inside}が80%の範囲に入りました。`,
  forecast: '予測',
  lastSurvey: '前回の調査と同じ',
  found: '調査結果',
  exactlyRight: '的中',
  curves: {
    fit: '較正結果',
    inUse: '使用中',
    proposed: '較正案',
    tableOne: '研究の表1',
    leftOut: '除外',
  },
};

export const lakeYearWords = { en, ja };
