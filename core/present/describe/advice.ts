import type { LookupCell, RealQuantities } from '../../advice/index.ts';
import type { Observed } from '../../model/observed.ts';
import type { Harvest } from '../../records/records.ts';
import type { Words } from '../catalogue.ts';
import { measured } from './records.ts';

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
