// The uniform scheme at the study's own resolution, against every reference solution.
import { solvePolicy } from '../../core/solver/index.ts';
import {
  differences,
  readReference,
  referenceNames,
  shareOfGridCutting,
} from '../solver/support/reference.ts';

const TOLERANCE = 1e-7;
/** The references give the share to four decimals. */
const SHARE_TOLERANCE = 5e-5;

for (const name of referenceNames('uniform300')) {
  const reference = readReference(name);
  const policy = solvePolicy(reference.model, { scheme: reference.scheme });
  const { value, harvest, addedDiscount } = differences(policy, reference);
  const cutting = shareOfGridCutting(policy);
  const matches =
    policy.converged &&
    Math.max(value, harvest, addedDiscount) <= TOLERANCE &&
    Math.abs(cutting - reference.shareOfGridCutting) <= SHARE_TOLERANCE;
  console.log(
    `${name}: value ${value.toExponential(1)}, harvest ${harvest.toExponential(1)},`,
    `added discount ${addedDiscount.toExponential(1)}, cutting on ${cutting.toFixed(4)} of the grid`,
    matches ? '' : ' MISS',
  );
  if (!matches) process.exitCode = 1;
}
