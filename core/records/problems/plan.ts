import type { LimitUnit } from '../round-wishes.ts';
import type { Position } from '../site.ts';

/** `name` says whose position it is. `meant` is the likely mend. */
export type PositionDoubt = { name: string; position: Position } & (
  | { code: 'positionImpossible' }
  | { code: 'positionSwapped'; meant: Position; possible: boolean }
  | { code: 'positionFar'; km: number; meant: Position | null }
);

type MapFileProblem =
  | { code: 'notAMap' }
  | { code: 'mapEmpty' }
  | { code: 'mapTooLarge' }
  | { code: 'mapTooManyPoints'; count: number }
  | { code: 'mapEncoding' }
  | { code: 'mapNotDegrees' }
  | { code: 'mapDamaged'; format: string; line: number | null }
  | { code: 'mapShape'; type: string }
  | { code: 'mapCoordinate'; value: string; line: number | null }
  | { code: 'placedTwice'; name: string };

export type PlanProblem =
  | PositionDoubt
  | MapFileProblem
  | { code: 'nothingToExport' }
  | { code: 'forcedAndKeptOut'; station: string }
  | { code: 'rateMissing'; unit: LimitUnit; stations: string[] };
