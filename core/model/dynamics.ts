import type { Growth } from './parameters.ts';

/** a1: the daily change of growing cover, the study's (67). */
export function growingDrift({ r, d, alpha, Q }: Growth, x1: number): number {
  return r * x1 * (1 - x1 / Q) - d * x1 + alpha * Math.max(Q - x1, 0);
}

/** a2: the daily change of drifting cover. Above Q it takes no more plants in, and thins out. */
export function driftingDrift({ r, d, Q }: Growth, mu: number, x1: number, x2: number): number {
  const room = 1 - x2 / Q;
  return room > 0 ? Math.min(1, room / mu) * (r * x2 * room + d * x1) : r * x2 * room;
}

/** The density of the share z that a storm removes. */
export function stormDensity(z: number): number {
  return 2 * (1 - z);
}
