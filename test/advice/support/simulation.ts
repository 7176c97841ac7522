// The cost of following the advice, by simulation of the study's (35). It shares no code with the
// solver's equation or with the outlook's paths, and reads F only through the storm weights.
import { coverAfter } from '../../../core/model/flow.ts';
import { seededRandom } from '../../../core/model/random.ts';
import { bestHarvest, stormWeightAt } from '../../../core/solver/index.ts';

/** Simpson's rule takes steps no longer than this many days, or this many growth times. */
const STEP = { days: 5, growthTimes: 1.5 };
/** Discounting lasts this many horizons; then a path ends at random, at the discount rate. */
const HORIZONS = 3;

const SCANNED_SIZES = [0.25, 0.5, 0.75, 1];

/** The study's D: what a storm weight phi adds to the discount, before the factor lambdaN / psi. */
const divergence = (phi) => (phi > 0 ? phi * Math.log(phi) : 0) - phi + 1;

/**
 * Draws paths with no visit at their start; `until` ends one early. `harvest` stands in for the
 * advice, and `addDiscount: false` leaves (36) out.
 */
function pathSampler(policy, seed, { harvest = bestHarvest, addDiscount = true }) {
  const { model } = policy;
  const { r, d, p, psi, delta, lambdaN, lambdaZ, target, c0, c1 } = model;
  const random = seededRandom(seed);
  const wait = (rate) => -Math.log(1 - random()) / rate;
  const longestStep = Math.min(STEP.days, STEP.growthTimes / (r + d));
  const discounted = HORIZONS / delta;
  const discount = (day) => Math.exp(-delta * Math.min(day, discounted));
  const harm = ({ x1, x2 }, day) => discount(day) * (Math.abs(x1 - target) + x2) ** p;
  const flow = (cover, days) => coverAfter(model, model.mu, cover, days);
  const phi = ({ x1, x2 }, z) => (psi > 0 ? stormWeightAt(policy, x1, x2, z) : 1);
  const scan = (cover) => Math.max(1, ...SCANNED_SIZES.map((z) => phi(cover, z)));

  return (start, until = discounted + wait(delta)) => {
    let [cover, now, cost, added] = [start, 0, 0, 1];
    while (now < until) {
      // Storms are thinned from chances that come faster than phi can ask for within this step.
      const step = Math.min(longestStep, until - now);
      const ceiling = 3 * Math.max(scan(cover), scan(flow(cover, step)));
      const rate = lambdaN * ceiling + lambdaZ;
      const h = Math.min(step, wait(rate));
      const [middle, next] = [flow(cover, h / 2), flow(cover, h)];
      cost +=
        ((added * h) / 6) *
        (harm(cover, now) + 4 * harm(middle, now + h / 2) + harm(next, now + h));
      [cover, now] = [next, now + h];
      if (h === step) continue;
      const { x1, x2 } = cover;
      if (random() * rate < lambdaZ) {
        const { u1, u2 } = harvest(policy, x1, x2);
        cost += added * discount(now) * (c0 + c1 * (u1 + u2)) ** p;
        cover = { x1: Math.max(0, x1 - u1), x2: Math.max(0, x2 - u2) };
        continue;
      }
      // The lesser of two uniform draws has the density 2(1 - z).
      const z = Math.min(random(), random());
      const weight = phi(cover, z);
      if (weight > ceiling) throw new Error('The storm weight passed its ceiling.');
      // These factors average to exp(-∫ added discount). A chance that becomes a storm takes none.
      if (random() * ceiling < weight) cover = { x1: x1 * (1 - z), x2: x2 * (1 - z) };
      else if (addDiscount && psi > 0) added *= 1 - divergence(weight) / psi / (ceiling - weight);
    }
    return { cost, cover };
  };
}

/** The mean cost, which estimates F, and its standard error. */
export function simulatedValue(policy, cover, { paths, seed, ...standIns }) {
  const sample = pathSampler(policy, seed, standIns);
  const costs = Array.from({ length: paths }, () => sample(cover).cost);
  const mean = costs.reduce((sum, cost) => sum + cost) / paths;
  const squares = costs.reduce((sum, cost) => sum + (cost - mean) ** 2, 0);
  return { mean, standardError: Math.sqrt(squares / (paths - 1) / paths) };
}

/** The covers after `days` under worst-case storms. */
export function simulatedCovers(policy, cover, { paths, seed, days, harvest }) {
  const sample = pathSampler(policy, seed, { harvest });
  return Array.from({ length: paths }, () => sample(cover, days).cover);
}
