import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';

const en = {
  title: 'Today’s work list',
  lead: 'The stations where harvesting gains the most come first.',
  summary: (toHarvest: number, stations: number): string =>
    `A harvest is advised at ${FORMATS.en.number(toHarvest)} of ${counted(stations, 'station')}.`,
  trend: 'Growing trend',
  trendOf: (values: string[]): string => `Growing cover, oldest first: ${values.join(', ')}`,
  lastSurvey: 'Last survey',
  advice: 'Advice',
  gain: 'Gain',
  points: (points: number): string => `${FORMATS.en.significant(points, 2)} points`,
  gainHint:
    'Gain is the long-run cost that the advice saves against doing nothing today, in the points of the Settings screen and as a share.',
  attention: 'Needs attention',
  more: (count: number): string => `+${count} more`,
  noSurvey: 'No survey yet',
  enterSurvey: 'Enter a survey',
  enterRound: 'Enter a survey round',
  emptyTitle: 'Add your first station',
  emptyText:
    'A station is a place that you survey again and again, on a strip of known area. Add stations one by one, or import a sheet of surveys and they are made for you.',
  importSheet: 'Import a sheet',
  archived: (count: number): string => `Archived stations (${count})`,
  editNamed: (name: string): string => `Edit ${name}`,

  addStation: 'Add a station',
  editStation: 'Edit the station',
  name: 'Name',
  stripHint:
    'The area that you examine in a survey. Earlier surveys keep the area that they were made on.',
  quantities: 'Tonnes, hours and money',
  quantitiesHint: 'Fill in those that you know, and the advice is also given in them.',
  managedArea: 'Whole area that the strip stands for',
  wetWeight: 'Wet weight of plants',
  workRate: 'Crew’s work rate',
  perHour: 'm² per hour',
  price: 'Price of harvesting',
  perM2: (currency: string): string => `${currency} per m²`.trim(),
  archive: 'Archived: hidden from the work list, with all its records kept',
};

const ja: typeof en = {
  title: '今日の作業リスト',
  lead: '除去の効果が大きい地点から並んでいます。',
  summary: (toHarvest, stations) => `${stations}地点のうち${toHarvest}地点で除去を勧めます。`,
  trend: '生育の推移',
  trendOf: (values) => `生育面積（古い順）: ${values.join('、')}`,
  lastSurvey: '最新の調査',
  advice: '助言',
  gain: '効果',
  points: (points) => `${FORMATS.ja.significant(points, 2)}ポイント`,
  gainHint:
    '効果は、今日何もしない場合と比べて、助言どおりにすると長期的なコストがどれだけ減るかを表します。',
  attention: '注意点',
  more: (count) => `ほか${count}件`,
  noSurvey: '調査なし',
  enterSurvey: '調査を入力',
  enterRound: '調査をまとめて入力',
  emptyTitle: '最初の地点を追加しましょう',
  emptyText:
    '地点とは、面積の決まった調査区で繰り返し調査する場所です。1つずつ追加できます。調査の表を取り込めば自動で作られます。',
  importSheet: '表を取り込む',
  archived: (count) => `休止中の地点（${count}）`,
  editNamed: (name) => `${name}を編集`,

  addStation: '地点を追加',
  editStation: '地点を編集',
  name: '名前',
  stripHint: '1回の調査で調べる面積です。過去の調査は、そのときの面積のまま残ります。',
  quantities: '重さ・時間・費用',
  quantitiesHint: '分かるものを入力すると、助言をその単位でも表示します。',
  managedArea: '調査区が代表する管理面積',
  wetWeight: '水草の湿重量',
  workRate: '作業班の作業速度',
  perHour: 'm²/時',
  price: '除去の単価',
  perM2: (currency) => `${currency || '金額'}/m²`,
  archive: '休止する（作業リストに出しません。記録はすべて残ります）',
};

export const lakeWords = { en, ja };
