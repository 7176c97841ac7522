import type { ColumnRole } from '../../records/import/reading.ts';
import { plain } from '../cells.ts';
import { isOtherQuantity, splitUnit } from '../values/units.ts';

/** Where several headers name one role, the highest rank wins. */
export interface HeaderMatch {
  role: ColumnRole;
  rank: number;
}

/** Dates of this rank or less were set by a form or a device, not by the surveyor. */
export const FORM_DATE_RANK = 3;
/** Growing columns of this rank or less say "cover", and not of what. */
const ANY_COVER_RANK = 5;

const SURVEY =
  '(?:the|survey(?:ed)?|sampl(?:e|ed|ing)|monitoring|observ(?:ation|ed)|obs|visit|field|measure(?:ment|d)|collection|event|調査|観測|観察|測定|実施|採取|採集)';
const STATION = '(?:station|stn|st|estacion|stazione|messstelle|地点|測点|定点|ステーション)';
const SITE =
  '(?:site|location|locality|place|standort|ort|lieu|sitio|場所|箇所|地区|水域|調査地|サイト)';
const STRIP = '(?:transect|strip|plot|point|line|調査区|区画|測線|ライン)';
const CODE = '(?:id|no|nr|num|number|code|番号|コード|記号)';
const NAME = '(?:name|名称?)';
const DATE = '(?:date|datum|fecha|日付け?|年月日|月日|日時|期日|年月)(?:and)?(?:time)?';
const PLANTS =
  '(?:aquatic|water|submerged|plants?|weeds?|vegetation|veg|macrophytes?|sav|水草|水生植物|沈水植物|植物|植生|の)';
const COVER =
  '(?:cover(?:age|ed)?|occupied|recouvrement|couverture|deckung(?:sgrad)?|cobertura|植?被度|植?被覆?率|被覆|占有|出現|繁茂|分布|群落)';
const AMOUNT = `(?:${PLANTS}|${COVER}|${SURVEY}|area|amount|extent|estimated|number|with|of|in|as|x[12]|面積|割合|量)*`;
const GROWING = '(?:grow(?:ing|n)?|rooted|attached|standing|生育中?|成育|生長|成長)';
const DRIFTING =
  '(?:drift(?:ing|ed)?|floating|detached|loose|流れ?藻|漂[流着]藻?|浮遊藻?|切れ藻|寄り藻)';
const AREA = '(?:area|size|surface|superficie|flache|flaeche|面積)';

