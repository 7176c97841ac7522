import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';

const { en: fe, ja: fj } = FORMATS;

const en = {
  headline: (harvests: number, cut: string, collected: string): string =>
    `${counted(harvests, 'harvest')}: ${cut} cut and ${collected} collected.`,
  noWork: 'No harvest was logged in this season.',
  underCap: (leftM2: number, capM2: number): string =>
    `That leaves ${fe.area(leftM2)} of the cap of ${fe.area(capM2)} on cutting.`,
  overCap: (overM2: number, capM2: number): string =>
    `That is ${fe.area(overM2)} over the cap of ${fe.area(capM2)} on cutting.`,
  measures: { tonnes: 'Wet tonnes', hours: 'Crew hours', money: 'Cost' },

  nextSeason: (season: string): string => `Crew hours for ${season}`,
  hours: (low: string, high: string, median: string): string =>
    low === high
      ? `About ${median} hours.`
      : `Likely ${low} to ${high} hours; about ${median} in a middling year.`,
  hoursLeaveOut: (stations: string[]): string =>
    `This leaves out ${fe.list(stations)}, for want of a survey, a fit or a work rate.`,
  hoursMethod:
    'The middle 80% of simulated seasons in which every visit follows the advice, within closed dates and the cap. It allows for weather, storms, doubt about growth and optional work, but not for time spent surveying. On half of the made-up lakes tried, the need ran above it: budget for its top or more.',
  noHours: 'There is no estimate: it needs stations that are surveyed and fitted, and a work rate.',

  byMonth: 'Work by month',
  byStation: 'Work by station',
  month: 'Month',
  wholeSeason: 'All',
  harvests: 'Harvests',
  capUsed: 'Cap used',
  overManaged: 'Areas are scaled from each survey strip to its managed area.',
  estimatedKey: '≈ is worked out in part from the stations’ rates, where the log has no figure.',
  partialKey: '+ leaves out harvests that have neither a figure nor a rate.',
  disposal: 'Disposal',
  site: 'Site',
  noSite: 'Not recorded',

  cover: 'Growing cover against the target',
  aboveTarget: 'Surveys above it',
  outOf: (count: number, all: number): string => `${count} of ${all}`,
  peak: (season: string): string => `Highest, ${season}`,
  throughSeason: 'Growing cover through the season',
  throughSeasonKey:
    'The thick line is this season, thin lines are earlier ones, and the level line is the target.',
  aroundHarvests: 'Growing cover before and after each harvest',
  aroundKey: (days: number): string =>
    `In percent of the strip, from the nearest surveys within ${days} days.`,
  before: 'Before',
  after: 'After',
  surveyed: 'Surveyed',
};

const ja: typeof en = {
  headline: (harvests, cut, collected) => `作業${harvests}回：刈り取り ${cut}、回収 ${collected}`,
  noWork: 'このシーズンの除去作業の記録はありません。',
  underCap: (leftM2, capM2) =>
    `刈り取りの上限 ${fj.area(capM2)} まで、あと ${fj.area(leftM2)} です。`,
  overCap: (overM2, capM2) =>
    `刈り取りの上限 ${fj.area(capM2)} を ${fj.area(overM2)} 超えています。`,
  measures: { tonnes: '湿重量（t）', hours: '作業時間', money: '費用' },

  nextSeason: (season) => `${season}シーズンの作業時間の見込み`,
  hours: (low, high, median) =>
    low === high
      ? `約${median}時間です。`
      : `${low}〜${high}時間の見込みで、平年なら約${median}時間です。`,
  hoursLeaveOut: (stations) =>
    `${fj.list(stations)}は、調査・較正・作業速度のいずれかがないため含みません。`,
  hoursMethod:
    '禁止期間と上限を守り、毎回助言どおりに作業した場合のシミュレーションの中央80%です。天候・荒天・成長の不確かさ・任意の作業は含みますが、調査の時間は含みません。架空の湖での試験では半数で幅を上回ったため、予算は上限以上で見込んでください。',
  noHours: '見込みはありません。調査・較正済みの地点と作業速度が必要です。',

  byMonth: '月別の作業',
  byStation: '地点別の作業',
  month: '月',
  wholeSeason: '全期間',
  harvests: '回数',
  capUsed: '上限の消化',
  overManaged: '面積は調査区の値を管理面積に換算したものです。',
  estimatedKey: '≈ は、記録のない分を地点の単価や速度から求めた値です。',
  partialKey: '+ は、記録も単価・速度もない作業を含まない値です。',
  disposal: '処分',
  site: '処分先',
  noSite: '記録なし',

  cover: '生育の被度と目標',
  aboveTarget: '目標を超えた調査',
  outOf: (count, all) => `${all}回中${count}回`,
  peak: (season) => `最大（${season}）`,
  throughSeason: '生育の被度の推移',
  throughSeasonKey: '太線は今シーズン、細線は過去のシーズン、水平線は目標です。',
  aroundHarvests: '作業前後の生育の被度',
  aroundKey: (days) => `調査区に対する割合です。${days}日以内で最も近い調査によります。`,
  before: '作業前',
  after: '作業後',
  surveyed: '調査日',
};

export const seasonReportWords = { en, ja };
