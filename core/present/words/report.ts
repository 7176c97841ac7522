import { FORMATS } from '../formats.ts';

const { en: fe, ja: fj } = FORMATS;

export const REPORT_KINDS = ['station', 'lake', 'lakeAndStations', 'field'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

const en = {
  kinds: { station: 'Station report', lake: 'Lake report', field: 'Field sheet' },
  withStations: 'Add each station’s report',
  season: 'Season',
  latestSeason: 'Latest with surveys',
  paper: 'Paper',
  print: 'Print…',
  printOrPdf: 'Print, or save as PDF…',
  savePdf: 'Save as PDF…',
  saveHtml: 'Save as a web page',
  preview: 'Preview of the report',
  making: 'Making the report…',

  madeOn: (date: string): string => `Made on ${fe.date(date)}`,
  forSeason: (season: string): string => `Season ${season}`,
  madeWith: (version: string): string => `Made with Pondweed ${version}.`,
  noSurveys: 'There are no surveys in this season.',
  noneLogged: 'None logged in this season.',
  otherWarnings: 'Other things to know about the advice',
  advisedCut: 'Advised to cut',
  doneCut: 'Cut',
  advisedCollect: 'Advised to collect',
  doneCollect: 'Collected',
  noAdviceStored:
    '— marks a harvest that was logged without advice. The advised totals leave those out.',
  total: 'Total',
  extent: 'Where',
  thisStation: 'This station',
  value: 'Value',
  result: 'Result',
  noChecks: 'These parameters were not fitted in Pondweed, so they have no checks.',
  setting: 'Setting',
  studyValue: 'Default, not chosen for this lake',
  method: 'How the advice is made',
  methodText: [
    'A growth model describes how rooted plants grow, come loose and drift at the station, and how storms sweep some away. Harm is counted for every day that growing cover is off its target or plants are adrift; every visit and every square metre harvested has a cost. The advice is the harvest that makes harm and cost together least in the long run, given that later visits are used as well as possible too. It leans to caution: heavy cover and large harvests weigh extra, and storms are not relied on to help.',
    'The model has no seasons, so it does not foresee an autumn die-back. The advice is only as good as the survey, the growth parameters and the costs behind it: use it together with what the crew sees on the water.',
  ],
  harvested: 'Harvested this season',
  onStrips: 'All areas are on the survey strips.',

  stormsSince: 'Storms since the last round',
  howToLookUp: 'How to decide on the boat',
  lookUpSteps: [
    'Write down the growing and the drifting cover. Write 0 for none; leave Drifting empty if you did not measure it.',
    'In the station’s table, take the nearest row (growing) and the nearest column (drifting).',
    '“30 / 48” means: cut 30 m² of growing plants and collect 48 m² of drifting plants. “–” means: do nothing.',
    'A shaded cell with * is next to a sudden change of action. Do not average it with its neighbours; count again if you can.',
    'Where the table asks for more than you found, take what is there. Write down what was really done.',
  ],
  abruptKey: '* The action changes abruptly near this cell.',
  parametersFrom: (source: string): string => `Growth parameters: ${source}`,
};

const ja: typeof en = {
  kinds: { station: '地点報告書', lake: '湖の報告書', field: '野帳' },
  withStations: '各地点の報告書も付ける',
  season: 'シーズン',
  latestSeason: '調査のある最新のシーズン',
  paper: '用紙',
  print: '印刷…',
  printOrPdf: '印刷・PDF に保存…',
  savePdf: 'PDF に保存…',
  saveHtml: 'ウェブページとして保存',
  preview: '報告書のプレビュー',
  making: '報告書を作成中…',

  madeOn: (date) => `${fj.date(date)}作成`,
  forSeason: (season) => `${season}シーズン`,
  madeWith: (version) => `Pondweed ${version} で作成。`,
  noSurveys: 'このシーズンの調査はありません。',
  noneLogged: 'このシーズンの記録はありません。',
  otherWarnings: '助言についてのその他の注意点',
  advisedCut: '刈り取り（助言）',
  doneCut: '刈り取り（実績）',
  advisedCollect: '回収（助言）',
  doneCollect: '回収（実績）',
  noAdviceStored: '— は助言なしで記録された作業です。助言の合計には含みません。',
  total: '合計',
  extent: '範囲',
  thisStation: 'この地点',
  value: '値',
  result: '結果',
  noChecks: 'このパラメータは Pondweed で較正したものではないため、点検結果はありません。',
  setting: '項目',
  studyValue: '既定値（この湖のために決めた値ではありません）',
  method: '助言の求め方',
  methodText: [
    '成長モデルは、この地点で水草が育ち、抜けて流れ藻になり、荒天で一部が流される様子を表します。生育の被度が目標から外れている日や流れ藻がある日には害が生じ、巡回と除去にはコストがかかります。助言は、今後の巡回でも最善の判断をする前提で、害とコストの合計が長期的に最も小さくなる除去量です。大繁茂や大規模な除去を重く見て、荒天を当てにしない、慎重寄りの計算です。',
    'モデルに季節はないため、秋の衰退は予測しません。助言の確かさは、調査・成長パラメータ・コストの設定の確かさで決まります。現場で見た状況と合わせて判断してください。',
  ],
  harvested: '今シーズンの除去',
  onStrips: '面積はすべて調査区内の値です。',

  stormsSince: '前回からの荒天',
  howToLookUp: '船上での決め方',
  lookUpSteps: [
    '生育と流れ藻の被覆面積を記入します。ないときは 0、流れ藻を測らなかったときは空欄にします。',
    'その地点の表で、最も近い行（生育）と列（流れ藻）を探します。',
    '「30 / 48」は、生育中の水草を 30 m² 刈り取り、流れ藻を 48 m² 回収するという意味です。「–」は何もしません。',
    '* の付いた網掛けの欄は、作業内容が急に変わる境目です。隣の欄と平均せず、できれば数え直してください。',
    '表の量が実際の量より多いときは、あるだけを除去します。実際に行った量を記入します。',
  ],
  abruptKey: '* はこの欄の近くで作業内容が急に変わることを示します。',
  parametersFrom: (source) => `成長パラメータ: ${source}`,
};

export const reportWords = { en, ja };
