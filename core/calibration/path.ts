import { growingDrift } from '../model/dynamics.ts';
import { coverAfter, growingAfter } from '../model/flow.ts';
import { type Cover, DEFAULT_MU, type Growth } from '../model/parameters.ts';
import type { Series, Stretch } from './stretches.ts';

/** A way of carrying cover over days on which nothing is harvested. */
export type Advance = (growth: Growth, cover: Cover, days: number) => Cover;

export const advanceBoth: Advance = (growth, cover, days) =>
  coverAfter(growth, DEFAULT_MU, cover, days);

/** Far quicker, where drifting cover is not wanted. */
export const advanceGrowing: Advance = (growth, { x1 }, days) => ({
  x1: growingAfter(growth, x1, days),
  x2: 0,
});

/** The study's (68): one Euler step, however long. */
export const advanceByEuler: Advance = (growth, { x1 }, days) => ({
  x1: Math.max(0, x1 + days * growingDrift(growth, x1)),
  x2: 0,
});

/** The modelled cover on each of a stretch's survey days. */
export type Path = Record<Series, number[]>;

export function harvested({ x1, x2 }: Cover, { cut, collected }: Stretch['harvests'][0]): Cover {
  return { x1: Math.max(0, x1 - cut), x2: Math.max(0, x2 - collected) };
}

/** From a survey on day `from` to one on day `to`, through the harvests between. */
export function carry(
  advance: Advance,
  growth: Growth,
  harvests: Stretch['harvests'],
  start: Cover,
  from: number,
  to: number,
): Cover {
  let cover = start;
  let day = from;
  for (const harvest of harvests) {
    if (harvest.day < from) continue;
    if (harvest.day >= to) break;
    cover = harvested(advance(growth, cover, harvest.day - day), harvest);
    day = harvest.day;
  }
  return advance(growth, cover, to - day);
}

export function pathOf(advance: Advance, growth: Growth, stretch: Stretch, start: Cover): Path {
  const { days, harvests } = stretch;
  const path = { growing: [start.x1], drifting: [start.x2] };
  let cover = start;
  for (let i = 1; i < days.length; i++) {
    cover = carry(advance, growth, harvests, cover, days[i - 1].day, days[i].day);
    path.growing.push(cover.x1);
    path.drifting.push(cover.x2);
  }
  return path;
}
