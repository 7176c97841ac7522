import type {
  CheckName,
  CheckStatus,
  DayOfYear,
  Finding,
  GrowthName,
} from '../../calibration/types.ts';
import { FORMATS, type Formats } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

interface CheckWords {
  names: Record<CheckName, string>;
  statuses: Record<CheckStatus, string>;
  findings: Wording<Finding>;
}

function dayOfYear(formats: Formats, { month, day }: DayOfYear): string {
  return formats.dayAndMonth(
    `2001-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`,
  );
}

/** A share of the strip. A small one keeps its digits, and is never shown as none. */
function share(formats: Formats, value: number): string {
  return formats.percent(Math.max(Math.abs(value), 1e-4), Math.abs(value) < 0.01 ? 2 : 1);
}

const EN_PARAMETERS: Record<GrowthName, string> = {
  r: 'the growth rate',
  d: 'the detachment rate',
  alpha: 'the colonisation rate',
  Q: 'the carrying capacity',
};
const EN_MENDS: Record<GrowthName, string> = {
  r: 'survey more often while the bed is spreading',
  d: 'record drifting plants more often, from early in the season',
  alpha: 'survey early in the season, while the bed is nearly bare',
  Q: 'keep surveying until the cover levels off',
};
const enList = (names: GrowthName[]): string => fe.list(names.map((name) => EN_PARAMETERS[name]));
const enCount = (count: number, noun: string): string =>
  `${fe.number(count)} ${noun}${count === 1 ? '' : 's'}`;
const enSources = (fromData: GrowthName[], fromPrior: GrowthName[]): string =>
  fromData.length > 0
    ? `The surveys pin down ${enList(fromData)}, but typical values fill in for ${enList(fromPrior)}`
    : `The surveys are not enough to pin down ${enList(fromPrior)}, so typical values fill in`;

