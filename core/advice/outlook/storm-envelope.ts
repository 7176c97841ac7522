// Thinning needs a bound on the storm weight phi. Its greatest value can be a million, but only for
// the rare largest storms and near the target. So the bound is kept for each band of storm sizes
// and each small cell of covers, and worked out when a path first enters the cell.
import type { Cover } from '../../model/parameters.ts';
import { type Policy, stormWeightAt } from '../../solver/index.ts';

/** For each band of sizes, storms a day: no fewer than the worst case adds to the ordinary ones. */
export interface Envelope {
  rates: number[];
  total: number;
}

/** The envelope while the cover flows from one state to the other. */
export type Envelopes = (from: Cover, to: Cover) => Envelope;

const CELLS = 32;
const BANDS = 32;
const SAMPLES = [0, 0.5, 1];
/** The excess of phi over 1 is sampled, so its bound is given this much headroom. */
const HEADROOM = 1.5;
/** Where F is zero, phi has no bound. A storm due within minutes need be timed no better. */
const MAX_RATE = 100;
const CALM: Envelope = { rates: Array<number>(BANDS).fill(0), total: 0 };

/** Cells are even in the square root of the cover, since F is steepest near none. */
const cellOf = (x: number): number => Math.min(CELLS - 1, Math.floor(Math.sqrt(x) * CELLS));
const samplesIn = (cell: number): number[] => SAMPLES.map((at) => ((cell + at) / CELLS) ** 2);
/** The share of ordinary storms that are smaller than a band's. */
const shareBelow = (band: number): number => 1 - (1 - band / BANDS) ** 2;
const shareIn = (band: number): number => shareBelow(band + 1) - shareBelow(band);

/** The size of storm that this share of ordinary storms is smaller than. */
export const stormSize = (share: number): number => 1 - Math.sqrt(1 - share);

function envelopeOf(rates: number[]): Envelope {
  const total = rates.reduce((sum, rate) => sum + rate);
  return total > 0 ? { rates, total } : CALM;
}

function envelopeIn(policy: Policy, i1: number, i2: number): Envelope {
  const covers = samplesIn(i1).flatMap((x1) => samplesIn(i2).map((x2) => ({ x1, x2 })));
  const weights = Array.from({ length: BANDS + 1 }, (_, edge) =>
    Math.max(1, ...covers.map(({ x1, x2 }) => stormWeightAt(policy, x1, x2, edge / BANDS))),
  );
  return envelopeOf(
    CALM.rates.map((_, band) => {
      const excess = HEADROOM * (Math.max(weights[band], weights[band + 1]) - 1);
      return Math.min(MAX_RATE, policy.model.lambdaN * shareIn(band) * excess);
    }),
  );
}

export function stormEnvelopes(policy: Policy): Envelopes {
  const known = Array<Envelope | undefined>(CELLS * CELLS).fill(undefined);
  // Each population moves one way only between events, so the ends of a step box it in.
  return (from, to) => {
    const first1 = cellOf(Math.min(from.x1, to.x1));
    const last1 = cellOf(Math.max(from.x1, to.x1));
    const last2 = cellOf(Math.max(from.x2, to.x2));
    let all = CALM;
    for (let i2 = cellOf(Math.min(from.x2, to.x2)); i2 <= last2; i2++) {
      for (let i1 = first1; i1 <= last1; i1++) {
        const cell = (known[i2 * CELLS + i1] ??= envelopeIn(policy, i1, i2));
        if (cell === CALM) continue;
        all =
          all === CALM
            ? cell
            : envelopeOf(all.rates.map((rate, band) => Math.max(rate, cell.rates[band])));
      }
    }
    return all;
  };
}

/** Turns a uniform `draw` into a size from the envelope, with its bound there on lambdaN (phi - 1). */
export function sizeUnder({ rates, total }: Envelope, draw: number): { z: number; bound: number } {
  let left = draw * total;
  let band = 0;
  while (band < BANDS - 1 && left >= rates[band]) left -= rates[band++];
  const place = left < rates[band] ? left / rates[band] : 0;
  return {
    z: stormSize(shareBelow(band) + place * shareIn(band)),
    bound: rates[band] / shareIn(band),
  };
}
