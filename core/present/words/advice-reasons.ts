import type { Reason } from '../../advice/types.ts';
import { FORMATS } from '../formats.ts';
import type { Wording } from '../wording.ts';
import { AMOUNTS, enDays, enWork, jaWork } from './advice-amounts.ts';

const { en: ae, ja: aj } = AMOUNTS;

function en(areaM2: number): Wording<Reason> {
  const m2 = (share: number): string => ae.area(share, areaM2);
  return {
    delaysBloom: ({ level, daysIfDone, atLeast, daysIfLeft }) => {
      const wait = `${atLeast ? 'over' : 'about'} ${enDays(daysIfDone)}`;
      return daysIfLeft === 0
        ? `Cutting to bare bed now sets the bloom back: drifting plants would take ${wait} to return to ${m2(level)}.`
        : `Cutting to bare bed now delays the bloom: drifting plants would take ${wait} to reach ${m2(level)}, instead of ${enDays(daysIfLeft)}.`;
    },
    feedsDrift: ({ days, done, left }) =>
      `Growing plants come loose and drift: with this cut there would be ${m2(done)} of drifting plants in ${enDays(days)}, against ${m2(left)} without it.`,
    aboveTarget: ({ excess, target }) =>
      `Growing cover is ${m2(excess)} above the target of ${m2(target)}, and a cut lasts long enough to pay.`,
    cutAhead: ({ days, target }) =>
      `Left alone, growing cover would pass the target of ${m2(target)} within ${enDays(days)}, so it pays to cut ahead of it.`,
    easesLaterWork: () => 'Cutting now leaves less to remove at later visits.',
    driftMultiplies: ({ days, done, left }) =>
      `Drifting plants multiply: with this collection there would be ${m2(done)} of them in ${enDays(days)}, against ${m2(left)} without it.`,
    driftLingers: () =>
      'Drifting plants are a nuisance for as long as they stay, and collecting these costs less than putting up with them.',
    withinTarget: ({ target }) => `Growing cover is within the target of ${m2(target)}.`,
    regrowsFast: ({ days }) =>
      `Regrowth is too fast for cutting to gain much: a cut to the target would be mostly undone within ${enDays(days)}.`,
    thinsOut: ({ days, to }) =>
      `Cutting gains little, because the bed is thinning by itself: growing cover should fall to ${m2(to)} within ${enDays(days)}.`,
    collectingPaysMore: () =>
      'Growing cover is above the target, but today’s effort does more good on the drifting plants.',
    cutTooDear: ({ excess }) =>
      `Growing cover is ${m2(excess)} above the target, but cutting it would cost more than the nuisance that it saves.`,
    driftReturns: ({ days }) =>
      `Collecting gains little: within ${enDays(days)} there would be nearly as many drifting plants as if they had been left.`,
    cuttingPaysMore: () =>
      'The drifting plants can wait: today’s effort does more good on the growing plants.',
    collectTooDear: () =>
      'Collecting the drifting plants would cost more than the nuisance that it saves.',
    bare: () => 'There is next to nothing to remove.',
    restTooDear: () => 'Removing more today would cost more than it saves.',
    clearingTooDear: ({ total, extra }) =>
      `Clearing everything would delay the bloom, but removing all ${m2(total)} costs ${ae.percent(extra)} more in the long run.`,
    heldBack: ({ unlimited }) =>
      `Without your limits, it would be best today to ${enWork(unlimited, areaM2)}.`,
    hardlyMatters: ({ gain }) =>
      `It hardly matters: this saves ${ae.percent(gain)} of the long-run cost, so doing nothing is almost as good.`,
  };
}

function ja(areaM2: number): Wording<Reason> {
  const m2 = (share: number): string => aj.area(share, areaM2);
  const { number } = FORMATS.ja;
  return {
    delaysBloom: ({ level, daysIfDone, atLeast, daysIfLeft }) => {
      const wait = atLeast ? ` ${number(daysIfDone)} 日以上` : `約 ${number(daysIfDone)} 日`;
      return daysIfLeft === 0
        ? `今すべて刈り取ると大量繁茂を抑えられます。流れ藻が ${m2(level)} に戻るまでの見込みは${wait}です。`
        : `今すべて刈り取ると大量繁茂を遅らせられます。流れ藻が ${m2(level)} に達するまでの日数が、${number(daysIfLeft)} 日から${wait}に延びる見込みです。`;
    },
    feedsDrift: ({ days, done, left }) =>
      `生育中の水草は抜けて流れ藻になります。${number(days)} 日後の流れ藻は、刈らなければ ${m2(left)} ですが、刈れば ${m2(done)} の見込みです。`,
    aboveTarget: ({ excess, target }) =>
      `生育中の水草が目標の ${m2(target)} を ${m2(excess)} 上回っており、刈り取りの効果は費用に見合うだけ続きます。`,
    cutAhead: ({ days, target }) =>
      `放置すると生育中の水草は ${number(days)} 日以内に目標の ${m2(target)} を超えるため、先に刈り取るほうが得です。`,
    easesLaterWork: () => '今刈り取っておくと、今後の巡回で除去する量が減ります。',
    driftMultiplies: ({ days, done, left }) =>
      `流れ藻は増殖します。${number(days)} 日後には、回収しなければ ${m2(left)} ですが、回収すれば ${m2(done)} の見込みです。`,
    driftLingers: () =>
      '流れ藻は残っている間ずっと支障になるため、この分は放置するより回収するほうが得です。',
    withinTarget: ({ target }) => `生育中の水草は目標の ${m2(target)} 以内です。`,
    regrowsFast: ({ days }) =>
      `再生が速いため、刈り取りの効果はわずかです。目標まで刈っても ${number(days)} 日以内にほぼ元に戻ります。`,
    thinsOut: ({ days, to }) =>
      `水草は自然に減っていくため、刈り取りの効果はわずかです。生育中の水草は ${number(days)} 日以内に ${m2(to)} まで減る見込みです。`,
    collectingPaysMore: () =>
      '生育中の水草は目標を上回っていますが、今日の労力は流れ藻の回収に使うほうが効果的です。',
    cutTooDear: ({ excess }) =>
      `生育中の水草は目標を ${m2(excess)} 上回っていますが、刈り取りの費用が、減らせる支障を上回ります。`,
    driftReturns: ({ days }) =>
      `回収の効果はわずかです。${number(days)} 日以内に、流れ藻は放置した場合とほぼ同じ量になります。`,
    cuttingPaysMore: () => '流れ藻は後回しにできます。今日の労力は刈り取りに使うほうが効果的です。',
    collectTooDear: () => '流れ藻の回収の費用が、減らせる支障を上回ります。',
    bare: () => '除去するものがほとんどありません。',
    restTooDear: () => '今日これ以上除去すると、費用が効果を上回ります。',
    clearingTooDear: ({ total, extra }) =>
      `すべて除去すれば大量繁茂を遅らせられますが、${m2(total)} を除去すると長期コストは ${aj.percent(extra)} 増えます。`,
    heldBack: ({ unlimited }) => `制限がなければ、今日は${jaWork(unlimited, areaM2)}が最善です。`,
    hardlyMatters: ({ gain }) =>
      `差はほとんどありません。長期コストの削減は ${aj.percent(gain)} で、何もしなくてもほぼ同じです。`,
  };
}

export const reasonWords = { en, ja };
