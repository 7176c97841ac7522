// Each reason is one line on the screen, so none may pass a dozen words.
import type { Reason } from '../../advice/types.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';
import { AMOUNTS, enDays, enWork, jaWork } from './advice-amounts.ts';

const { en: ae, ja: aj } = AMOUNTS;

function en(areaM2: number): Wording<Reason> {
  const m2 = (share: number): string => ae.area(share, areaM2);
  return {
    delaysBloom: ({ daysIfDone, atLeast, daysIfLeft }) =>
      `Bare bed delays the drifting bloom by ${atLeast ? 'over' : 'about'} ${enDays(daysIfDone - daysIfLeft)}.`,
    feedsDrift: ({ days, done, left }) =>
      `Cutting now means ${m2(left - done)} less drifting in ${enDays(days)}.`,
    aboveTarget: ({ excess }) => `Growing cover is ${m2(excess)} above the target.`,
    cutDeep: ({ excess }) => `Cover is ${m2(excess)} above target. Cutting below it buys time.`,
    cutAhead: ({ days }) => `Left alone, cover would pass the target within ${enDays(days)}.`,
    easesLaterWork: () => 'Cutting now leaves less to remove at later visits.',
    driftMultiplies: ({ days, left }) =>
      `Left alone, drifting plants would reach ${m2(left)} in ${enDays(days)}.`,
    driftLingers: () => 'Collecting drifting plants costs less than putting up with them.',
    withinTarget: ({ target }) => `Growing cover is within the target of ${m2(target)}.`,
    regrowsFast: ({ days }) => `A cut would mostly grow back within ${enDays(days)}.`,
    thinsOut: ({ days, to }) => `The bed is thinning by itself, to ${m2(to)} in ${enDays(days)}.`,
    collectingPaysMore: () => 'Collecting does more good today than cutting.',
    cutTooDear: ({ excess }) => `Cover is ${m2(excess)} above target, but cutting would not pay.`,
    driftReturns: ({ days }) => `Collected plants would mostly be replaced within ${enDays(days)}.`,
    cuttingPaysMore: () => 'Cutting does more good today than collecting.',
    collectTooDear: () => 'Collecting the drifting plants would not pay.',
    bare: () => 'There is next to nothing to remove.',
    restTooDear: () => 'Removing more today would cost more than it saves.',
    clearingTooDear: ({ total, extra }) =>
      `Clearing all ${m2(total)} would cost ${ae.percent(extra)} more in the long run.`,
    heldBack: ({ unlimited }) =>
      `Without limits, the best would be to ${enWork(unlimited, areaM2)}.`,
    hardlyMatters: () => 'It lowers the long-run cost by under 1%.',
  };
}

function ja(areaM2: number): Wording<Reason> {
  const m2 = (share: number): string => aj.area(share, areaM2);
  const { number } = FORMATS.ja;
  return {
    delaysBloom: ({ daysIfDone, atLeast, daysIfLeft }) => {
      const days = number(daysIfDone - daysIfLeft);
      return `すべて刈り取ると、流れ藻の大量繁茂が${atLeast ? ` ${days} 日以上` : `約 ${days} 日`}遅れます。`;
    },
    feedsDrift: ({ days, done, left }) =>
      `今刈り取ると、${number(days)} 日後の流れ藻が ${m2(left - done)} 減る見込みです。`,
    aboveTarget: ({ excess }) => `生育中の水草が目標を ${m2(excess)} 上回っています。`,
    cutDeep: ({ excess }) =>
      `目標を ${m2(excess)} 上回っています。目標より深く刈ると、効果が長く続きます。`,
    cutAhead: ({ days }) => `放置すると ${number(days)} 日以内に目標を超えます。`,
    easesLaterWork: () => '今刈り取っておくと、今後の巡回で除去する量が減ります。',
    driftMultiplies: ({ days, left }) =>
      `放置すると、流れ藻は ${number(days)} 日後に ${m2(left)} になる見込みです。`,
    driftLingers: () => '流れ藻は、放置するより回収するほうが得です。',
    withinTarget: ({ target }) => `生育中の水草は目標の ${m2(target)} 以内です。`,
    regrowsFast: ({ days }) => `刈り取っても ${number(days)} 日以内にほぼ元に戻ります。`,
    thinsOut: ({ days, to }) =>
      `水草は自然に減り、${number(days)} 日後には ${m2(to)} の見込みです。`,
    collectingPaysMore: () => '今日は刈り取りより回収のほうが効果的です。',
    cutTooDear: ({ excess }) =>
      `目標を ${m2(excess)} 上回っていますが、刈り取りは費用に見合いません。`,
    driftReturns: ({ days }) => `回収しても ${number(days)} 日以内にほぼ元に戻ります。`,
    cuttingPaysMore: () => '今日は回収より刈り取りのほうが効果的です。',
    collectTooDear: () => '流れ藻の回収は費用に見合いません。',
    bare: () => '除去するものがほとんどありません。',
    restTooDear: () => '今日これ以上除去すると、費用が効果を上回ります。',
    clearingTooDear: ({ total, extra }) =>
      `${m2(total)} をすべて除去すると、長期コストは ${aj.percent(extra)} 増えます。`,
    heldBack: ({ unlimited }) => `制限がなければ、${jaWork(unlimited, areaM2)}が最善です。`,
    hardlyMatters: () => '長期コストの低下は 1% 未満です。',
  };
}

export const reasonWords = { en, ja };
