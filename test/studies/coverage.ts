// How often the 90% intervals hold the truth, on made-up stations and lakes.
// `npm run study -- coverage [SHARE] [NAME]` runs that share of the trials of the cases that hold NAME.
import { skillOf } from '../../core/calibration/index.ts';
import { GROWTH_NAMES } from '../../core/model/parameters.ts';
import { mean } from '../../core/model/statistics.ts';
import { lakeTrial, trial } from '../calibration/support/coverage.ts';

const WANTED = { low: 0.83, high: 0.96 };
const FIRST_SEED = 10_000;
const CUT = { cutChance: 0.2, stormChance: 0.05 };

// Other equations have other parameters, so only their covers can be judged.
const CASES = [
  { name: 'exact, beds like the study’s', count: 100, run: (seed) => trial('study', seed) },
  { name: 'exact, thriving beds', count: 100, run: (seed) => trial('thriving', seed) },
  {
    name: 'exact, with weather',
    count: 100,
    run: (seed) => trial('thriving', seed, { weather: 0.2 }),
  },
  { name: 'lakes with weather alone', count: 24, run: (seed) => lakeTrial({}, seed) },
  {
    name: 'lakes with weather, cuts and drifting surveys',
    count: 24,
    run: (seed) => lakeTrial({ ...CUT, drifting: { leave: 0.3, shed: 0.3 } }, seed),
  },
  {
    name: 'Gompertz lakes with weather and cuts',
    count: 12,
    other: true,
    run: (seed) => lakeTrial({ ...CUT, equation: 'gompertz' }, seed),
  },
  {
    name: 'Richards lakes with weather and cuts',
    count: 12,
    other: true,
    run: (seed) => lakeTrial({ ...CUT, equation: 'richards' }, seed),
  },
];

const [share = '1', chosen = ''] = process.argv.slice(2);
const percent = (value: number) => `${(100 * value).toFixed(0)}%`;

for (const { name, count, other, run } of CASES.filter(({ name }) => name.includes(chosen))) {
  const stations = Array.from({ length: Math.ceil(count * Number(share)) }, (_, i) =>
    run(FIRST_SEED + i),
  ).flat();
  const held = (other ? [] : GROWTH_NAMES).map((parameter) => ({
    of: parameter as string,
    share: mean(stations.map(({ covered }) => Number(covered.includes(parameter)))),
  }));
  held.push({ of: 'band', share: mean(stations.map(({ bandShare }) => bandShare)) });
  const skill = skillOf(stations.flatMap(({ unseen }) => unseen ?? []));
  const missed = held.some(({ share }) => share < WANTED.low || share > WANTED.high);
  console.log(
    `${name} (${stations.length} stations): ${held.map(({ of, share }) => `${of} ${percent(share)}`).join(', ')}` +
      (skill
        ? `; unseen surveys: ${percent(skill.inside)} inside the 80% range, error ratio ${(skill.error / skill.lastSurveyError).toFixed(2)}`
        : '') +
      (missed ? '  MISS' : ''),
  );
  if (missed) process.exitCode = 1;
}
