// One seasonal solve in a process of its own: from nothing, and with the solver's own peak memory.
import { bestHarvest, policyOn, solveYear } from '../../../core/solver/index.ts';
import { readReference } from '../../solver/support/reference.ts';

const [name, days] = [process.argv[2], Number(process.argv[3])];
const { model } = readReference(name);
const start = performance.now();
const year = solveYear(model, { span: { from: 200, days } });
bestHarvest(policyOn(year, 200), 0.45, 0.1);
const ms = performance.now() - start;
const megabytes = process.resourceUsage().maxRSS / 1024;
console.log(
  JSON.stringify({ converged: year.converged, ms, megabytes, bytes: year.value.byteLength }),
);