/** Patterns for a whole header, with its unit, spaces and punctuation taken out. */
const PATTERNS: [ColumnRole, number, string][] = [
  ['station', 9, `${SURVEY}?${STATION}${NAME}|nameof(?:the)?${STATION}`],
  ['station', 8, `${SURVEY}?${STATION}`],
  ['station', 7, `${SURVEY}?${STATION}${CODE}`],
  ['station', 6, `${SURVEY}?${SITE}${NAME}`],
  ['station', 5, `${SURVEY}?${SITE}${CODE}?`],
  ['station', 3, `${SURVEY}?${STRIP}(?:${NAME}|${CODE})?`],
  ['date', 9, `${SURVEY}(?:${DATE}|日|day|on)|date(?:of)?${SURVEY}+`],
  ['date', 8, `${DATE}(?:(?:in)?\\d{4}年?)?`],
  ['date', 3, 'today'],
  ['date', 2, 'start(?:time)?|timestamp|タイムスタンプ'],
  ['year', 5, `${SURVEY}?(?:year|yr|yyyy|annee|jahr|ano|年度?|西暦|和暦)`],
  ['month', 5, `${SURVEY}?(?:month|mon|mm|mois|monat|mes|月)`],
  ['day', 5, 'day|dd|dayof(?:the)?month|jour|tag|dia|日'],
  ['drifting', 9, `${AMOUNT}${DRIFTING}${AMOUNT}`],
  ['growing', 9, `${AMOUNT}${GROWING}${AMOUNT}`],
  [
    'area',
    9,
    `(?:total)?(?:${SURVEY}|${STRIP}|${STATION}|site|quadrat|区域?|範囲|の)+${AREA}(?:in)?`,
  ],
  ['area', 9, `${AREA}(?:of)?(?:${SURVEY}|${STRIP}|${STATION}|examined)+(?:in)?`],
  ['area', 5, `(?:total|総|全)?${AREA}(?:in)?`],
  ['growing', 5, `${AMOUNT}(?:${COVER}|plants?|weeds?|vegetation|macrophytes?|水草|植生)${AMOUNT}`],
  ['growing', 2, 'value|amount|値|測定値'],
  [
    'observer',
    5,
    'observers?(?:name)?|surveyors?|recorders?|enumerator|(?:observed|surveyed|recorded)by',
  ],
  ['observer', 5, 'observateur|beobachter|(?:調査|観測|観察|記録|担当|測定)[者員]名?|担当'],
  ['observer', 2, 'submittername|submittedby|username'],
  ['note', 5, '(?:field)?(?:notes?|comments?|remarks?)|memo|remarques?|bemerkung(?:en)?'],
  ['note', 5, '備考欄?|メモ|コメント|注記|特記事項|摘要'],
  ['review', 5, 'reviewstat(?:e|us)|validationstatus'],
  ['unit', 5, '(?:cover)?units?|単位'],
];
const RULES = PATTERNS.map(([role, rank, pattern]) => ({
  role,
  rank,
  pattern: new RegExp(`^(?:${pattern})$`),
}));
const EXAMINED = new RegExp(
  `^(?:n|no|num|number|of|total|examined|checked|searched|${SURVEY}|総|全)+$`,
);

/** Sums of the two kinds, and what was taken away. */
const NOT_STANDING = /total|合計|\+|\band\b|collected|removed|\bcut|harvest|回収|刈|除去/;

function keyOf(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[^\p{L}\d]/gu, '');
}

function matchKey(text: string): HeaderMatch | null {
  const key = keyOf(text);
  // The patterns repeat optional words, so they are kept from long text.
  return key.length > 48 ? null : (RULES.find(({ pattern }) => pattern.test(key)) ?? null);
}

/** Shorter forms of a header: without brackets, in one of its two languages, without form groups. */
function shorterForms(text: string, grouped: boolean): string[] {
  const unbracketed = text.replace(/[([【][^)\]】]*[)\]】]/g, ' ');
  const languages = [/[^a-z\d]+/g, /[a-z]+/g].map((other) => unbracketed.replace(other, ' '));
  const isBilingual = /[a-z]/.test(unbracketed) && languages.every(matchKey);
  const lastName = unbracketed.split(grouped ? /[-/:.]/ : '/').at(-1) ?? '';
  return [unbracketed, ...(isBilingual ? languages : []), lastName];
}

/** What a header says that its column holds. `grouped`: names carry their form group, as in ODK. */
export function matchHeader(header: string, grouped = false): HeaderMatch | null {
  if (header.length > 200 || !/[\p{L}%％㎡]/u.test(header)) return null;
  const { unit, rest } = splitUnit(header);
  if (unit === 'squares' ? EXAMINED.test(keyOf(rest)) : keyOf(rest) === 'examined') {
    return { role: 'examined', rank: 5 };
  }
  if (unit && keyOf(rest) === '') return { role: 'growing', rank: 1 };
  let match = matchKey(rest);
  if (!match) {
    const [shorter] = shorterForms(rest, grouped).flatMap((form) => matchKey(form) ?? []);
    match = shorter ? { role: shorter.role, rank: shorter.rank - 0.5 } : null;
    // "Cover (drifting, dead)" must not become growing cover by losing its brackets.
    if (match?.role === 'growing' && new RegExp(DRIFTING).test(rest)) match = null;
  }
  if (!match) {
    if (NOT_STANDING.test(rest) || isOtherQuantity(header)) return null;
    if (/drift|流れ藻/.test(rest)) return { role: 'drifting', rank: 4 };
    return unit && /growing|生育/.test(rest) ? { role: 'growing', rank: 6 } : null;
  }
  const isAmount = ['growing', 'drifting', 'area'].includes(match.role);
  if (isAmount && isOtherQuantity(header)) return null;
  if (match.role === 'area' && (unit === 'percent' || unit === 'share')) {
    return { role: 'growing', rank: 2 };
  }
  if (unit && match.role === 'station') {
    return new RegExp(STRIP).test(rest) && unit === 'm2' ? { role: 'area', rank: 4 } : null;
  }
  return { role: match.role, rank: match.rank };
}

