import { FORMATS, withCurrency } from '../formats.ts';

const { en: fe, ja: fj } = FORMATS;

const en = {
  solving: 'Working out the advice…',
  overManaged: (managed: string, amounts: string[]): string =>
    `Over the whole ${managed}, the harvest comes to about ${fe.list(amounts)}.`,
  onStrip: (amounts: string[]): string =>
    `On the strip, the harvest comes to about ${fe.list(amounts)}.`,
  tonnes: (tonnes: number): string => `${fe.significant(tonnes, 2)} t wet`,
  hours: (hours: number): string => `${fe.significant(hours, 2)} hours of work`,
  money: (amount: number, currency: string): string =>
    `a cost of ${withCurrency(fe.significant(amount, 2), currency)}`,
  figures: { areaM2: 'Whole area', tonnes: 'Weight', hours: 'Time', money: 'Cost' },
  inHours: (hours: string): string => `${hours} h`,
  done: (date: string, cut: string, collected: string): string =>
    `Done on ${fe.date(date)}: ${cut} cut and ${collected} collected.`,
  doneShort: (date: string): string => `Done on ${fe.dayAndMonth(date)}`,
  doneHint: '',
  recordHarvest: 'Record harvest',
  recordHint: 'Filled in from the advice. Change it to what was really done on the strip.',
  picture: 'This season’s cover, and the months ahead',
  pictureHint: 'The shaded band holds 8 in 10 of the likely covers, with no later harvest.',
  warnings: 'Also worth knowing',

  todaysSurvey: 'Today’s survey',
  surveyOn: (date: string): string => `Survey, ${date}`,
  noSurveyTitle: 'No survey yet',
  noSurveyText: 'Enter a survey, and the advice appears here.',

  tabs: {
    calendar: 'Calendar',
    map: 'Maps',
    options: 'Options',
    outlook: 'Outlook',
    whatIf: 'What if',
    details: 'Details',
  },
  calendar: 'At what cover to cut, through the year',
  calendarHint: 'With no drifting plants. An optional cut gains under 1%.',
  calendarColumns: {
    month: 'Month',
    cutFrom: 'Cut at',
    cutTo: 'Down to',
    collectFrom: 'Collect drifting plants from',
  },
  never: 'never',
  mapHint:
    'The best harvest for any cover on this day. The dot is the cover now; the arrow shows where the harvest takes it.',
  why: 'Why',
  sure: 'How sure is this?',
  tryingDraws: 'Trying other growth parameters that fit the surveys…',
  noDraws: 'These growth parameters come with no ranges, so their effect on the advice is unknown.',
  option: 'Option',
  collect: 'Collect',
  extraCost: 'Extra long-run cost',
  typedCut: 'Your own amount to cut (m²)',
  typedCollect: 'Your own amount to collect (m²)',

  outlookHint: (paths: number): string =>
    `${fe.number(paths)} simulated futures, with visits and storms at random. The line is the middle one; 8 in 10 stay inside the band. They all use the typical growth of the fit.`,
  storms: 'Storms',
  stormKinds: { ordinary: 'Ordinary storms', worstCase: 'Worst-case storms' },
  simulating: 'Simulating…',
  season: (days: number): string => `The advice against simple rules, over ${days} days`,
  rule: 'Rule',
  harvested: 'Area harvested',
  daysAbove: 'Days above target',
  meanCost: 'Extra mean cost',
  worstTenth: 'Extra in the worst tenth',

  whatIfHint: 'Move a slider to see what would change. Nothing is saved until you ask.',
  studyCases: 'The study’s cases',
  current: 'With the current settings',
  trial: 'With the changes',
  reset: 'Reset',
  changePrices: 'To keep other costs, change your prices.',
  saveForStation: 'Save for this station',
  saveForLake: 'Save for the whole lake',

  atCover: 'At today’s cover',
  cost: 'Risk-adjusted cost',
  points: 'points',
  addedDiscount: 'Added discount rate',
  perDay: '% per day',
  addedDiscountHint: 'How much less the future counts here, through doubt about storms.',
  solverError: 'Solver’s estimate of its own error',
  stormWeights: 'Worst-case storms at today’s cover',
  stormWeightsHint:
    'Storms help by sweeping plants away, so the worst case is usually that large ones come less often.',
  studyGrid: 'The study’s uniform grid, for comparison',
  studyGridHint:
    'The study solved on an even grid of 300 cells, which is too coarse near zero cover where plants grow fast. Pondweed never advises from it.',
  onStudyGrid: 'On that grid the answer would be:',
  solveStudyGrid: 'Solve on the study’s grid',
};

