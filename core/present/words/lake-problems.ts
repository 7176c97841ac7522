import type { LakeProblem } from '../../records/problems/lake.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

const NAMES_SHOWN = 12;
const some = (names: string[], comma: string): string =>
  names.slice(0, NAMES_SHOWN).join(comma) + (names.length > NAMES_SHOWN ? `${comma}…` : '');

const en: Wording<LakeProblem> = {
  notALake: ({ path }) =>
    `“${path}” is not a Pondweed lake file, and was left untouched. Choose another file; to bring in a spreadsheet, import it.`,
  newerRelease: ({ path }) =>
    `“${path}” was saved by a newer release of Pondweed, and was left untouched. Update Pondweed to open it.`,
  damagedLake: ({ path, backup }) =>
    `“${path}” is damaged, and was left untouched. ` +
    (backup
      ? `Restore its backup of ${fe.moment(backup.madeAt)}: ${backup.path}`
      : 'No backup was found beside it. Use a copy from another disk or laptop.'),
  noSuchFile: ({ path }) =>
    `“${path}” does not exist. Check the name, and that its disk is connected.`,
  isAFolder: ({ path }) => `“${path}” is a folder. Choose a file.`,
  wouldOverwrite: ({ path }) =>
    `Writing to “${path}” would destroy what is there. Choose a new file name.`,
  diskFull: () => 'The disk is full, so nothing was saved. Free some space, then try again.',
  readOnly: () =>
    'The file or its folder is read-only, so nothing was saved. Allow writing to both, then try again.',
  lakeBusy: () =>
    'Another program is holding the lake file, so nothing was saved. Let it finish, then try again.',
  diskFault: ({ detail }) =>
    `The disk reported a fault (${detail}), so nothing was saved. Check that it is connected and not full, then try again.`,
  noLakeOpen: () => 'No lake is open. Open one, or make a new one.',
  lakeNotEmpty: ({ path }) => `“${path}” already has stations. Write the sample to a new file.`,
  mergeWithItself: () => 'That is this lake’s own file. Choose the file from the other laptop.',
  wrongExtension: ({ path, extensions }) =>
    `The name “${path}” must end in ${extensions.join(' or ')}.`,

  noSuchStation: ({ name, known }) =>
    `There is no station “${name}”. ` +
    (known.length > 0
      ? `Choose one of: ${some(known, ', ')}`
      : 'Add a station or import surveys first.'),
  nameTaken: ({ name }) =>
    `There is already a station called “${name}”. Give this one another name.`,
  rowGone: () =>
    'That entry is no longer in this lake. It may have been deleted in another window.',
  alreadyUndone: () => 'That change has already been undone.',
  noSurvey: ({ station, until }) =>
    `${station} has no survey${until ? ` on or before ${fe.date(until)}` : ' yet'}. Enter one to get advice.`,
  tooFewToAdopt: ({ station }) =>
    `${station} has too few surveys to fit, so its parameters were not changed. Survey it on at least two days of one season.`,
  coverAboveStrip: ({ m2, areaM2 }) =>
    `${m2} m² is more than the whole strip of ${areaM2} m². Check the value, or the strip’s area.`,
  badField: ({ field, detail }) =>
    `The value for “${field}” cannot be used: ${detail.replace(/\.$/, '')}.`,
  conflictsUnsettled: ({ count, station, date }) =>
    `Nothing was imported: ${count === 1 ? '1 row conflicts' : `${fe.number(count)} rows conflict`} with a stored survey, starting with ${station} on ${date}. Choose which values to keep.`,
  previewExpired: () => 'This preview is no longer current. Start it again.',

  typedNothing: () => 'Fill this in.',
  typedNotANumber: ({ text }) => `“${text}” is not a number. Type digits, such as 12.5.`,
  typedAmbiguous: ({ text, asDecimal, asThousands }) =>
    `“${text}” can be read two ways. Type ${asThousands} or ${asDecimal}.`,
  typedBelow: ({ min, orEqual }) =>
    orEqual ? `Must be ${fe.exact(min)} or more.` : `Must be more than ${fe.exact(min)}.`,
  typedAbove: ({ max }) => `Cannot be more than ${fe.exact(max)}.`,
  typedNotWhole: () => 'Must be a whole number.',
  typedNotADate: ({ text }) => `“${text}” is not a date. Give it year first, such as 2024-06-30.`,

  computeStopped: () => 'The calculation stopped unexpectedly. Your records are safe. Try again.',
  cancelled: () => 'The calculation was cancelled.',
  unreachable: () =>
    'Pondweed is no longer running behind this page, so nothing was saved. Start it again and open the new address.',
  portTaken: ({ port }) => `Port ${port} is in use or not allowed. Choose another port.`,
  unexpected: ({ detail }) =>
    `Something went wrong inside Pondweed (${detail}). Try again; the details are in faults.log in Pondweed’s data folder.`,
};

