// From money to the equation's costs, c0 and c1.
//
// The equation adds f^p for each day to g^p for each visit, so no one exchange rate turns money
// into both: at p = 2, a job that costs 20 choked days would weigh as 400 of them. The rate is
// therefore made exact, after the power, at the two jobs that a manager can picture:
//
//   a visit that removes nothing      g(0)^p = h^p * visit / chokedDay
//   clearing a choked station         g(h)^p = h^p * (visit + h * clearing) / chokedDay
//
// where h is f at a choked station, and also the share to cut there. At p = 1 this is plain division.
import { RANGES, type Settings } from './parameters.ts';

/** Sums of money, each for one station's whole managed area. */
export interface StationMoney {
  visit: number;
  /** Of clearing all of it, from full cover. */
  clearing: number;
  chokedDay: number;
}

/** h: full cover less the target. Where the target is over half, a bare bed is the worst case. */
export function chokedShare(target: number): number {
  return Math.max(1 - target, target);
}

/** What it costs to send the crew and cut a choked station back to its target. */
export function chokedJobMoney({ visit, clearing }: StationMoney, target: number): number {
  return visit + chokedShare(target) * clearing;
}

/** Costs beyond the solver's range stop at its end. */
export function costsFrom(
  money: StationMoney,
  { target, p }: Pick<Settings, 'target' | 'p'>,
): Pick<Settings, 'c0' | 'c1'> {
  const weight = (sum: number): number => (sum / money.chokedDay) ** (1 / p);
  const visit = weight(money.visit);
  return {
    c0: Math.min(RANGES.c0[1], chokedShare(target) * visit),
    c1: Math.min(RANGES.c1[1], weight(chokedJobMoney(money, target)) - visit),
  };
}
