import type { Harvest, Survey } from '../../records/records.ts';
import type { Words } from '../catalogue.ts';
import { withCurrency } from '../formats.ts';

/** A surveyed area as it was entered. Null is "not measured". */
export function measured(words: Words, m2: number | null): string {
  return m2 === null ? words.common.notMeasured : `${words.format.number(m2, 2)} m²`;
}

/** For large type, where a line that ends between "48" and "m²" is plain to see. */
export const unitsAttached = (text: string): string => text.replaceAll(' m²', '\u00a0m²');

const joined = (parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(' · ');

export function surveyDetails(words: Words, survey: Survey, stationAreaM2?: number): string {
  const { areaM2, observer, leftOutBecause, note } = survey;
  const strip = areaM2 !== stationAreaM2 && `${words.common.strip} ${measured(words, areaM2)}`;
  const after = survey.afterHarvest && words.round.after;
  return joined([
    after,
    strip,
    observer,
    leftOutBecause && words.records.leftOut(leftOutBecause),
    note,
  ]);
}

export function harvestDetails(
  { records, format }: Words,
  harvest: Pick<Harvest, 'crewHours' | 'wetWeightKg' | 'cost'> & Partial<Harvest>,
  currency: string,
): string {
  const { method, crewHours, wetWeightKg, cost, disposalSite, note } = harvest;
  return joined([
    method,
    crewHours !== null && records.hours(crewHours),
    wetWeightKg !== null && `${format.exact(wetWeightKg)} kg`,
    cost !== null && `${records.fields.cost} ${withCurrency(format.exact(cost), currency)}`,
    disposalSite,
    note,
  ]);
}
