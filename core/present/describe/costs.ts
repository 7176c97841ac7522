import type { HarvestCalendar } from '../../advice/index.ts';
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

type Months = HarvestCalendar['months'];

/** A threshold is worth no more than the nearest 5%. */
const STEP = 0.05;

function about({ format }: Words, share: number | null): string | null {
  return share === null ? null : format.percent(Math.max(STEP, Math.round(share / STEP) * STEP));
}

/** Months in a row that start cutting at one cover, as [months, cover]. Null is "never". */
export function cuttingByMonth(words: Words, months: Months): [string, string | null][] {
  const covers = months.map(({ cutFrom }) => about(words, cutFrom));
  const firsts = covers.flatMap((cover, index) => (cover === covers[index - 1] ? [] : index));
  return firsts.map((first, run) => {
    const last = (firsts[run + 1] ?? months.length) - 1;
    const [from, to] = [first, last].map((index) => words.format.month(months[index].month));
    return [first === last ? from : words.common.range(from, to), covers[first]];
  });
}

/** One sentence: for `month`, or for the next month in which cutting pays. */
export function describeCutting(words: Words, months: Months, month: number): string {
  const ahead = [...months.slice(month - 1), ...months.slice(0, month - 1)];
  const next = ahead.find(({ cutFrom }) => cutFrom !== null);
  const cover = next && about(words, next.cutFrom);
  if (!next || !cover) return words.costs.neverCut;
  const isAllYear = cuttingByMonth(words, months).length === 1;
  const start = words.costs.startCutting(isAllYear ? null : words.format.month(next.month), cover);
  const upTo = about(words, next.cutUpTo);
  return upTo && upTo !== '100%' ? `${start} ${words.costs.notAbove(upTo)}` : start;
}

/** Why a calendar says what a manager would not expect, if it does. */
export function explainCutting({ costs }: Words, months: Months, target: number): string | null {
  const starts = months.flatMap(({ cutFrom }) => cutFrom ?? []);
  if (starts.length === 0) return costs.whyNever;
  return Math.min(...starts) < target - STEP / 2 ? costs.whyEarly : null;
}
