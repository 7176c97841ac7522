// The converged scheme against itself on much finer grids, for the seven stations and for seeded
// random models. An argument sets the number of random models.
import { solvePolicy } from '../../core/solver/index.ts';
import { cellsOf, errorsAgainst, finePolicy } from '../solver/support/accuracy.ts';
import { plausibleModel } from '../solver/support/random-models.ts';
import { station } from '../solver/support/reference.ts';

const MAX_VALUE_ERROR = 0.02;
const MAX_REGRET = 0.005;
const MAX_RESIDUAL = 1e-6;
const randomModels = Number(process.argv[2] ?? 150);

const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];

function measure(name: string, model) {
  const policy = solvePolicy(model);
  const cells = cellsOf(policy);
  const fine = finePolicy(model, Math.max(120, 2 * cells));
  const { value, regret } = errorsAgainst(policy, fine);
  const estimate = policy.errorEstimate;
  const misses = [
    !policy.converged && 'not converged',
    (fine.residual > MAX_RESIDUAL || cellsOf(fine) < 1.8 * cells) && 'fine grid not solved',
    value > MAX_VALUE_ERROR && 'value',
    regret > MAX_REGRET && 'regret',
    value > estimate && 'estimate too low',
  ].filter(Boolean);
  console.log(
    `${name}: ${cells} cells, estimate ${percent(estimate)}, error ${percent(value)},`,
    `regret ${percent(regret)}${misses.length > 0 ? `  MISS: ${misses.join(', ')}` : ''}`,
  );
  if (misses.length > 0) process.exitCode = 1;
  return { limited: model.capacity !== null || model.floor > 0, cells, value, regret, estimate };
}

function summarise(title: string, results) {
  if (results.length === 0) return;
  const spread = (pick, show) => {
    const values = results.map(pick);
    return `median ${show(quantile(values, 0.5))}, largest ${show(quantile(values, 1))}`;
  };
  console.log(`\n${title} (${results.length})`);
  console.log(`  error of F:       ${spread((result) => result.value, percent)}`);
  console.log(`  regret:           ${spread((result) => result.regret, percent)}`);
  console.log(
    `  error / estimate: ${spread(
      ({ value, estimate }) => value / estimate,
      (x) => x.toFixed(2),
    )}`,
  );
  console.log(`  cells a side:     ${spread((result) => result.cells, String)}`);
}

const stations = [1, 2, 3, 4, 5, 6, 7].map((number) =>
  measure(`Station ${number}`, station(number)),
);
const random = Array.from({ length: randomModels }, (_, k) =>
  measure(`Seed ${k + 1}`, plausibleModel(k + 1)),
);
summarise('Lake Shinji', stations);
summarise(
  'Random, no limits',
  random.filter((result) => !result.limited),
);
summarise(
  'Random, with a capacity or a floor',
  random.filter((result) => result.limited),
);
