// One uniform solve of Station 7 in a process of its own, so that the peak memory is the solver's.
import { solvePolicy } from '../../../core/solver/index.ts';
import { station } from '../../solver/support/reference.ts';

const scheme = { kind: 'uniform', cells: Number(process.argv[2]), nodes: 100 } as const;
const start = performance.now();
const { converged } = solvePolicy(station(7), { scheme });
const ms = performance.now() - start;
console.log(JSON.stringify({ converged, ms, megabytes: process.resourceUsage().maxRSS / 1024 }));
