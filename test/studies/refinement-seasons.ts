// Seasonal solves, full and rough, against finer grids and steps: the reference models through the
// year, and seeded random models over a month. Arguments set the last seed and the first.
import { quantile } from '../../core/model/statistics.ts';
import { solveYear } from '../../core/solver/index.ts';
import { cellsOf, errorsOnDays, fineYear } from '../solver/support/accuracy.ts';
import { seasonalModel } from '../solver/support/random-models.ts';
import { readReference } from '../solver/support/reference.ts';

const MAX_VALUE_ERROR = 0.02;
const MAX_REGRET = 0.005;
const [lastSeed = 40, firstSeed = 1] = process.argv.slice(2).map(Number);

const percent = (share: number) => `${(100 * share).toFixed(2)}%`;

function measure(name: string, model, span, dayCount: number) {
  const days = Array.from(
    { length: dayCount },
    (_, k) => span.from + (span.days * (k + 0.5)) / dayCount,
  );
  const year = solveYear(model, { span });
  const fine = fineYear(year);
  const { value, regret } = errorsOnDays(year, fine, days);
  const rough = errorsOnDays(solveYear(model, { span, rough: true }), fine, days);
  const misses = [
    !year.converged && 'not converged',
    value > MAX_VALUE_ERROR && 'value',
    regret > MAX_REGRET && 'regret',
    value > year.errorEstimate && 'estimate too low',
  ].filter(Boolean);
  console.log(
    `${name}: ${cellsOf(year)} cells, estimate ${percent(year.errors.space)} + ${percent(year.errors.time)},`,
    `error ${percent(value)}, regret ${percent(regret)}; rough ${percent(rough.value)}, ${percent(rough.regret)}`,
    misses.length > 0 ? ` MISS: ${misses.join(', ')}` : '',
  );
  if (misses.length > 0) process.exitCode = 1;
  return {
    freeVisits: model.c0 === 0,
    figures: {
      'error of F': value,
      regret,
      'error / estimate': value / year.errorEstimate,
      'rough error of F': rough.value,
      'rough regret': rough.regret,
    },
  };
}

function summarise(title: string, results) {
  if (results.length === 0) return;
  console.log(`\n${title} (${results.length})`);
  for (const name of Object.keys(results[0].figures)) {
    const values = results.map(({ figures }) => figures[name]).sort((a, b) => a - b);
    console.log(
      `  ${name.padEnd(18)}median ${percent(quantile(values, 0.5))}, largest ${percent(values.at(-1))}`,
    );
  }
}

const references = (firstSeed > 1 ? [] : ['evergreen', 'floats', 'sinks', 'station7']).map((name) =>
  measure(name, readReference(`seasonal-${name}`).model, { from: 0, days: 365 }, 12),
);
const random = [];
for (let seed = firstSeed; seed <= lastSeed; seed++) {
  random.push(
    measure(`Seed ${seed}`, seasonalModel(seed), { from: (seed * 137) % 365, days: 30 }, 2),
  );
}
summarise('Reference models', references);
summarise(
  'Random',
  random.filter(({ freeVisits }) => !freeVisits),
);
summarise(
  'Random, with free visits',
  random.filter(({ freeVisits }) => freeVisits),
);
