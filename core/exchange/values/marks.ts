// Words that people write where a number or a tick is meant.
import { plain } from '../cells.ts';

const whole = (pattern: string): ((text: string) => boolean) => {
  const expression = new RegExp(`^(?:${pattern})\\.?$`);
  return (text) => text.length < 40 && expression.test(plain(text));
};

const NOTHING =
  'none(?: (?:seen|found|observed|present))?|nil|nothing|zero|absent|not (?:present|found|seen)|no (?:plants?|weeds?|vegetation|cover)|keine?s?|nichts|aucune?|néant|rien|ningun[oa]|nada|nessun[oa]|nenhuma?|geen|ingen|brak|нет|なし|ナシ|無し?|皆無|ゼロ|水草なし';

/** "None": no plants, unless it means that nobody looked. */
export const saysNothing = whole(NOTHING);

export const saysYes = whole(
  '1|y|yes|true|x|p|present|hit|[✓✔○〇◯●]|ja|oui|s[ií]|sim|présent|あり|有り?|はい',
);

export const saysNo = whole(`0|n|no|false|a|miss|[×✗]|nein|nee|non|não|いいえ|${NOTHING}`);

/** Why a point on the sampling grid has no rating. */
export const saysUnsampled = whole(
  'n/?s|(?:too )?(?:deep|shallow)|non-? ?navigable.*|no access|inaccessible|unreachable|terrestrial|(?:on )?land|dry|dock|swim area|skipped|not (?:visited|reached|raked)',
);

const HARVEST = '(?:[ _-]?(?:the )?(?:harvest(?:ing)?|cut(?:ting)?|mowing))?';
const WORK = '(?:刈り?取り?|作業|除去|回収)?';
export const saysBefore = whole(`(?:before|pre|vorher|avant|antes)${HARVEST}|${WORK}前`);
export const saysAfter = whole(`(?:after|post|nachher|après|después)${HARVEST}|${WORK}後`);

/** 999, 9999.9 or -99: what databases write for "not measured". */
export const looksLikeCode = whole(
  '9{3,}(?:[.,](?:9+|0+))?|9{1,3}(?:,999)+|[-−]9{2,}(?:[.,](?:9+|0+))?',
);

/** The classes of Braun-Blanquet's scale that are not numbers. */
export const isClassSymbol = whole('[r+]|2[mab]');
