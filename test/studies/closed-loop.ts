// Management strategy evaluation: made-up lakes are surveyed, refitted, advised and harvested for
// three seasons by each manager in turn, on the same random numbers.
// Usage: npm run study -- closed-loop [LAKES [FIRST LAKE [HORIZON IN DAYS]]]
// LEAVE_OUT may name slow managers, such as "season-blind,truth".
import { availableParallelism } from 'node:os';
import { mean, sum } from '../../core/model/statistics.ts';
import { madeUpLake } from './closed-loop/lakes.ts';
import { MANAGERS } from './closed-loop/managers.ts';
import { play } from './closed-loop/play.ts';

const [count = 12, first = 0, horizonDays = 90] = process.argv.slice(2).map(Number);

const names = Object.keys(MANAGERS).filter(
  (name) => !process.env.LEAVE_OUT?.split(',').includes(name),
);
const row = (label, cells) =>
  console.log(label.padEnd(38) + cells.map((cell) => cell.padStart(19)).join(''));
const LATER = [1, 2];
const total = (stations, seasons, what) =>
  sum(stations.flatMap((tallies) => seasons.map((season) => tallies[season][what])));
const overPondweed = (result, name, seasons, what = 'cost') =>
  total(result[name], seasons, what) / total(result.Pondweed, seasons, what);

row('Cost over Pondweed, seasons 2 and 3', names);
const results = [];
const advisers = [];
const lakes = Array.from({ length: count }, (_, i) => madeUpLake(first + i, horizonDays)).values();

async function playLakesInTurn() {
  for (const lake of lakes) {
    const result = {};
    for (const name of names) {
      const manager = await MANAGERS[name](lake);
      result[name] = await play(lake, manager).finally(() => manager.close?.());
      if (name === 'Pondweed') advisers.push(manager);
    }
    results.push(result);
    const { c1, p } = lake.settings;
    row(
      `${lake.name}, c1 ${c1}, p ${p}`,
      names.map((name) => overPondweed(result, name, LATER).toFixed(3)),
    );
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, playLakesInTurn));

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
console.log(
  `Visits at which Pondweed gave no advice: ${sum(advisers.map(({ refused }) => refused))}`,
);
console.log("The last season's hours, foretold and worked:");
for (const { foretold, worked } of advisers.map(({ budget }) => budget)) {
  const [low, high] = [foretold?.low, foretold?.high].map((hours) => hours?.toFixed(1));
  console.log(`  ${low} to ${high}: ${worked.toFixed(1)}`);
}
