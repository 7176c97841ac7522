import type { LakeAnswers } from '../../model/answers.ts';
import { chokedJobMoney } from '../../model/money.ts';
import {
  costSource,
  missingPrices,
  moneyAt,
  settingsAt,
  type StationTerms,
} from '../../model/station-terms.ts';
import type { Words } from '../catalogue.ts';
import { withCurrency } from '../formats.ts';

/** A station's prices as the one job that is easy to picture, or why they are not in use. */
export function describeCosts(
  { costs, format }: Words,
  lake: LakeAnswers,
  station: StationTerms | undefined,
): { lines: string[]; lacking: string | null } {
  const source = costSource(lake, station);
  const money = moneyAt(lake, station);
  if (!money) {
    const missing = missingPrices(lake, station).map((name) => costs.missing[name]);
    return { lines: [], lacking: `${costs.sources[source]} ${costs.stillToGive(missing)}` };
  }
  if (source !== 'money') return { lines: [], lacking: costs.typedStands };
  const sum = (amount: number): string => withCurrency(format.significant(amount), lake.currency);
  const job = chokedJobMoney(money, settingsAt(lake, station).target);
  const lines = [costs.job(sum(job), job / money.chokedDay, sum(money.chokedDay))];
  if (station?.managedAreaM2 === null) lines.push(costs.stripOnly(station.areaM2));
  return { lines, lacking: null };
}
