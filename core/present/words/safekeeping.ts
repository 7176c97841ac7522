import type { BackupReason } from '../../records/edits.ts';
import { FORMATS } from '../formats.ts';
import { counted } from '../plural.ts';

const { en: fe, ja: fj } = FORMATS;

interface MergeCounts {
  added: Record<'stations' | 'surveys' | 'harvests' | 'storms' | 'parameter_sets', number>;
  updated: number;
  deleted: number;
  matchedStations: number;
}

const en = {
  file: 'This lake’s file',
  saveCopy: 'Save a copy…',
  saveCopyHint: 'Keep a copy on another disk: automatic backups sit on the same disk as the lake.',
  backups: 'Backups',
  backupsHint: (folder: string): string =>
    `Made once a day, and before every import, merge, restore or upgrade. They are kept in ${folder}`,
  backUpNow: 'Back up now',
  backedUp: 'Backup made.',
  noBackups: 'No backups yet.',
  madeAt: 'Made',
  why: 'Why',
  size: 'Size',
  reasons: {
    daily: 'Daily',
    manual: 'On request',
    migration: 'Before an upgrade',
    import: 'Before an import',
    merge: 'Before a merge',
    restore: 'Before a restore',
  } satisfies Record<BackupReason, string>,
  restore: 'Restore',
  restoreTitle: 'Restore this backup?',
  restoreText: (madeAt: string): string =>
    `The lake goes back to how it was on ${fe.moment(madeAt)}. What it holds now is backed up first, so you can undo this.`,
  restored: 'Backup restored.',

  merge: 'Merge another laptop’s lake',
  mergeHint:
    'Adds its stations, surveys, harvests, storms and growth parameters to this lake. This lake’s own settings stay, and the other file is not changed.',
  mergeFile: 'Choose the other lake file…',
  comparing: 'Comparing the two lakes…',
  mergeCounts: ({ added, updated, deleted, matchedStations }: MergeCounts): string[] => [
    ...(matchedStations ? [`Stations matched by name: ${fe.number(matchedStations)}`] : []),
    ...(added.stations ? [`New stations: ${fe.number(added.stations)}`] : []),
    ...(added.surveys ? [`New surveys: ${fe.number(added.surveys)}`] : []),
    ...(added.harvests ? [`New harvests: ${fe.number(added.harvests)}`] : []),
    ...(added.storms ? [`New storms: ${fe.number(added.storms)}`] : []),
    ...(added.parameter_sets
      ? [`New sets of growth parameters: ${fe.number(added.parameter_sets)}`]
      : []),
    ...(updated ? [`Rows corrected on the other laptop: ${fe.number(updated)}`] : []),
    ...(deleted ? [`Rows deleted on the other laptop: ${fe.number(deleted)}`] : []),
  ],
  nothingToMerge: 'The other file has nothing new.',
  conflicts: (count: number): string =>
    `${counted(count, 'row was', 'rows were')} changed on both laptops.`,
  chooseSides: 'Choose which to keep.',
  sides: { ours: 'This lake', theirs: 'The other file' },
  commitMerge: 'Merge',
  merged: 'Lakes merged.',
};

const ja: typeof en = {
  file: 'この湖のファイル',
  saveCopy: 'コピーを保存…',
  saveCopyHint:
    '自動バックアップは湖と同じディスクにあります。別のディスクにもコピーを保管してください。',
  backups: 'バックアップ',
  backupsHint: (folder) => `1日1回と、取り込み・統合・復元・更新の前に作ります。保存先: ${folder}`,
  backUpNow: '今すぐバックアップ',
  backedUp: 'バックアップを作りました。',
  noBackups: 'バックアップはまだありません。',
  madeAt: '作成日時',
  why: 'きっかけ',
  size: 'サイズ',
  reasons: {
    daily: '毎日',
    manual: '手動',
    migration: '更新の前',
    import: '取り込みの前',
    merge: '統合の前',
    restore: '復元の前',
  },
  restore: '復元',
  restoreTitle: 'このバックアップを復元しますか？',
  restoreText: (madeAt) =>
    `湖を ${fj.moment(madeAt)} の状態に戻します。今の内容は先にバックアップするので、取り消せます。`,
  restored: 'バックアップを復元しました。',

  merge: '別のパソコンの湖を統合',
  mergeHint:
    '地点・調査・除去作業・荒天・成長パラメータをこの湖に加えます。この湖全体の設定と、相手のファイルは変わりません。',
  mergeFile: '相手の湖ファイルを選ぶ…',
  comparing: '2つの湖を比べています…',
  mergeCounts: ({ added, updated, deleted, matchedStations }) => [
    ...(matchedStations ? [`名前で対応づけた地点: ${fj.number(matchedStations)}`] : []),
    ...(added.stations ? [`新しい地点: ${fj.number(added.stations)}`] : []),
    ...(added.surveys ? [`新しい調査: ${fj.number(added.surveys)}`] : []),
    ...(added.harvests ? [`新しい除去作業: ${fj.number(added.harvests)}`] : []),
    ...(added.storms ? [`新しい荒天: ${fj.number(added.storms)}`] : []),
    ...(added.parameter_sets ? [`新しい成長パラメータ: ${fj.number(added.parameter_sets)}`] : []),
    ...(updated ? [`相手側で修正された行: ${fj.number(updated)}`] : []),
    ...(deleted ? [`相手側で削除された行: ${fj.number(deleted)}`] : []),
  ],
  nothingToMerge: '相手のファイルに新しい内容はありません。',
  conflicts: (count) => `${fj.number(count)}行が両方のパソコンで変更されています。`,
  chooseSides: '残す方を選んでください。',
  sides: { ours: 'この湖', theirs: '相手のファイル' },
  commitMerge: '統合する',
  merged: '湖を統合しました。',
};

export const safekeepingWords = { en, ja };