export function roleOf(header: string): ColumnRole | null {
  return matchHeader(header)?.role ?? null;
}

export type Kind = 'growing' | 'drifting';

/** The kind of plants that this text names. */
export function kindOf(text: string): Kind | null {
  const match = matchHeader(text);
  if (match?.role === 'drifting') return 'drifting';
  return match?.role === 'growing' && match.rank > ANY_COVER_RANK ? 'growing' : null;
}

const TOTAL =
  '(?:grand |sub-? ?)?totals?|sum|mean|average|avg\\.?|median|summe|gesamt|moyenne|(?:総合?|合|小|累)計|平均値?';
const TOTAL_ALONE = new RegExp(
  `^(?:${TOTAL}|all (?:stations|sites)|計|全体|全地点) ?(?:\\(.*\\))?:?$`,
);
const TOTAL_WITHIN = new RegExp(`(?<![a-z])(?:${TOTAL})(?![a-z])|計$`);

/** "Total" or "平均". `loosely` also takes "Station 1 total". */
export function isTotalLabel(text: string, loosely: boolean): boolean {
  const label = plain(text).replace(/(?<=\p{sc=Han}) (?=\p{sc=Han})/gu, '');
  return TOTAL_ALONE.test(label) || (loosely && TOTAL_WITHIN.test(label));
}

const MEASUREMENT = [
  /(?<![a-z])(?:temp(?:erature)?|depth|rain(?:fall)?|wind|weather|level|height|ph|salinity)(?![a-z])/,
  /(?<![a-z])(?:turbidity|secchi|biomass|weight|count|ndvi|time|hours?|cost|cut|collected)(?![a-z])/,
  /(?<![a-z])(?:cover(?:age)?|index|week|latitude|longitude)(?![a-z])|_area|^(?:id|no\.?|#|lat|long?)$/,
  /[水気]温|水深|水位|透明度|天[気候]|雨量|塩分|緯度|経度|時刻|重量|被度|番号/,
];
const PLACE =
  /\b(?:bay|cove|point|shore|beach|creek|river|island|inlet|arm|harbou?r|marina|reach)\b/;

/** Headers that are not a station's name. "Wind" is one, and "Wind Point" is not. */
export function isOtherMeasurement(header: string): boolean {
  const text = plain(header);
  const measures = /[([]/.test(text) && isOtherQuantity(text);
  return measures || (MEASUREMENT.some((pattern) => pattern.test(text)) && !PLACE.test(text));
}

/** The columns that ODK Central and KoboToolbox add to an export. */
export function isFormMetadata(header: string): boolean {
  return /^(?:_\w+|__version__|KEY|SubmissionDate|Submitter(?:ID|Name)|Attachments\w+|Status|DeviceID|deviceid|Edits|FormVersion|meta[-/]\w+|instanceID|start|end|today)$/.test(
    header,
  );
}

export function isFormExport(headers: string[]): boolean {
  return headers.some((header) =>
    /^(?:KEY|SubmissionDate|_uuid|_submission_time|meta-\w+)$/.test(header),
  );
}

export function isJapanese(text: string): boolean {
  return /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u.test(text);
}
