// Tables of harvests and storms.
import { FIELDS_OF, type ImportField, type RecordKind } from '../../records/import/choices.ts';
import { KG_PER_TONNE } from '../../records/records.ts';
import { anyWord, wordsOf } from '../cells.ts';
import { EXPORT_HEADERS } from '../export-rows.ts';
import type { Findings } from '../findings.ts';
import { isMissing, isNumber } from '../values/numbers.ts';
import { type Column, holdsDates } from './columns.ts';
import { type Fields, namesOf } from './fields.ts';

const CUT =
  'cut|cutting|harvest(?:ed)?|mow(?:n|ed|ing)|gemaht|mahflache|faucardee?|coupee?|cortad[ao]|刈り?取り?|刈';
const COLLECTED = 'collect(?:ed|ion)|gathered|skimmed|gesammelt|ramassee?|recogid[ao]|回収';
const STORM = anyWord(
  'storms?|typhoons?|hurricanes?|cyclones?|gales?|sturm|tempetes?|tormentas?|台風|嵐|暴風|荒天|時化',
);
const HARVEST = anyWord(CUT, COLLECTED, 'harvests|removed|removal|除去');

/** The first that fits wins, so "Harvest cost" and "Cut (kg)" are not areas. */
const HARVEST_HEADERS: [ImportField, RegExp][] = [
  ['cost', anyWord('costs?|price|kosten|cout|costo|費用?|金額')],
  ['crewHours', anyWord('hours|hrs|stunden|heures|horas|作業時間|時間')],
  ['wetWeight', anyWord('weight|mass|kg|t|tonnes?|tons?|lbs?|pounds|gewicht|poids|peso|重量|トン')],
  ['disposalSite', anyWord('disposal|dump(?:ed)?|処分|搬出')],
  ['method', anyWord('method|equipment|machine|methode|metodo|方法|工法')],
  ['collected', anyWord(COLLECTED, 'drift(?:ing)?|流れ藻')],
  ['cut', anyWord(CUT, 'removed|除去')],
];

/** Null where the header gives no sure unit of wet weight. A "ton" may be short or long. */
export function kgPerUnitIn(header: string): number | null {
  const words = wordsOf(header);
  if (/\bdry\b|乾/.test(words)) return null;
  if (/\b(?:t|tonnes?)\b|トン/.test(words)) return KG_PER_TONNE;
  if (/\b(?:lbs?|pounds)\b/.test(words)) return 0.45359237;
  return /\b(?:kg|kilograms?)\b/.test(words) ? 1 : null;
}

function harvestFieldOf(column: Column): ImportField | undefined {
  const { name, samples } = column;
  if (holdsDates(column) || column.topic === 'afterHarvest') return undefined;
  const field = HARVEST_HEADERS.find(([, pattern]) => pattern.test(wordsOf(name)))?.[0];
  if (field === 'wetWeight' && kgPerUnitIn(name) === null) return undefined;
  const isArea = field === 'cut' || field === 'collected';
  const holdsAreas =
    (samples.some(isNumber) || samples.every(isMissing)) &&
    !/m3|m³|loads|bags|depth|height|before|after|since/i.test(name);
  return isArea && !holdsAreas ? undefined : field;
}

/** What a table's headers and titles say that it lists. A column of cover always means surveys. */
export function recordKindOf(columns: Column[], titles: string[]): RecordKind | null {
  if (columns.some(({ match, date }) => match?.role === 'growing' || date !== null))
    return 'surveys';
  const says = (pattern: RegExp, texts: string[]): boolean =>
    texts.some((text) => pattern.test(wordsOf(text)));
  const removals = columns.filter((column) =>
    ['cut', 'collected'].includes(harvestFieldOf(column) ?? ''),
  );
  if (says(HARVEST, namesOf(removals))) return 'harvests';
  const headers = namesOf(columns);
  const isExported = EXPORT_HEADERS.storms.every((header, at) => headers[at] === header);
  if (
    isExported ||
    says(
      STORM,
      headers.filter((header) => !/\b(?:bay|cove|point)\b/i.test(header)),
    )
  )
    return 'storms';
  // Under a title such as "After the storm", numbers are more likely cover than a storm's.
  if (columns.some(({ match, samples }) => !match && samples.some(isNumber))) return null;
  return says(STORM, titles) ? 'storms' : says(HARVEST, titles) ? 'harvests' : null;
}

/** Adds a log's own fields to those that the user has chosen. */
export function matchLogFields(
  kind: RecordKind,
  fields: Fields,
  columns: Column[],
  findings: Findings,
): void {
  const free = (): Column[] => columns.filter((column) => !Object.values(fields).includes(column));
  if (kind === 'harvests') {
    for (const field of FIELDS_OF.harvests.filter((field) => !(field in fields))) {
      const rivals = free().filter((column) => harvestFieldOf(column) === field);
      if (rivals.length === 1) fields[field] = rivals[0];
      if (rivals.length > 1)
        findings.ask({ code: 'severalColumns', field, headers: namesOf(rivals) });
    }
    if (!fields.cut && !fields.collected && !findings.asksAbout('cut'))
      findings.ask({ code: 'whichColumn', field: 'cut', headers: namesOf(columns) });
  }
  // "Harvest date" or "Storm": a log's one column of dates needs no known header.
  const dated = free().filter(holdsDates);
  if (!('date' in fields) && dated.length === 1) fields.date = dated[0];
  const named = free().find(({ name }) => STORM.test(wordsOf(name)));
  const hasNote = 'note' in fields || free().some(({ match }) => match?.role === 'note');
  if (kind === 'storms' && named && !hasNote) fields.note = named;
}
