// Sentences and table rows that screens, reports and the command line all put together the same way.
import type { LookupCell, RealQuantities } from '../advice/index.ts';
import type { Calibration, Check, PlainGrowth, PlainRanges } from '../calibration/index.ts';

import type { Growth } from '../model/parameters.ts';
import type { Harvest, Survey } from '../records/records.ts';
import type { Observed } from '../model/observed.ts';
import type { Words } from './catalogue.ts';
import { withCurrency } from './formats.ts';
import { SETTING_SCALES, type SettingName } from './setting-scales.ts';
import { word } from './wording.ts';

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
  return joined([strip, observer, leftOutBecause && words.records.leftOut(leftOutBecause), note]);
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

/** A cell of a look-up table: "cut / collect", with * where the action changes abruptly nearby. */
export function describeLookup(
  { format }: Words,
  { kind, removal, abrupt }: LookupCell,
  areaM2: number,
): string {
  // No finer than a thousandth of the strip, so that dust reads as 0.
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(areaM2)));
  const amounts = [removal.u1, removal.u2].map((share) => format.number(share * areaM2, decimals));
  return (kind === 'nothing' ? '–' : amounts.join(' / ')) + (abrupt ? '*' : '');
}

export function describeBasis(words: Words, observed: Observed): string {
  const { areaM2, cover, driftingMeasured, surveyDate, replicates } = observed;
  if (surveyDate === null) return '';
  const [growing, drifting, strip] = [cover.x1, cover.x2, 1].map((share) =>
    measured(words, share * areaM2),
  );
  return words.adviceScreen.basis(
    surveyDate,
    growing,
    driftingMeasured ? drifting : null,
    strip,
    replicates,
  );
}

export function describeDone(words: Words, { date, cutM2, collectedM2 }: Harvest): string {
  return words.adviceScreen.done(date, measured(words, cutM2), measured(words, collectedM2));
}

/** Empty where the manager has given nothing to convert with, or there is nothing to harvest. */
export function describeQuantities(
  words: Words,
  { areaM2, tonnes, hours, money }: RealQuantities,
  managedAreaM2: number | null,
  currency: string,
): string {
  const { adviceScreen: screen, format } = words;
  const amounts = [
    areaM2 ? `${format.significant(areaM2, 3)} m²` : '',
    tonnes ? screen.tonnes(tonnes) : '',
    hours ? screen.hours(hours) : '',
    money ? screen.money(money, currency) : '',
  ].filter(Boolean);
  if (amounts.length === 0) return '';
  return managedAreaM2 === null
    ? screen.onStrip(amounts)
    : screen.overManaged(format.area(managedAreaM2), amounts);
}

export function describeSetting(words: Words, name: SettingName, value: number | null): string {
  const { unit, empty = '' } = words.settings.each[name];
  const shown = SETTING_SCALES[name].shown(value);
  return shown === null ? empty : words.settings.withUnit(words.format.number(shown, 2), unit);
}

export function describeCheck(words: Words, { finding }: Check): string {
  return word(words.checks.findings, finding);
}

export const PLAIN_NAMES: (keyof PlainGrowth)[] = [
  'doublingDays',
  'levelsOffAt',
  'loosePerWeek',
  'colonisedPerMonth',
];

/** One plain growth quantity, and its likely range where there is one. */
export function describeGrowth(
  words: Words,
  name: keyof PlainGrowth,
  { plain, ranges }: { plain: PlainGrowth; ranges: PlainRanges | null },
  areaM2: number,
): { value: string; range: string } {
  const text = (value: number | null): string => {
    if (value === null) return words.growth.never;
    if (name === 'doublingDays') return words.growth.inDays(value);
    if (name === 'levelsOffAt') return words.format.area(value * areaM2);
    return `${words.format.significant(value * 100, 2)}%`;
  };
  const [low, high] = ranges?.[name].map(text) ?? ['', ''];
  return {
    value: text(plain[name]),
    range: low === high ? '' : unitsAttached(words.growth.likely(words.common.range(low, high))),
  };
}

/** One of the model's own parameters, and its likely range or that it was held. */
export function describeParameter(
  { format, growth: words, common }: Words,
  name: keyof Growth,
  {
    growth,
    calibration,
  }: { growth: Growth; calibration: Pick<Calibration, 'fixed' | 'intervals'> | null },
): { value: string; range: string } {
  const value = format.significant(growth[name]);
  if (calibration?.fixed.includes(name)) return { value, range: words.held };
  const [low, high] = calibration?.intervals?.[name].map((end) => format.significant(end, 2)) ?? [
    '',
    '',
  ];
  return { value, range: low === high ? '' : words.likely(common.range(low, high)) };
}