const en: CheckWords = {
  names: {
    data: 'Enough surveys',
    steps: 'Length of the steps',
    converged: 'The calculation settled',
    starts: 'Same answer from different starts',
    bounds: 'Values within their limits',
    identified: 'What the surveys pin down',
    noise: 'Closeness to the surveys',
    residuals: 'Pattern in the misses',
    harvests: 'Logged harvests',
    dieBack: 'Late-season die-back',
    hindcast: 'Forecasts of past surveys',
  },
  statuses: { pass: 'Pass', warn: 'Warning', tooFewData: 'Too few data' },
  findings: {
    noSurveys: () =>
      'There are no surveys to fit, so these are only typical values: enter this station’s surveys first.',
    noPairs: () =>
      'No two survey days lie in one season without a storm between them, so these are only typical values: survey again in a few weeks.',
    allZero: () =>
      'No survey found any growing plants, which says nothing of how fast they would grow: recalibrate once plants appear.',
    fewSurveys: ({ days, more }) =>
      `With only ${enCount(days, 'survey day')}, very different values fit equally well: add at least ${fe.number(more)} more before relying on these.`,
    stillRising: ({ highest }) =>
      `The cover has reached ${share(fe, highest)} of the strip and has not been seen to level off, so where it stops is a guess: keep surveying until growth slows.`,
    enoughSurveys: ({ days, seasons }) =>
      `The fit rests on ${enCount(days, 'survey day')} in ${enCount(seasons, 'season')}.`,
    leansOnLake: ({ days }) =>
      `With ${enCount(days, 'survey day')} of its own, this station leans on the rest of the lake.`,
    needsSurveys: ({ more }) =>
      `This check needs at least ${enCount(more, 'more survey day')} within a season.`,
    needsPlants: () => 'This check needs surveys that found growing plants.',
    allHeld: () => 'Every parameter was held fixed, so none was fitted.',
    settled: () => 'The calculation settled on an answer.',
    searchUnsettled: () =>
      'The search stopped before it settled, so a better fit may exist: hold a parameter fixed or choose fewer seasons, and recalibrate.',
    rangesUnsettled: () =>
      'The likely ranges did not settle and may be too narrow: treat them as rough, or hold a parameter fixed and recalibrate.',
    startsAgree: ({ agreeing, starts }) =>
      `${agreeing} of ${starts} searches from different starting values reached this fit.`,
    startsDiffer: ({ agreeing, starts }) =>
      `Only ${agreeing} of ${starts} searches from different starting values reached this fit, so a better one may exist: compare the curve with the surveys before adopting it.`,
    rivalFit: ({ names }) =>
      `Another fit is almost as good but differs widely in ${enList(names)}: add surveys, or hold a parameter fixed at a value that you trust.`,
    insideBounds: () => 'No fitted value is at the limit of its range.',
    atBound: ({ names }) =>
      `The fit pushed ${enList(names)} to the limit of what is allowed: look for a mistyped survey or an unlogged harvest, or hold a value fixed.`,
    fillsStrip: () =>
      'The carrying capacity is at its limit, the whole strip: that is fine if plants can grow all over it; if not, hold it fixed at the share where they can.',
    fixedByData: () => 'The surveys pin down every fitted parameter.',
    needsDrifting: ({ fromData, fromPrior }) =>
      `${enSources(fromData, fromPrior)}: record drifting plants to pin down the detachment rate.`,
    leansOnPrior: ({ fromData, fromPrior }) =>
      `${enSources(fromData, fromPrior)}: ${EN_MENDS[fromPrior[0]]}.`,
    publishedAmbiguous: () =>
      'The published method reads growing cover alone, which many different sets of the four parameters fit equally well: record drifting plants and use the default method.',
    publishedNoRanges: () =>
      'The published method does not say how sure its values are: use the default method to find out.',
    closeFit: ({ miss }) =>
      `The curve typically misses the growing cover by only ${share(fe, miss)} of the strip.`,
    looseFit: ({ miss }) =>
      `The curve typically misses the growing cover by ${share(fe, miss)} of the strip: treat its forecasts as rough, and survey just before any harvest.`,
    looseDrifting: ({ miss }) =>
      `The curve typically misses the drifting cover by ${share(fe, miss)} of the strip, perhaps because wind moves it: treat the detachment rate as rough, and survey just before collecting.`,
    replicatesScatter: ({ scatter }) =>
      `Surveys of the same day typically stray from their mean by ${share(fe, scatter)} of the strip: check that everyone surveys the same strip in the same way.`,
    noPattern: () => 'The curve’s misses show no pattern.',
    runs: ({ of }) =>
      `The curve stays above or below the ${of} cover for several surveys in a row, so the model is missing something: log any missing harvests or storms, or fit only the seasons that are like this one.`,
    outlier: ({ of, date, miss }) =>
      `The ${of} cover on ${fe.date(date)} lies ${miss > 0 ? 'above' : 'below'} the curve by ${share(fe, miss)} of the strip, far more than usual: check that survey, and correct it or leave it out.`,
    harvestsFit: () => 'The logged harvests agree with the modelled cover.',
    harvestTooLarge: ({ date, count }) =>
      `${count === 1 ? 'The harvest on' : `${fe.number(count)} harvests, starting on`} ${fe.date(date)}${count === 1 ? '' : ','} removed more than the model had in the strip: check that only the area within the strip was logged.`,
    noDieBack: () => 'The surveys show no regular die-back that the model cannot follow.',
    diesBack: (from) =>
      `The cover has died back after about ${dayOfYear(fe, from)}, which the model cannot follow: distrust forecasts and advice after that day, and consider leaving the later surveys out.`,
    beatsLastSurvey: ({ forecasts, error, lastSurveyError }) =>
      `Forecasting ${enCount(forecasts, 'survey')} from earlier ones, the model missed by ${share(fe, error)} of the strip on average, against ${share(fe, lastSurveyError)} for “same as last survey”.`,
    matchesLastSurvey: ({ forecasts, error, lastSurveyError }) =>
      `Forecasting ${enCount(forecasts, 'survey')} from earlier ones, the model missed by ${share(fe, error)} of the strip on average, about as much as “same as last survey” (${share(fe, lastSurveyError)}).`,
    noBetterThanLastSurvey: ({ forecasts, error, lastSurveyError }) =>
      `Forecasting ${enCount(forecasts, 'survey')} from earlier ones, the model missed by ${share(fe, error)} of the strip on average, little or no better than “same as last survey” (${share(fe, lastSurveyError)}): act on a fresh survey, not on a forecast.`,
    stepsShort: () => 'The surveys are close enough together for the published method’s steps.',
    stepsTooLong: ({ longestGap, difference }) =>
      `Steps of up to ${enCount(longestGap, 'day')} are too long for the published method, whose fit differs from the curve that the advice follows by up to ${share(fe, difference)} of the strip: use the default method for advice.`,
  },
};

