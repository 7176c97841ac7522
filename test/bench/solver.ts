// Times the solver, and the study's Algorithm A beside it. `--quick` leaves Algorithm A out.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { seededRandom } from '../../core/model/random.ts';
import { bestHarvest, solvePolicy } from '../../core/solver/index.ts';
import { plausibleModel } from '../solver/support/random-models.ts';
import { station } from '../solver/support/reference.ts';
import { algorithmA } from './solver/algorithm-a.ts';
import { check, print, quantile, shown, spread, timed } from './solver/report.ts';

const ALONE = fileURLToPath(new URL('solver/uniform-alone.ts', import.meta.url));
/** Algorithm A stops on a sweep's change, which leaves it this near the solution or nearer. */
const SAME_SOLUTION = 1e-7;

function solveTime(model): number {
  const [ms, policy] = timed(() => solvePolicy(model));
  check(policy.converged, `Not converged: ${JSON.stringify(model)}`);
  return ms;
}

const medianSolve = (model) =>
  quantile(
    Array.from({ length: 9 }, () => solveTime(model)),
    0.5,
  );

const first = solveTime(station(7));
const repeated = medianSolve(station(7));
print('Converged, Station 7, first solve of a process', shown(first));
print('Converged, Station 7, later solves (median of 9)', shown(repeated));
print(
  '  with capacity 0.3 and floor 0.1',
  shown(medianSolve(station(7, { capacity: 0.3, floor: 0.1 }))),
);
print(
  'Converged, Stations 1 to 7',
  [1, 2, 3, 4, 5, 6, 7].map((number) => shown(solveTime(station(number)))).join(', '),
);

const models = Array.from({ length: 100 }, (_, k) => plausibleModel(k + 1));
for (const limited of [false, true]) {
  const times = models
    .filter(({ capacity, floor }) => (capacity !== null || floor > 0) === limited)
    .map(solveTime);
  print(
    `Converged, ${times.length} random models ${limited ? 'with' : 'without'} limits`,
    spread(times),
  );
}

const policy = structuredClone(solvePolicy(station(7)));
print(
  'Advice from a stored policy, first call',
  shown(timed(() => bestHarvest(policy, 0.7, 0.1))[0]),
);
const random = seededRandom(1);
const states = Array.from({ length: 100_000 }, () => [random(), random()]);
const [adviceMs] = timed(() => states.forEach(([x1, x2]) => bestHarvest(policy, x1, x2)));
print('  later calls, at random states', `${((1000 * adviceMs) / states.length).toFixed(1)} µs`);

for (const cells of [100, 200, 300, 400, 600]) {
  const alone = JSON.parse(
    execFileSync(process.execPath, [ALONE, String(cells)], { encoding: 'utf8' }),
  );
  check(alone.converged, `Not converged at ${cells} cells`);
  print(
    `Uniform, Station 7, ${cells} cells, 100 storm sizes`,
    `${shown(alone.ms)}, ${alone.megabytes.toFixed(0)} MB`,
  );
}

if (!process.argv.includes('--quick')) {
  const [ms, { value, sweeps }] = timed(() => algorithmA(station(7), 100, 100));
  const ours = solvePolicy(station(7), { scheme: { kind: 'uniform', cells: 100, nodes: 100 } });
  const gap = value.reduce(
    (largest, F, node) => Math.max(largest, Math.abs(F - ours.value[node])),
    0,
  );
  check(gap <= SAME_SOLUTION, 'Algorithm A and the solver disagree');
  print('Algorithm A, Station 7, 100 cells, 100 storm sizes', `${shown(ms)}, ${sweeps} sweeps`);
  print('  largest difference from the uniform scheme', gap.toExponential(1));
  print(
    '  its time over the converged solve (first, later)',
    `${Math.round(ms / first)}, ${Math.round(ms / repeated)}`,
  );
}
