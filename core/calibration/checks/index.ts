import type { Random } from '../../model/random.ts';
import type { Check, CheckName, Progress } from '../types.ts';
import { hindcastCheck } from './hindcast.ts';
import { dieBackCheck, harvestsCheck, noiseCheck, residualsCheck, stepsCheck } from './misses.ts';
import {
  boundsCheck,
  convergedCheck,
  dataCheck,
  identifiedCheck,
  startsCheck,
} from './parameters.ts';
import type { Evidence, Verdict } from './verdicts.ts';

export function checksOf(evidence: Evidence, random: Random, progress: Progress): Check[] {
  const verdicts: [CheckName, Verdict | null][] = [
    ['data', dataCheck(evidence)],
    ['steps', evidence.options.method === 'published' ? stepsCheck(evidence) : null],
    ['converged', convergedCheck(evidence)],
    ['starts', startsCheck(evidence)],
    ['bounds', boundsCheck(evidence)],
    ['identified', identifiedCheck(evidence)],
    ['noise', noiseCheck(evidence)],
    ['residuals', residualsCheck(evidence)],
    ['harvests', harvestsCheck(evidence)],
    ['dieBack', dieBackCheck(evidence)],
    ['hindcast', hindcastCheck(evidence, random, progress)],
  ];
  return verdicts.flatMap(([name, verdict]) => (verdict ? { name, ...verdict } : []));
}