const ja: typeof en = {
  solving: '助言を計算しています…',
  overManaged: (managed, amounts) =>
    `管理面積 ${managed} 全体での除去量は、およそ ${fj.list(amounts)} です。`,
  onStrip: (amounts) => `調査区内での除去量は、およそ ${fj.list(amounts)} です。`,
  tonnes: (tonnes) => `湿重量 ${fj.significant(tonnes, 2)} t`,
  hours: (hours) => `作業 ${fj.significant(hours, 2)}時間`,
  money: (amount, currency) => `費用 ${withCurrency(fj.significant(amount, 2), currency)}`,
  figures: { areaM2: '管理面積全体', tonnes: '湿重量', hours: '作業時間', money: '費用' },
  inHours: (hours) => `${hours} 時間`,
  done: (date, cut, collected) =>
    `${fj.date(date)}に実施済み: 刈り取り ${cut}、回収 ${collected}。`,
  doneShort: (date) => `${fj.dayAndMonth(date)}に実施済み`,
  doneHint: '',
  recordHarvest: '除去作業を記録',
  recordHint: '助言の値を入れてあります。調査区で実際に行った量に直してください。',
  picture: '今シーズンの被覆面積と今後数か月の見通し',
  pictureHint: '帯は、その後の除去がない場合の8割の範囲です。',
  warnings: 'そのほかの注意点',

  todaysSurvey: '今日の調査',
  surveyOn: (date) => `${date}の調査`,
  noSurveyTitle: 'まだ調査がありません',
  noSurveyText: '調査を入力すると、ここに助言が出ます。',

  tabs: {
    calendar: 'カレンダー',
    map: '方針マップ',
    options: '選択肢',
    outlook: '見通し',
    whatIf: '条件を変える',
    details: '詳細',
  },
  calendar: '刈り取りを始める被度（年間）',
  calendarHint: '流れ藻がない場合です。任意の刈り取りは、効果が 1% 未満です。',
  calendarColumns: {
    month: '月',
    cutFrom: '刈り取る被度',
    cutTo: '刈り取り後',
    collectFrom: '流れ藻を回収する被度',
  },
  never: 'なし',
  mapHint: 'この日の、被覆ごとの最適な除去量です。点は現在の被覆、矢印は除去後の状態を表します。',
  why: '理由',
  sure: 'どのくらい確かか',
  tryingDraws: '調査に合うほかの成長パラメータで試しています…',
  noDraws: 'この成長パラメータには推定範囲がないため、助言への影響は分かりません。',
  option: '選択肢',
  collect: '回収',
  extraCost: '長期コストの増加',
  typedCut: '任意の刈り取り量（m²）',
  typedCollect: '任意の回収量（m²）',

  outlookHint: (paths) =>
    `巡回と荒天をランダムに起こした${fj.number(paths)}通りの将来です。線は中央値で、8割が帯の中に入ります。いずれも較正の代表的な成長を使っています。`,
  storms: '荒天',
  stormKinds: { ordinary: '通常の荒天', worstCase: '最悪の場合の荒天' },
  simulating: 'シミュレーション中…',
  season: (days) => `助言と単純なルールの比較（${days}日間）`,
  rule: 'ルール',
  harvested: '除去面積',
  daysAbove: '目標を超えた日数',
  meanCost: '平均コストの増加',
  worstTenth: '悪い方の1割での増加',

  whatIfHint: 'スライダーを動かすと変化を確かめられます。保存するまで設定は変わりません。',
  studyCases: '研究で試されたケース',
  current: '現在の設定',
  trial: '変更した場合',
  reset: '元に戻す',
  changePrices: '費用を保存するには、単価を変更してください。',
  saveForStation: 'この地点に保存',
  saveForLake: '湖全体に保存',

  atCover: '今日の被覆での値',
  cost: 'リスク調整後のコスト',
  points: 'ポイント',
  addedDiscount: '追加の割引率',
  perDay: '%/日',
  addedDiscountHint: '荒天への不確かさのために、将来をどれだけ軽く見るかを表します。',
  solverError: '計算誤差の推定値',
  stormWeights: '今日の被覆での最悪の荒天',
  stormWeightsHint:
    '荒天は水草を押し流してくれるため、多くの場合、大きな荒天が減ることが最悪の場合になります。',
  studyGrid: '研究の等間隔格子（比較用）',
  studyGridHint:
    '研究は300分割の等間隔格子で解いていますが、成長の速い地点では被覆ゼロの近くで粗すぎます。Pondweed の助言には使いません。',
  onStudyGrid: 'この格子での答え:',
  solveStudyGrid: '研究の格子で解く',
};

export const adviceScreenWords = { en, ja };
