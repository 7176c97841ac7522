// Sentences and table rows that screens, reports and the command line all put together the same way.
import type { RealQuantities } from '../advice/index.ts';
import type { Check, PlainGrowth, PlainRanges } from '../calibration/index.ts';
import type { CalendarDate } from '../model/dates.ts';
import type { Cover } from '../model/parameters.ts';
import type { Harvest } from '../model/records.ts';
import type { Words } from './catalogue.ts';
import { SETTING_SCALES, type SettingName } from './setting-scales.ts';
import { word } from './wording.ts';

/** A surveyed area as it was entered. Null is "not measured". */
export function measured(words: Words, m2: number | null): string {
  return m2 === null ? words.common.notMeasured : `${words.format.number(m2, 2)} m²`;
}

export function describeBasis(
  words: Words,
  observed: {
    areaM2: number;
    cover: Cover;
    driftingMeasured: boolean;
    surveyDate: CalendarDate | null;
    replicates: number;
  },
): string {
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
    areaM2 ? format.area(areaM2) : '',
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
    range: low === high ? '' : words.growth.likely(words.common.range(low, high)),
  };
}
