import type { StationHistory } from '../../model/history.ts';
import type { Fit } from '../fit.ts';
import type { Stretch } from '../stretches.ts';
import type { CalibrationOptions, Check, Finding } from '../types.ts';

/** What the checks look at. */
export interface Evidence {
  history: StationHistory;
  stretches: Stretch[];
  options: CalibrationOptions;
  fit: Fit;
}

export type Verdict = Omit<Check, 'name'>;

export const pass = (finding: Finding): Verdict => ({ status: 'pass', finding });
export const warn = (finding: Finding): Verdict => ({ status: 'warn', finding });
export const tooFew = (finding: Finding): Verdict => ({ status: 'tooFewData', finding });

export function isBare({ history }: Evidence): boolean {
  return history.surveys.every(({ growing }) => growing === 0);
}

/** The verdict of a check that needs plants, and `needed` of something that surveys add. Else null. */
export function shortfall(evidence: Evidence, have: number, needed: number): Verdict | null {
  if (have < needed) return tooFew({ code: 'needsSurveys', more: needed - have });
  return isBare(evidence) ? tooFew({ code: 'needsPlants' }) : null;
}