const ja: typeof en = {
  notALake: ({ path }) =>
    `「${path}」は Pondweed の湖ファイルではありません（変更していません）。別のファイルを選んでください。表計算ファイルは「取り込み」から読み込めます。`,
  newerRelease: ({ path }) =>
    `「${path}」は新しい版の Pondweed で保存されています（変更していません）。Pondweed を更新してから開いてください。`,
  damagedLake: ({ path, backup }) =>
    `「${path}」は壊れています（変更していません）。` +
    (backup
      ? `${fj.moment(backup.madeAt)} のバックアップから復元してください: ${backup.path}`
      : '同じ場所にバックアップはありません。別のディスクやパソコンにあるコピーを使ってください。'),
  noSuchFile: ({ path }) =>
    `「${path}」が見つかりません。名前と、ディスクの接続を確かめてください。`,
  isAFolder: ({ path }) => `「${path}」はフォルダーです。ファイルを選んでください。`,
  wouldOverwrite: ({ path }) =>
    `「${path}」に書き込むと今の内容が失われます。別のファイル名にしてください。`,
  diskFull: () =>
    'ディスクがいっぱいのため保存できませんでした。空きを作ってから、もう一度お試しください。',
  readOnly: () =>
    'ファイルかフォルダーが読み取り専用のため保存できませんでした。両方の書き込みを許可してから、もう一度お試しください。',
  lakeBusy: () =>
    '別のプログラムが湖ファイルを使用中のため保存できませんでした。終わるのを待って、もう一度お試しください。',
  diskFault: ({ detail }) =>
    `ディスクの障害（${detail}）のため保存できませんでした。接続と空き容量を確かめて、もう一度お試しください。`,
  noLakeOpen: () => '湖が開かれていません。湖を開くか、新しく作ってください。',
  lakeNotEmpty: ({ path }) =>
    `「${path}」にはすでに地点があります。サンプルは新しいファイルに作ってください。`,
  mergeWithItself: () =>
    'これは今開いている湖のファイルです。別のパソコンのファイルを選んでください。',
  wrongExtension: ({ path, extensions }) =>
    `「${path}」の末尾は ${extensions.join(' か ')} にしてください。`,

  noSuchStation: ({ name, known }) =>
    `「${name}」という地点はありません。` +
    (known.length > 0
      ? `次から選んでください: ${some(known, '、')}`
      : '先に地点を追加するか、調査を取り込んでください。'),
  nameTaken: ({ name }) => `「${name}」という地点はすでにあります。別の名前にしてください。`,
  rowGone: () => 'その記録はこの湖にもうありません。別のウィンドウで削除された可能性があります。',
  alreadyUndone: () => 'その変更はすでに取り消されています。',
  noSurvey: ({ station, until }) =>
    `${station}には${until ? `${fj.date(until)}以前の` : 'まだ'}調査がありません。調査を入力すると助言が出ます。`,
  tooFewToAdopt: ({ station }) =>
    `${station}は調査が少なく較正できないため、パラメータは変更していません。同じシーズンに2日以上調査してください。`,
  coverAboveStrip: ({ m2, areaM2 }) =>
    `${m2} m² は調査区全体（${areaM2} m²）を超えています。値か調査区の面積を確かめてください。`,
  badField: ({ field, detail }) => `「${field}」の値は使えません（${detail}）。`,
  conflictsUnsettled: ({ count, station, date }) =>
    `${fj.number(count)}行が保存済みの調査と食い違うため、何も取り込んでいません（最初は${station}の ${date}）。どちらの値を残すか選んでください。`,
  previewExpired: () => 'このプレビューは古くなりました。最初からやり直してください。',

  typedNothing: () => '入力してください。',
  typedNotANumber: ({ text }) =>
    `「${text}」は数値ではありません。12.5 のように数字で入力してください。`,
  typedAmbiguous: ({ text, asDecimal, asThousands }) =>
    `「${text}」は2通りに読めます。${asThousands} か ${asDecimal} と入力してください。`,
  typedBelow: ({ min, orEqual }) =>
    orEqual ? `${fj.exact(min)} 以上にしてください。` : `${fj.exact(min)} より大きくしてください。`,
  typedAbove: ({ max }) => `${fj.exact(max)} 以下にしてください。`,
  typedNotWhole: () => '整数にしてください。',
  typedNotADate: ({ text }) =>
    `「${text}」は日付ではありません。2024-06-30 のように年から入力してください。`,

  computeStopped: () => '計算が途中で止まりました。記録は無事です。もう一度お試しください。',
  cancelled: () => '計算を中止しました。',
  unreachable: () =>
    'Pondweed が終了しているため保存できませんでした。もう一度起動して、新しいアドレスを開いてください。',
  portTaken: ({ port }) =>
    `ポート ${port} は使用中か、使用できません。別のポートを選んでください。`,
  unexpected: ({ detail }) =>
    `Pondweed の内部で問題が起きました（${detail}）。もう一度お試しください。詳細はデータフォルダーの faults.log にあります。`,
};

export const lakeProblemWords = { en, ja };
