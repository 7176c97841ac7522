// The prior on the true covers at which stretches start, each held as u = ln(cover + TRACE).
//
// A small start and colonisation look much alike. Were the seasons' starts independent, their
// prior would count once a season, and the intervals would narrow on its bias. So a station's
// seasons share a level and a spread, both unknown. Starts after a storm are even in u.
import type { Series } from './stretches.ts';

const TRACE = 0.001;
/** Every u at or below this is a bare bed, which thus has a chance of its own. */
export const BARE = Math.log(TRACE);
export const FULL = Math.log(1 + TRACE);
export const LOWEST = BARE - 4;

/** The shared level is normal about these. */
const LEVEL: Record<Series, number> = { growing: Math.log(0.03), drifting: BARE };
const LEVEL_SD = 2;
/** Seasons start nearly alike, within a factor of a few, or quite differently: each as likely. */
const SPREADS = [0.25, 0.8, 2];

export function startUnknown(cover: number): number {
  return Math.log(cover + TRACE);
}

export function startCover(u: number): number {
  return Math.min(1, TRACE * Math.expm1(Math.max(0, u - BARE)));
}

/** The cover itself, continued in a straight line through the bare values of u. */
export function straighten(u: number): number {
  return u > BARE ? Math.exp(u) - TRACE : TRACE * (u - BARE);
}

export function unstraighten(value: number): number {
  return value > 0 ? startUnknown(value) : BARE + value / TRACE;
}

/** The unknowns that are one population's cover at the opening of each season. */
export interface Openings {
  series: Series;
  indices: number[];
}

/** The openings' prior loss, with their level and spread integrated out. */
export function openingsLoss({ series, indices }: Openings, unknowns: number[]): number {
  const count = indices.length;
  let total = 0;
  let squares = 0;
  for (const i of indices) {
    const distance = unknowns[i] - LEVEL[series];
    total += distance;
    squares += distance * distance;
  }
  const between = (total * total) / count;
  const losses = SPREADS.map((spread) => {
    const ofLevel = spread * spread + count * LEVEL_SD * LEVEL_SD;
    const fit = (squares - between) / (spread * spread) + between / ofLevel;
    return 0.5 * (fit + Math.log(ofLevel)) + (count - 1) * Math.log(spread);
  });
  const least = Math.min(...losses);
  return least - Math.log(losses.reduce((density, loss) => density + Math.exp(least - loss), 0));
}
