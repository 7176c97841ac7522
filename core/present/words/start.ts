import { FORMATS } from '../formats.ts';

const en = {
  title: 'Welcome to Pondweed',
  lead: 'Enter surveys of water plants, and get advice on what to harvest today. Everything stays on this computer.',
  newLake: 'Start a new lake',
  newLakeHint: 'An empty lake for your own stations and surveys.',
  lakeName: 'Name of the lake',
  create: 'Create the lake',
  openLake: 'Open a lake file',
  openLakeHint: 'One that you made earlier, or were given.',
  browse: 'Choose a file…',
  sample: 'Try the sample',
  sampleHint:
    'Seven stations of Lake Shinji, Japan, as surveyed in 2022 by Yoshioka, Tsujimura, Aranishi and Tanaka.',
  openSample: 'Open the sample lake',
  recent: 'Recent lakes',
  backTo: (name: string): string => `Back to ${name}`,
  recover: (madeAt: string): string => `Open the backup of ${FORMATS.en.moment(madeAt)}`,
  recoverHint: 'It is copied to a new file. The damaged one stays as it is.',
  folder: 'Folder or file',
  go: 'Go',
  up: 'Up one folder',
  home: 'Home folder',
  emptyFolder: 'No lake files or folders here.',
};

const ja: typeof en = {
  title: 'Pondweed へようこそ',
  lead: '水草の調査を入力すると、今日どれだけ除去すべきかを助言します。データはこのパソコンの外に出ません。',
  newLake: '新しい湖を始める',
  newLakeHint: '自分の地点と調査を入れる、空の湖を作ります。',
  lakeName: '湖の名前',
  create: '湖を作る',
  openLake: '湖ファイルを開く',
  openLakeHint: '以前に作ったファイルや、受け取ったファイルを開きます。',
  browse: 'ファイルを選ぶ…',
  sample: 'サンプルを試す',
  sampleHint: '宍道湖の7地点。Yoshioka, Tsujimura, Aranishi, Tanaka による2022年の調査です。',
  openSample: 'サンプルの湖を開く',
  recent: '最近使った湖',
  backTo: (name) => `${name}に戻る`,
  recover: (madeAt) => `${FORMATS.ja.moment(madeAt)} のバックアップを開く`,
  recoverHint: '新しいファイルにコピーして開きます。壊れたファイルはそのまま残ります。',
  folder: 'フォルダーまたはファイル',
  go: '移動',
  up: '上のフォルダーへ',
  home: 'ホームフォルダー',
  emptyFolder: 'ここには湖ファイルもフォルダーもありません。',
};

export const startWords = { en, ja };
