// The CPU time of a calibration, checks and intervals included, and of its chart; then the sample's fits.
import { calibrate, curveBand, fittedCurve } from '../../core/calibration/index.ts';
import { seededRandom } from '../../core/model/random.ts';
import { SHINJI_STATIONS } from '../../core/model/shinji.ts';
import { SHINJI, simulate, squaredErrorFromFirst } from '../calibration/support/stations.ts';

function timed<T>(work: () => T): [T, string] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, `${((user + system) / 1e6).toFixed(2)} s`];
}

const TYPICAL = { r: 0.1, d: 0.03, alpha: 0.001, Q: 0.8 };
const MANAGED = { seasons: 10, harvestChance: 0.15, stormChance: 0.13 };
const synthetic = (growth: typeof TYPICAL, design: object) =>
  simulate(growth, design, seededRandom(1)).history;

const HISTORIES = {
  'Station 7 of the sample (cold start)': SHINJI[6],
  'one season, weekly': synthetic(TYPICAL, { seasons: 1 }),
  'two seasons, weekly': synthetic(TYPICAL, {}),
  'ten seasons, weekly': synthetic(TYPICAL, { seasons: 10 }),
  'ten seasons, weekly all year': synthetic(TYPICAL, { seasons: 10, surveysPerSeason: 52 }),
  'ten seasons, harvests and storms': synthetic(TYPICAL, MANAGED),
  'the same, growing as fast as Station 3': synthetic(SHINJI_STATIONS[2].growth, MANAGED),
};

for (const [name, history] of Object.entries(HISTORIES)) {
  const [{ growth, draws }, exact] = timed(() => calibrate(history, { method: 'exact' }));
  const [, published] = timed(() => calibrate(history, { method: 'published' }));
  const [, chart] = timed(() => [fittedCurve(history, growth), curveBand(history, draws)]);
  console.log(
    `${name}, ${history.surveys.length} surveys: exact ${exact}, published ${published}, curve and band ${chart}`,
  );
}

const row = (name: string, errors: number[]) =>
  console.log(
    `${name}: ${errors.map((error) => error.toFixed(5)).join(' ')}, sum ${errors.reduce((a, b) => a + b).toFixed(4)}`,
  );
const fits = SHINJI.map((history) => calibrate(history, { method: 'exact' }));
const hindcasts = fits.map(({ checks }) => checks.find(({ name }) => name === 'hindcast').finding);
const meanOf = (name) =>
  (hindcasts.reduce((sum, finding) => sum + finding[name], 0) / fits.length).toFixed(3);
console.log(
  `\nMean hindcast error on the sample: ${meanOf('error')}; same as last survey: ${meanOf('lastSurveyError')}`,
);
console.log('\nSquared errors at the sample’s stations');
row(
  'exact',
  fits.map(({ squaredError }) => squaredError),
);
row(
  'exact, from the first survey',
  fits.map(({ growth }, i) => squaredErrorFromFirst(SHINJI[i], growth)),
);
row(
  'Table 1, from the first survey',
  SHINJI_STATIONS.map(({ growth }, i) => squaredErrorFromFirst(SHINJI[i], growth)),
);
row(
  'published, by Euler steps',
  SHINJI.map((history) => calibrate(history, { method: 'published' }).squaredError),
);
