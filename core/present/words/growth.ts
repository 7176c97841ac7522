import type { Check, PlainGrowth } from '../../calibration/index.ts';
import type { Growth } from '../../model/parameters.ts';
import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';

const { en: fe, ja: fj } = FORMATS;

const tally = (checks: Check[]): number[] =>
  ['warn', 'tooFewData'].map((status) => checks.filter((check) => check.status === status).length);

const en = {
  plain: {
    doublingDays: 'Thin cover doubles in',
    levelsOffAt: 'Growing cover levels off at',
    loosePerWeek: 'Plants that come loose in a week',
    colonisedPerMonth: 'Bare bed colonised in a month',
  } satisfies Record<keyof PlainGrowth, string>,
  never: 'never',
  inDays: (days: number): string => `${fe.significant(days, 2)} days`,
  names: {
    r: 'Growth rate, r (per day)',
    d: 'Detachment rate, d (per day)',
    alpha: 'Colonisation rate, α (per day)',
    Q: 'Carrying capacity, Q (share of the strip)',
  } satisfies Record<keyof Growth, string>,
  likely: (range: string): string => `likely ${range}`,
  likelyHint: '“Likely” is a 90% range.',
  held: 'held fixed',
  symbols: 'Details: the model’s own parameters',

  lead: 'Fit the station’s growth model to its surveys. Nothing changes until you adopt the result.',
  chart: 'Surveys and the growth model',
  allSeasons: 'All seasons',
  seasonShown: 'Season shown',
  parameters: 'How the plants grow',
  active: 'In use',
  proposed: 'Proposed',
  outOfDate: 'Out of date',
  outOfDateText:
    'The station’s records have changed since these parameters were fitted. Refit to bring them up to date.',
  refit: 'Refit this station',
  refitAgain: 'Refit with other options',
  refitAllTitle: 'Refit all stations',
  refitAllHint:
    'To read a station’s checks, refit it on its own. Earlier parameters are kept, and can be used again.',
  surveyTable: 'Show as a table, or leave a survey out',
  fitting: 'Fitting…',
  refitAll: 'Refit all stations…',
  typeIn: 'Type parameters…',
  typeInTitle: 'Type the growth parameters',
  compare: 'Compare',
  options: 'Options: seasons, surveys, held parameters, method',
  seasons: 'Seasons to use',
  hold: 'Hold a parameter fixed',
  holdHint: 'Leave a field empty to have it fitted.',
  method: 'Method',
  methods: {
    exact: 'Recommended: follows the model exactly, and gives ranges',
    published: 'The study’s: one step per survey, for comparison',
  },
  leaveOutHint: 'To leave a survey out, open the table under the chart and edit the survey.',

  adviceChange: 'Today’s advice',
  now: 'Now',
  afterAdopting: 'If you adopt',
  noAdviceYet: 'There is no survey to advise from yet.',
  checks: 'How far to trust the fit',
  checkSummary: (checks: Check[]): string => {
    const [warnings, thin] = tally(checks);
    const parts = [
      warnings && counted(warnings, 'warning'),
      thin && `${counted(thin, 'check')} with too few data`,
    ];
    return parts.filter(Boolean).join(', ') || 'All checks pass';
  },
  passed: (count: number): string => `${counted(count, 'check')} passed`,
  adopt: 'Adopt these parameters',
  adoptChosen: (count: number): string => `Adopt for ${counted(count, 'station')}`,
  discard: 'Discard',
  adopted: 'The new parameters are in use.',
  cannotAdopt: 'Too few surveys to fit',

  sets: 'All parameter sets',
  made: 'Made',
  fittedTo: 'Fitted to',
  surveySpan: (count: number, first: string, last: string): string =>
    `${counted(count, 'survey')}, ${fe.date(first)} to ${fe.date(last)}`,
  useAgain: 'Use again…',
  use: 'Use these parameters',
};

const ja: typeof en = {
  plain: {
    doublingDays: 'まばらな水草が倍になる日数',
    levelsOffAt: '生育面積が頭打ちになる水準',
    loosePerWeek: '1週間に流れ藻になる割合',
    colonisedPerMonth: '1か月に裸地へ定着する割合',
  },
  never: '倍にならない',
  inDays: (days) => `${fj.significant(days, 2)}日`,
  names: {
    r: '成長率 r（1日あたり）',
    d: '離脱率 d（1日あたり）',
    alpha: '定着率 α（1日あたり）',
    Q: '環境収容力 Q（調査区比）',
  },
  likely: (range) => `推定範囲 ${range}`,
  likelyHint: '推定範囲は90%区間です。',
  held: '固定',
  symbols: '詳細: モデルのパラメータ',

  lead: '地点の成長モデルを調査に合わせます。結果を採用するまで何も変わりません。',
  chart: '調査と成長モデル',
  allSeasons: 'すべてのシーズン',
  seasonShown: '表示するシーズン',
  parameters: '水草の育ち方',
  active: '使用中',
  proposed: '較正案',
  outOfDate: '要更新',
  outOfDateText: 'このパラメータを較正した後に、地点の記録が変わりました。較正し直してください。',
  refit: 'この地点を較正',
  refitAgain: 'オプションを変えて較正',
  refitAllTitle: 'すべての地点を較正',
  refitAllHint:
    '各項目の内容は、地点ごとに較正すると読めます。以前のパラメータも残り、いつでも戻せます。',
  surveyTable: '表で見る・調査を除外する',
  fitting: '較正中…',
  refitAll: 'すべての地点を較正…',
  typeIn: 'パラメータを入力…',
  typeInTitle: '成長パラメータを入力',
  compare: '比べる',
  options: 'オプション: シーズン・調査・固定するパラメータ・方法',
  seasons: '使うシーズン',
  hold: 'パラメータを固定',
  holdHint: '空欄のものを較正します。',
  method: '方法',
  methods: {
    exact: '推奨: モデルを正確に解き、推定範囲も出す',
    published: '研究の方法: 調査ごとに1ステップ（比較用）',
  },
  leaveOutHint: '調査を除外するには、グラフの下の表を開いて、その調査を編集します。',

  adviceChange: '今日の助言',
  now: '現在',
  afterAdopting: '採用した場合',
  noAdviceYet: '助言のもとになる調査がまだありません。',
  checks: '較正の信頼性',
  checkSummary: (checks) => {
    const [warnings, thin] = tally(checks);
    const parts = [warnings && `注意 ${warnings}件`, thin && `データ不足 ${thin}件`];
    return parts.filter(Boolean).join('、') || 'すべて問題なし';
  },
  passed: (count) => `問題のなかった項目（${count}）`,
  adopt: 'このパラメータを採用',
  adoptChosen: (count) => `${count}地点で採用`,
  discard: '破棄',
  adopted: '新しいパラメータを使用しています。',
  cannotAdopt: '調査が少なく較正できません',

  sets: 'パラメータの履歴',
  made: '作成日',
  fittedTo: '使った調査',
  surveySpan: (count, first, last) =>
    `${fj.number(count)}件（${fj.date(first)}〜${fj.date(last)}）`,
  useAgain: '再び使う…',
  use: 'このパラメータを使う',
};

export const growthWords = { en, ja };