const JA_PARAMETERS: Record<GrowthName, string> = {
  r: '成長率',
  d: '離脱率',
  alpha: '定着率',
  Q: '環境収容力',
};
const JA_MENDS: Record<GrowthName, string> = {
  r: '水草が広がる時期の調査を増やしてください',
  d: 'シーズンの初めから、流れ藻をこまめに記録してください',
  alpha: '水草がまだほとんどないシーズンの初めに調査してください',
  Q: '被度が頭打ちになるまで調査を続けてください',
};
const JA_SERIES = { growing: '生育中の水草', drifting: '流れ藻' };
const jaList = (names: GrowthName[]): string => fj.list(names.map((name) => JA_PARAMETERS[name]));
const jaSources = (fromData: GrowthName[], fromPrior: GrowthName[]): string =>
  `${fromData.length > 0 ? `${jaList(fromData)}は調査から定まりましたが、` : ''}${jaList(fromPrior)}は調査だけでは定まらず、標準的な値で補っています。`;

const ja: typeof en = {
  names: {
    data: '調査の数',
    steps: '計算の刻み幅',
    converged: '計算の収束',
    starts: '初期値を変えたときの一致',
    bounds: '値が範囲内にあるか',
    identified: '調査から定まった値',
    noise: '調査との近さ',
    residuals: 'ずれの偏り',
    harvests: '除去作業の記録',
    dieBack: 'シーズン後半の衰退',
    hindcast: '過去の調査の予測',
  },
  statuses: { pass: '問題なし', warn: '注意', tooFewData: 'データ不足' },
  findings: {
    noSurveys: () =>
      '調査がないため、標準的な値を示しているだけです。まずこの地点の調査を入力してください。',
    noPairs: () =>
      '同じシーズン内で荒天をはさまない調査日の組がないため、標準的な値を示しているだけです。数週間後にもう一度調査してください。',
    allZero: () =>
      'どの調査でも生育中の水草がなく、成長の速さは分かりません。水草が現れてから較正し直してください。',
    fewSurveys: ({ days, more }) =>
      `調査が ${days} 日分しかなく、大きく異なる値でも同じように当てはまります。この値に頼る前に、あと ${more} 日分以上調査してください。`,
    stillRising: ({ highest }) =>
      `被度は ${share(fj, highest)} に達しましたが、頭打ちはまだ見られず、どこで止まるかは推測です。成長が鈍るまで調査を続けてください。`,
    enoughSurveys: ({ days, seasons }) =>
      `${seasons} シーズン、${fj.number(days)} 日分の調査に基づいています。`,
    leansOnLake: ({ days }) =>
      `この地点の調査は ${days} 日分のため、湖のほかの地点の調査で補っています。`,
    needsSurveys: ({ more }) =>
      `この確認には、同じシーズン内の調査があと ${more} 日分以上必要です。`,
    needsPlants: () => 'この確認には、生育中の水草が見つかった調査が必要です。',
    allHeld: () => 'すべてのパラメータを固定したため、推定した値はありません。',
    settled: () => '計算は収束しました。',
    searchUnsettled: () =>
      '計算が収束する前に止まったため、もっと良い値があるかもしれません。パラメータを固定するかシーズンを減らして、較正し直してください。',
    rangesUnsettled: () =>
      '推定の幅が安定せず、狭すぎるおそれがあります。目安として扱うか、パラメータを固定して較正し直してください。',
    startsAgree: ({ agreeing, starts }) =>
      `初期値を変えた ${starts} 回の計算のうち、${agreeing} 回がこの結果になりました。`,
    startsDiffer: ({ agreeing, starts }) =>
      `初期値を変えた ${starts} 回の計算のうち、この結果になったのは ${agreeing} 回だけで、もっと良い値があるかもしれません。採用する前に曲線と調査を見比べてください。`,
    rivalFit: ({ names }) =>
      `${jaList(names)}が大きく異なる別の値でも、ほぼ同じように当てはまります。調査を増やすか、信頼できる値でパラメータを固定してください。`,
    insideBounds: () => '範囲の端に達した値はありません。',
    atBound: ({ names }) =>
      `${jaList(names)}が許される範囲の端に達しました。調査の入力ミスや除去作業の記録漏れを確かめるか、値を固定してください。`,
    fillsStrip: () =>
      '環境収容力が上限（調査区全体）に達しました。全体に水草が育つなら問題ありません。そうでなければ、育つ範囲の割合で固定してください。',
    fixedByData: () => '推定したパラメータはすべて調査から定まりました。',
    needsDrifting: ({ fromData, fromPrior }) =>
      `${jaSources(fromData, fromPrior)}離脱率を定めるには、流れ藻を記録してください。`,
    leansOnPrior: ({ fromData, fromPrior }) =>
      `${jaSources(fromData, fromPrior)}${JA_MENDS[fromPrior[0]]}。`,
    publishedAmbiguous: () =>
      '論文の方法は生育中の水草だけを使うため、4 つのパラメータが一通りに定まりません。流れ藻を記録し、標準の方法を使ってください。',
    publishedNoRanges: () =>
      '論文の方法では値の確かさが分かりません。確かさを知るには標準の方法を使ってください。',
    closeFit: ({ miss }) =>
      `曲線と生育中の水草の調査値とのずれは、調査区の ${share(fj, miss)} ほどにとどまります。`,
    looseFit: ({ miss }) =>
      `曲線は生育中の水草の調査値から、調査区の ${share(fj, miss)} ほどずれています。予測は目安とし、除去作業の直前に調査してください。`,
    looseDrifting: ({ miss }) =>
      `曲線は流れ藻の調査値から、調査区の ${share(fj, miss)} ほどずれています。風で動くためかもしれません。離脱率は目安とし、回収の直前に調査してください。`,
    replicatesScatter: ({ scatter }) =>
      `同じ日の調査値が、調査区の ${share(fj, scatter)} ほどばらついています。全員が同じ調査区を同じ方法で調べているか確かめてください。`,
    noPattern: () => '曲線と調査のずれに偏りは見られません。',
    runs: ({ of }) =>
      `${JA_SERIES[of]}の調査値が何回も続けて曲線の同じ側にあり、モデルが捉えていない変化があります。除去作業や荒天の記録漏れを補うか、今シーズンに似たシーズンだけで較正してください。`,
    outlier: ({ of, date, miss }) =>
      `${fj.date(date)}の${JA_SERIES[of]}は、曲線より調査区の ${share(fj, miss)} ${miss > 0 ? '多く' : '少なく'}、ほかの調査より大きく外れています。この調査を確かめ、修正するか較正から外してください。`,
    harvestsFit: () => '除去作業の記録は、モデルの被覆面積と矛盾しません。',
    harvestTooLarge: ({ date, count }) =>
      `${fj.date(date)}${count === 1 ? 'の除去作業' : `以降の ${count} 件の除去作業`}で、除去した面積がモデルの被覆面積を超えています。調査区内の面積だけを記録したか確かめてください。`,
    noDieBack: () => 'モデルで表せないような、決まった時期の衰退は見られません。',
    diesBack: (from) =>
      `${dayOfYear(fj, from)}ごろを過ぎると水草が衰退していますが、モデルはこれを表せません。それ以降の予測と助言はうのみにせず、以降の調査を較正から外すことも検討してください。`,
    beatsLastSurvey: ({ forecasts, error, lastSurveyError }) =>
      `${fj.number(forecasts)} 回の調査をそれ以前の調査から予測したところ、平均のずれは調査区の ${share(fj, error)} でした（「前回と同じ」とした場合は ${share(fj, lastSurveyError)}）。`,
    matchesLastSurvey: ({ forecasts, error, lastSurveyError }) =>
      `${fj.number(forecasts)} 回の調査をそれ以前の調査から予測したところ、平均のずれは調査区の ${share(fj, error)} で、「前回と同じ」とした場合（${share(fj, lastSurveyError)}）と同程度でした。`,
    noBetterThanLastSurvey: ({ forecasts, error, lastSurveyError }) =>
      `${fj.number(forecasts)} 回の調査をそれ以前の調査から予測したところ、平均のずれは調査区の ${share(fj, error)} で、「前回と同じ」とした場合（${share(fj, lastSurveyError)}）と大差ないか、それより悪い結果でした。予測ではなく、新しい調査に基づいて判断してください。`,
    stepsShort: () => '調査の間隔は、論文の方法の刻み幅として十分に短いです。',
    stepsTooLong: ({ longestGap, difference }) =>
      `最長 ${longestGap} 日の刻み幅は論文の方法には長すぎ、助言が使う曲線と最大で調査区の ${share(fj, difference)} 食い違います。助言には標準の方法を使ってください。`,
  },
};

export const checkWords = { en, ja };
