// Management strategy evaluation: made-up lakes are surveyed, refitted, advised and harvested for
// three seasons by each manager in turn, on the same random numbers.
// Usage: npm run study -- closed-loop [LAKES [FIRST LAKE]]
import { mean, sum } from '../../core/model/statistics.ts';
import { madeUpLake, SEASONS, step, surveyed } from './closed-loop/lakes.ts';
import { MANAGERS } from './closed-loop/managers.ts';
import { dayCost, workCost } from './closed-loop/truth.ts';

const [count = 12, first = 0] = process.argv.slice(2).map(Number);

/**
 * By station and season. `cost` is what the advice is meant to lower, the sum of f^p and g^p, and
 * `plain` is the same with p = 1. Both leave out the visits themselves, which every manager pays for.
 */
async function play(lake, manager) {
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

const names = Object.keys(MANAGERS);
const row = (label, cells) =>
  console.log(label.padEnd(38) + cells.map((cell) => cell.padStart(19)).join(''));
const LATER = [1, 2];
const total = (stations, seasons, what) =>
  sum(stations.flatMap((tallies) => seasons.map((season) => tallies[season][what])));
const overPondweed = (result, name, seasons, what = 'cost') =>
  total(result[name], seasons, what) / total(result.Pondweed, seasons, what);

row('Cost over Pondweed, seasons 2 and 3', names);
const results = [];
let refused = 0;
for (let number = first; number < first + count; number++) {
  const lake = madeUpLake(number);
  const result = {};
  for (const [name, hire] of Object.entries(MANAGERS)) {
    const manager = await hire(lake);
    result[name] = await play(lake, manager).finally(() => manager.close?.());
    if (name === 'Pondweed') refused += manager.refused;
  }
  results.push(result);
  row(
    `${lake.name}, c1 ${lake.settings.c1}, p ${lake.settings.p}`,
    names.map((name) => overPondweed(result, name, LATER).toFixed(3)),
  );
}

const summary = (label, of) => row(label, names.map(of));
const geometricMean = (ratioIn) =>
  Math.exp(mean(results.map((result) => Math.log(ratioIn(result))))).toFixed(3);
console.log();
summary('Geometric mean, seasons 2 and 3', (name) =>
  geometricMean((r) => overPondweed(r, name, LATER)),
);
summary('  the same cost with p = 1', (name) =>
  geometricMean((r) => overPondweed(r, name, LATER, 'plain')),
);
summary('Geometric mean, season 1', (name) => geometricMean((r) => overPondweed(r, name, [0])));
summary('Lakes where it beats Pondweed', (name) =>
  String(results.filter((r) => overPondweed(r, name, LATER) < 1).length),
);
const stationRatios = (name) =>
  results.flatMap((r) =>
    r[name].map((one, i) => total([one], LATER, 'cost') / total([r.Pondweed[i]], LATER, 'cost')),
  );
summary(
  'Stations where it beats Pondweed',
  (name) =>
    `${stationRatios(name).filter((ratio) => ratio < 1).length} of ${stationRatios(name).length}`,
);
summary('  its best station', (name) => Math.min(...stationRatios(name)).toFixed(3));
summary('Strips cut a season', (name) =>
  mean(results.map((r) => total(r[name], LATER, 'cut') / (LATER.length * r[name].length))).toFixed(
    2,
  ),
);
console.log(`Visits at which Pondweed gave no advice: ${refused}`);
