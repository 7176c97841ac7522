// The multiple-choice knapsack with two limits: one item from each group, for the most gain within
// the room. Gain need not be concave in use, so taking the best ratio first can fall far short.
import { firstGuess } from './first-guess.ts';
import { fits, frontier, sumOf, type Groups, type Item, type Use } from './items.ts';
import { shadowPrices, worthOf } from './prices.ts';
import { searchBeyond } from './search.ts';

export { bestAtPrices, fits, netGain, sumOf, type Item, type Use } from './items.ts';

export interface Packing<T> {
  /** One from each group, in their order. */
  chosen: T[];
  /** What one more unit of each limit would gain, were every item divisible. */
  prices: Use;
}

function pack<T extends Item>(groups: Groups<T>, room: Use): Packing<T> {
  const prices = shadowPrices(groups, room);
  const guess = firstGuess(groups, room, prices);
  const better = searchBeyond(groups, { room, prices, known: sumOf(guess).gain });
  return { chosen: better ?? guess, prices };
}

function usableIn<T extends Item>(groups: Groups<T>, room: Use): Groups<T> {
  return groups.map((group) =>
    group.filter((item, at) => at === 0 || (item.gain > 0 && fits(item, room))),
  );
}

/** The groups that pay for their room at the shadow prices, and the `spare` that come nearest to it. */
export function contenders(groups: Groups, room: Use, spare: number): Set<number> {
  const usable = usableIn(groups, room);
  const prices = shadowPrices(usable, room);
  const ranked = usable
    .map(([, ...items], index) => ({
      index,
      ratio: items.reduce((most, item) => Math.max(most, item.gain / worthOf(item, prices)), 0),
    }))
    .sort((a, b) => b.ratio - a.ratio);
  const paying = ranked.filter(({ ratio }) => ratio >= 1).length;
  return new Set(ranked.slice(0, paying + spare).map(({ index }) => index));
}

/** Either part of the room may be Infinity. */
export function bestPacking<T extends Item>(groups: Groups<T>, room: Use): Packing<T> {
  const usable = usableIn(groups, room);
  // One limit is far quicker than two, and the second seldom binds.
  const byLoad = pack(usable.map(frontier), { load: room.load, cut: Infinity });
  return fits(sumOf(byLoad.chosen), room) ? byLoad : pack(usable, room);
}
