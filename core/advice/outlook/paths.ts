// Exact paths of a station's cover: the flow between events, and storms and visits at their own times.
import { nuisance, visitCost } from '../../model/costs.ts';
import { coverAfter } from '../../model/flow.ts';
import type { Cover, PlantModel, Removal } from '../../model/parameters.ts';
import type { Random } from '../../model/random.ts';
import { type Policy, stormWeightAt, valueAt } from '../../solver/index.ts';
import { coverLeft } from '../removal.ts';
import { type Envelopes, sizeUnder, stormSize } from './storm-envelope.ts';

/** A storm that may come. Two uniform draws decide how large it is, and whether it comes. */
interface Chance {
  size: number;
  level: number;
}

/** Common random numbers: every rule meets the same ones. Each list ends with one past the season. */
export interface Scenario {
  days: number;
  visits: number[];
  storms: (Chance & { day: number })[];
  /** The n-th chance of a storm beyond the ordinary ones, after a unit exponential `wait` of hazard. */
  extraStorm(n: number): Chance & { wait: number };
}

export interface Path {
  harvested: number;
  daysAboveTarget: number;
  /** The discounted sum of f^p and g^p, and F of the cover that is left: the p-th power of a cost. */
  cost: number;
}

/** The solved equation, from today on. */
export interface Horizon {
  /** Today's policy, under today's terms. */
  visit: Policy;
  policyAfter(days: number): Policy;
  /** Null for ordinary storms. */
  worstCaseAfter: ((days: number) => Envelopes) | null;
}

export interface Rule {
  /** The harvest at a visit. */
  harvest(policy: Policy, cover: Cover): Removal;
  onDay(day: number, cover: Cover): void;
}

const exponential = (random: Random): number => -Math.log(1 - random());
const chance = (random: Random): Chance => ({ size: random(), level: random() });

function poissonDays(rate: number, days: number, random: Random): number[] {
  const times: number[] = [];
  for (let day = 0; day <= days; times.push(day)) {
    day += rate > 0 ? exponential(random) / rate : Infinity;
  }
  return times;
}

/** Extra storms draw on their own stream, so that both kinds of storm meet the same visits. */
export function drawScenario(
  model: PlantModel,
  days: number,
  random: Random,
  extra: Random,
): Scenario {
  const extras: (Chance & { wait: number })[] = [];
  return {
    days,
    visits: poissonDays(model.lambdaZ, days, random),
    storms: poissonDays(model.lambdaN, days, random).map((day) => ({ day, ...chance(random) })),
    extraStorm: (n) => (extras[n] ??= { wait: exponential(extra), ...chance(extra) }),
  };
}

/** The share of a step that a cover, going steadily from `from` to `to`, spends above `level`. */
function shareAbove(level: number, from: number, to: number): number {
  const [low, high] = from < to ? [from, to] : [to, from];
  if (high <= level) return 0;
  return low >= level ? 1 : (high - level) / (high - low);
}

/**
 * A season that starts with a visit. Worst-case storms have intensity lambdaN phi, in two layers:
 * an ordinary storm is kept with probability min(1, phi), and the excess (phi - 1) is thinned from
 * chances that come at the rate of a local envelope.
 */
export function followPath(horizon: Horizon, start: Cover, rule: Rule, scenario: Scenario): Path {
  const { policyAfter, worstCaseAfter: worstCase } = horizon;
  const { model, day: firstDay = 0 } = horizon.visit;
  const { p, delta, lambdaN, target } = model;
  const dailyDiscount = Math.exp(-delta);
  const path = { harvested: 0, daysAboveTarget: 0, cost: 0 };
  let cover = start;
  let now = 0;
  let discount = 1;
  let harm = 0;
  let [visits, storms, extras] = [0, 0, 0];
  let hazardLeft = worstCase ? scenario.extraStorm(0).wait : Infinity;

  const jumpTo = (next: Cover): void => {
    cover = next;
    harm = nuisance(model, next.x1, next.x2) ** p;
  };
  const visit = (policy: Policy): void => {
    const removal = rule.harvest(policy, cover);
    path.harvested += removal.u1 + removal.u2;
    path.cost += discount * visitCost(policy.model, removal.u1 + removal.u2) ** p;
    jumpTo(coverLeft(cover, removal));
  };
  const strike = (z: number): void => jumpTo({ x1: cover.x1 * (1 - z), x2: cover.x2 * (1 - z) });
  const weight = (z: number): number => stormWeightAt(policyAfter(now), cover.x1, cover.x2, z);
  const coverIn = (days: number): Cover => coverAfter(model, model.mu, cover, days, firstDay + now);
  const flowTo = (next: Cover, days: number): void => {
    const harmBefore = harm;
    const discounted = discount * (days === 1 ? dailyDiscount : Math.exp(-delta * days));
    path.daysAboveTarget += days * shareAbove(target, cover.x1, next.x1);
    jumpTo(next);
    path.cost += (((harmBefore + harm) / 2) * (discount - discounted)) / delta;
    discount = discounted;
  };
  /** Moves on to `until`, through any extra storms on the way. */
  const advance = (until: number): void => {
    while (now < until) {
      const next = coverIn(until - now);
      const envelope = worstCase?.(now)(cover, next);
      const rate = envelope?.total ?? 0;
      if (!envelope || rate * (until - now) <= hazardLeft) {
        hazardLeft -= rate * (until - now);
        flowTo(next, until - now);
        now = until;
        return;
      }
      const wait = hazardLeft / rate;
      flowTo(coverIn(wait), wait);
      now += wait;
      const { size, level } = scenario.extraStorm(extras);
      const { z, bound } = sizeUnder(envelope, size);
      if (level * bound < lambdaN * (weight(z) - 1)) strike(z);
      hazardLeft = scenario.extraStorm(++extras).wait;
    }
  };

  visit(horizon.visit);
  for (let day = 0; day <= scenario.days;) {
    const storm = scenario.storms[storms];
    const next = Math.min(day, storm.day, scenario.visits[visits]);
    advance(next);
    if (next === storm.day) {
      const z = stormSize(storm.size);
      if (!worstCase || storm.level < weight(z)) strike(z);
      storms++;
    } else if (next === scenario.visits[visits]) {
      visit(policyAfter(now));
      visits++;
    } else {
      rule.onDay(day, cover);
      day++;
    }
  }
  path.cost += discount * valueAt(policyAfter(now), cover.x1, cover.x2);
  return path;
}
