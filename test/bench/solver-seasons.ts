// Times the seasonal solver on the reference models, and on random ones.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bestHarvest, policyOn, solvePooled, solveYear } from '../../core/solver/index.ts';
import { seasonalModel } from '../solver/support/random-models.ts';
import { readReference, referenceNames } from '../solver/support/reference.ts';
import { check, print, quantile, shown, spread, timed } from './solver/report.ts';

const ALONE = fileURLToPath(new URL('solver/year-alone.ts', import.meta.url));
const ONE_DAY = { span: { from: 200, days: 0 } };

function alone(name: string, days: number) {
  const run = JSON.parse(
    execFileSync(process.execPath, [ALONE, name, String(days)], { encoding: 'utf8' }),
  );
  check(run.converged, `Not converged: ${name}`);
  return run;
}

function solveTime(model, options): number {
  const [ms, year] = timed(() => solveYear(model, options));
  check(year.converged, `Not converged: ${JSON.stringify(model)}`);
  return ms;
}

const later = (model, options) =>
  shown(
    quantile(
      [1, 2, 3].map(() => solveTime(model, options)),
      0.5,
    ),
  );

for (const name of referenceNames('seasonal')) {
  const { model } = readReference(name);
  const [day, year] = [alone(name, 0), alone(name, 365)];
  console.log(name);
  print(
    '  advice for a day: in a new process, later',
    `${shown(day.ms)}, ${later(model, ONE_DAY)}`,
  );
  print('  a year: in a new process, later', `${shown(year.ms)}, ${later(model, {})}`);
  print(
    '  a year: peak memory, stored',
    `${year.megabytes.toFixed(0)} MB, ${(year.bytes / 1e6).toFixed(2)} MB`,
  );
}

const { model } = readReference('seasonal-sinks');
const stored = structuredClone(solveYear(model));
const days = Array.from(
  { length: 365 },
  (_, day) => timed(() => bestHarvest(policyOn(stored, day), 0.45, 0.1))[0],
);
print(
  'Advice for a day of a stored year',
  `first ${shown(days[0])}, median ${shown(quantile(days, 0.5))}`,
);

const draws = Array.from({ length: 20 }, (_, k) => ({ ...model, r: 0.06 + 0.004 * k }));
const [pooledMs, pooled] = timed(() => solvePooled(model, draws));
print(
  'A year pooled over 20 draws',
  `${shown(pooledMs)}, ${(pooled.value.byteLength / 1e6).toFixed(2)} MB`,
);

const models = Array.from({ length: 24 }, (_, k) => seasonalModel(k + 1));
print('24 random models, a day', spread(models.map((each) => solveTime(each, ONE_DAY))));
print('24 random models, a year', spread(models.map((each) => solveTime(each, {}))));
