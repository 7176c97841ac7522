import { MAX_MAP_FILE_MB, MAX_MAP_POINTS } from '../../records/map-file.ts';
import type { PlanProblem } from '../../records/problems/plan.ts';
import type { Position } from '../../records/site.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';

const { en: fe, ja: fj } = FORMATS;

const degrees = (value: number): string => String(Number(value.toFixed(5)));
const atEn = ({ latitude, longitude }: Position): string =>
  `latitude ${degrees(latitude)}, longitude ${degrees(longitude)}`;
const atJa = ({ latitude, longitude }: Position): string =>
  `緯度${degrees(latitude)}、経度${degrees(longitude)}`;

const NAMES_SHOWN = 3;
const someEn = (names: string[]): string =>
  names.length > NAMES_SHOWN
    ? `${names[0]} and ${names.length - 1} other stations`
    : fe.list(names);
const someJa = (names: string[]): string =>
  names.length > NAMES_SHOWN ? `${names[0]}ほか${names.length - 1}地点` : fj.list(names);

const en: Wording<PlanProblem> = {
  rateMissing: ({ unit, stations }) =>
    ({
      hours: `There is no work rate for ${someEn(stations)}. Give one rate for the lake: the m² that the crew clears in an hour.`,
      money: `There is no price of work for ${someEn(stations)}. Give the lake’s in its settings.`,
      tonnes: `There is no wet weight of plants for ${someEn(stations)}. Give it with each station.`,
    })[unit],
  forcedAndKeptOut: ({ station }) =>
    `${station} cannot be both forced in and kept out. Choose one.`,
  nothingToExport: () =>
    'No stop in this plan has a position. Give the stations their latitude and longitude first.',

  notAMap: () =>
    'This is not a GPX, KML, KMZ or GeoJSON file. Save it as one of those from your GPS or map program.',
  mapEmpty: () =>
    'This file holds no points or lines. If it only links to a map online, export the map’s own data.',
  mapTooLarge: () => `This map is larger than ${MAX_MAP_FILE_MB} MB. Export only your own lake.`,
  mapTooManyPoints: ({ count }) =>
    `This file has ${fe.number(count)} points, and at most ${fe.number(MAX_MAP_POINTS)} are read. Export only the stations.`,
  mapEncoding: () =>
    'Some of this file’s characters are not in UTF-8, and it names no other encoding. Save it again as UTF-8.',
  mapNotDegrees: () =>
    'This file’s coordinates are not degrees on WGS 84. Export it again in that system (EPSG:4326).',
  mapDamaged: ({ format, line }) =>
    `This ${format} file is damaged or cut short${line ? `, near line ${line}` : ''}. Export it again.`,
  mapShape: ({ type }) =>
    `This file has a part of the type “${type}”, which is empty or is no type of GeoJSON’s. Export it again.`,
  mapCoordinate: ({ value, line }) =>
    `${value}${line ? `, near line ${line},` : ''} is not a position in degrees. Mend it, with a point before any decimals.`,
  placedTwice: ({ name }) =>
    `Two points in different places would both be ${name}. Leave one out, or rename it.`,
  positionImpossible: ({ name, position }) =>
    `${name} cannot be at ${atEn(position)}. Give degrees on WGS 84, as a GPS does: latitude within ±90 and longitude within ±180.`,
  positionSwapped: ({ name, position, meant }) =>
    `${name} is at ${atEn(position)}, which looks swapped. Did you mean ${atEn(meant)}?`,
  positionFar: ({ name, km, meant }) =>
    `${name} would be ${fe.number(km)} km from the rest of the lake. ${meant ? `Did you mean ${atEn(meant)}?` : 'Is that right?'}`,
};

const ja: typeof en = {
  rateMissing: ({ unit, stations }) =>
    ({
      hours: `${someJa(stations)}の作業速度がありません。湖全体の値として、作業班が1時間に除去できる面積（m²）を入力してください。`,
      money: `${someJa(stations)}の作業単価がありません。湖の設定で入力してください。`,
      tonnes: `${someJa(stations)}の水草の湿重量がありません。地点ごとに入力してください。`,
    })[unit],
  forcedAndKeptOut: ({ station }) =>
    `${station}に「必ず作業」と「除外」の両方は指定できません。どちらかにしてください。`,
  nothingToExport: () =>
    'この計画には位置のある作業地点がありません。先に地点の緯度と経度を入力してください。',

  notAMap: () =>
    'GPX・KML・KMZ・GeoJSONのファイルではありません。GPSや地図ソフトから、いずれかの形式で保存してください。',
  mapEmpty: () =>
    'このファイルには点も線もありません。オンラインの地図へのリンクだけの場合は、地図のデータそのものを書き出してください。',
  mapTooLarge: () =>
    `この地図は${MAX_MAP_FILE_MB} MBを超えています。対象の湖だけを書き出してください。`,
  mapTooManyPoints: ({ count }) =>
    `点が${fj.number(count)}個あります。読み込めるのは${fj.number(MAX_MAP_POINTS)}個までです。地点だけを書き出してください。`,
  mapEncoding: () =>
    'このファイルにはUTF-8でない文字があり、ほかの文字コードの指定もありません。UTF-8で保存し直してください。',
  mapNotDegrees: () =>
    'このファイルの座標はWGS 84の緯度・経度ではありません。EPSG:4326で書き出し直してください。',
  mapDamaged: ({ format, line }) =>
    `この${format}ファイルは${line ? `${line}行目付近で` : ''}壊れているか、途中で切れています。書き出し直してください。`,
  mapShape: ({ type }) =>
    `種類が「${type}」の部分は、空であるか、GeoJSONにない種類です。書き出し直してください。`,
  mapCoordinate: ({ value, line }) =>
    `${line ? `${line}行目付近の` : ''}${value}は緯度・経度として読めません。小数点にはピリオドを使って直してください。`,
  placedTwice: ({ name }) =>
    `位置の違う2つの点が、どちらも${name}になります。一方を除くか、名前を変えてください。`,
  positionImpossible: ({ name, position }) =>
    `${name}の位置（${atJa(position)}）はありえません。GPSと同じ世界測地系（WGS 84）の度で、緯度は±90以内、経度は±180以内にしてください。`,
  positionSwapped: ({ name, position, meant }) =>
    `${name}の位置（${atJa(position)}）は緯度と経度が逆のようです。${atJa(meant)}ではありませんか。`,
  positionFar: ({ name, km, meant }) =>
    `${name}は湖のほかの位置から${fj.number(km)} km離れています。${meant ? `${atJa(meant)}ではありませんか。` : '間違いありませんか。'}`,
};

export const planProblemWords = { en, ja };
