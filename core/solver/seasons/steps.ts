// Which days the march steps to: short steps where F or the loss turns, and long ones far ahead.
import { daysToNextRate, lossAt } from '../../model/season.ts';
import type { March } from './march.ts';

export const K = {
  STEP_TOL: 0.02,
  SHORTEST: 1,
  LONGEST: 15,
  LOSS: 0.1,
  ROUGH_RES: 0.03,
  RES: 0.003,
  CELLS: 16,
  SIZES: 4,
  TS: 0.5,
  TG: 0.005,
  SS: 1.5,
  GOAL: 0.015,
  SD: 4,
};
/** Past the days that are wanted, no step is longer than a month. */
const LONGEST_AHEAD = 30;
/** BDF2 is stable while no step is more than 2.4 times the last. */
const MOST_GROWTH = 2;

/** The days that are wanted, counted on past New Year. */
export interface Window {
  start: number;
  end: number;
}

/** The share of an error on this day that the discount leaves by the time it reaches the window. */
export function weightOf({ end }: Window, delta: number, day: number): number {
  return Math.exp(-delta * Math.max(0, day - end));
}

/** How far the loss strays from a straight line over a step, in e-folds of cover. */
function lossMissed(loss: number[] | undefined, from: number, to: number): number {
  const first = lossAt(loss, from);
  const slope = (lossAt(loss, to) - first) / (to - from);
  let [sum, largest, gap] = [0, 0, 0];
  for (let day = from; day < to;) {
    const h = Math.min(daysToNextRate(loss, day), to - day);
    day = h === to - day ? to : day + h;
    const next = lossAt(loss, day) - (first + slope * (day - from));
    sum += (h * (gap + next)) / 2;
    largest = Math.max(largest, Math.abs(sum));
    gap = next;
  }
  return largest;
}

/** Marches to the window's start, with each step as long as its own error allows. */
export function marchAdaptively(
  march: March,
  loss: number[] | undefined,
  window: Window,
  onStep: () => void,
): void {
  const { delta } = march.problem;
  let wanted = LONGEST_AHEAD;
  while (march.day > window.start) {
    const { day } = march;
    const weight = weightOf(window, delta, day - wanted);
    const longest = Math.min(
      LONGEST_AHEAD,
      K.LONGEST / Math.cbrt(weight),
      Math.max(K.SHORTEST, 1 / delta),
    );
    let h = Math.min(wanted, longest);
    while (h > K.SHORTEST && weight * lossMissed(loss, day - h, day) > K.LOSS) h *= 0.8;
    h = Math.max(h, K.SHORTEST);
    // The last steps share what is left, so that none is a sliver.
    const left = day - window.start;
    const next = left <= h ? window.start : day - Math.min(h, left / 2);
    const excess = (weight * march.tryStep(next, K.ROUGH_RES / weight)) / K.STEP_TOL;
    // A step's error goes as the cube of its length.
    wanted = (day - next) * Math.max(0.3, Math.min(MOST_GROWTH, 0.9 / Math.cbrt(excess) || 1));
    if (!(excess > 3 && h > K.SHORTEST)) march.accept();
    onStep();
  }
}

/** Marches through the given days. The first is where the march stands. */
export function marchThrough(
  march: March,
  days: number[],
  window: Window,
  onStep: () => void,
): void {
  for (const day of days.slice(1)) {
    march.tryStep(day, K.RES / weightOf(window, march.problem.delta, day));
    march.accept();
    onStep();
  }
}

/** The same days, with every step cut in two. */
export function halved(days: number[]): number[] {
  return days.flatMap((day, k) => (k === 0 ? [day] : [(days[k - 1] + day) / 2, day]));
}
