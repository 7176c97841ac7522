import { quantile } from '../../../core/model/statistics.ts';

const MAX_VALUE_ERROR = 0.02;
const MAX_REGRET = 0.005;

export const percent = (share: number) => `${(100 * share).toFixed(2)}%`;

/** Prints one solve's line, and fails the run on a miss. */
export function judged(title: string, { converged, errorEstimate }, { value, regret }) {
  const misses = [
    !converged && 'not converged',
    value > MAX_VALUE_ERROR && 'value',
    regret > MAX_REGRET && 'regret',
    value > errorEstimate && 'estimate too low',
  ].filter(Boolean);
  console.log(
    `${title}, error ${percent(value)}, regret ${percent(regret)}`,
    misses.length > 0 ? ` MISS: ${misses.join(', ')}` : '',
  );
  if (misses.length > 0) process.exitCode = 1;
  return { 'error of F': value, regret, 'error / estimate': value / errorEstimate };
}

export function summarise(title: string, results) {
  if (results.length === 0) return;
  console.log(`\n${title} (${results.length})`);
  for (const name of Object.keys(results[0])) {
    const values = results.map((figures) => figures[name]).sort((a, b) => a - b);
    console.log(
      `  ${name.padEnd(18)}median ${percent(quantile(values, 0.5))}, largest ${percent(values.at(-1))}`,
    );
  }
}
