// How often the calibration's 90% intervals hold the truth, over synthetic stations.
import { GROWTH_NAMES } from '../../core/model/parameters.ts';
import { trial } from '../calibration/support/coverage.ts';

const WANTED = { low: 0.83, high: 0.96 };
const FIRST_SEED = 10_000;

// The last two show what happens where the fit's assumptions fail. They have no target.
const CASES = [
  {
    name: 'from the priors',
    count: 200,
    judged: true,
    run: (seed: number) => trial('priors', seed),
  },
  {
    name: 'thriving beds',
    count: 200,
    judged: true,
    run: (seed: number) => trial('thriving', seed),
  },
  {
    name: 'thriving, every season starting at 2%',
    count: 60,
    judged: false,
    run: (seed: number) => trial('thriving', seed, { start: () => ({ x1: 0.02, x2: 0 }) }),
  },
  {
    name: 'thriving, growth varying by 20% between surveys',
    count: 60,
    judged: false,
    run: (seed: number) => trial('thriving', seed, { weather: 0.2 }),
  },
];

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

for (const { name, count, judged, run } of CASES) {
  const trials = Array.from({ length: count }, (_, i) => run(FIRST_SEED + i));
  const shares = GROWTH_NAMES.map(
    (parameter) => trials.filter(({ covered }) => covered.includes(parameter)).length / count,
  );
  const band = trials.reduce((total, { bandShare }) => total + bandShare, 0) / count;
  const missed = judged && shares.some((share) => share < WANTED.low || share > WANTED.high);
  const figures = GROWTH_NAMES.map((parameter, i) => `${parameter} ${percent(shares[i])}`).join(
    ', ',
  );
  console.log(
    `${name} (${count} stations): ${figures}, band ${percent(band)}${missed ? '  MISS' : ''}`,
  );
  if (missed) process.exitCode = 1;
}
