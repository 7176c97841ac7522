import { SEASONS, step, surveyed } from './lakes.ts';
import { dayCost, workCost } from './truth.ts';

/**
 * By station and season. `cost` is what the advice is meant to lower, the sum of f^p and g^p, and
 * `plain` is the same with p = 1. Both leave out the visits themselves, which every manager pays for.
 */
export async function play(lake, manager) {
  const linear = { ...lake.settings, p: 1 };
  const tallies = lake.beds.map(() =>
    Array.from({ length: SEASONS }, () => ({ cost: 0, plain: 0, cut: 0 })),
  );
  const charge = (i, day, costUnder) => {
    const tally = tallies[i][Math.floor(day / 365)];
    tally.cost += costUnder(lake.settings);
    tally.plain += costUnder(linear);
    return tally;
  };
  let truth = lake.beds.map(({ plant }) => ({ x1: plant === 'evergreen' ? 0.3 : 0, x2: 0 }));
  for (const [day, weather] of lake.weather.entries()) {
    const visit = lake.visits.findIndex((one) => one.day === day);
    if (visit >= 0) {
      const found = truth.map((cover, i) => surveyed(cover, lake.visits[visit].errors[i]));
      const orders = await manager.order({ visit, day, found, truth });
      for (const [i, { x1, x2 }] of truth.entries()) {
        const [u1, u2] = [Math.min(x1, orders[i].u1), Math.min(x2, orders[i].u2)];
        if (u1 + u2 === 0) continue;
        truth[i] = { x1: x1 - u1, x2: x2 - u2 };
        charge(i, day, (terms) => workCost(terms, u1 + u2) - workCost(terms, 0)).cut += u1;
        await manager.harvested?.(i, day, { u1, u2 });
      }
    }
    truth.forEach((cover, i) => charge(i, day, (terms) => dayCost(terms, cover)));
    truth = truth.map((cover, i) => step(lake.beds[i], cover, day, weather));
    if (weather.isNoticed) await manager.storm?.(day + 1);
  }
  return tallies;
}
