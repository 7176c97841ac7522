// Shadow prices, by Lagrangian relaxation. At any prices, no choice within the room gains more than
// the room's worth plus each group's best net gain. These are the prices that make that bound least.
import { bestAtPrices, sumOf, type Groups, type Use } from './items.ts';

const HALVINGS = 16;

/** The least price, up to `highest`, at which no more than `room` is wanted. */
function clearingPrice(wantedAt: (price: number) => number, room: number, highest: number): number {
  if (room === Infinity || room === 0 || wantedAt(0) <= room) return 0;
  let [low, high] = [0, highest];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (wantedAt(middle) > room) low = middle;
    else high = middle;
  }
  return high;
}

export function shadowPrices(groups: Groups, room: Use): Use {
  const wanted = (prices: Use): Use => sumOf(groups.map((group) => bestAtPrices(group, prices)));
  const free = { load: 0, cut: 0 };
  const mostGain = sumOf(groups.map((group) => bestAtPrices(group, free))).gain;
  const highestLoadPrice = mostGain / room.load;
  const loadPrice = (cut: number): number =>
    clearingPrice((load) => wanted({ load, cut }).load, room.load, highestLoadPrice);

  // What is wanted jumps at the load's price, so the two sides are mixed to fill the room exactly.
  const cutWanted = (cut: number): number => {
    const load = loadPrice(cut);
    const under = wanted({ load, cut });
    if (load === 0) return under.cut;
    const over = wanted({ load: load - highestLoadPrice / 2 ** HALVINGS, cut });
    const mix = over.load > room.load ? (room.load - under.load) / (over.load - under.load) : 0;
    return under.cut + mix * (over.cut - under.cut);
  };
  const cut = clearingPrice(cutWanted, room.cut, mostGain / room.cut);
  return { load: loadPrice(cut), cut };
}

/** What the room is worth. Room without end has no price. */
export function worthOf(room: Use, prices: Use): number {
  return (prices.load && prices.load * room.load) + (prices.cut && prices.cut * room.cut);
}
