export type ModelProblem =
  | { code: 'outOfRange'; name: string; value: string; min: number; max: number }
  /** `count` is null for something that is not a list. */
  | { code: 'badLossList'; name: string; count: number | null; max: number }
  | { code: 'needsDay'; field: string }
  | { code: 'uniformHasNoSeason' }
  | { code: 'notConverged'; residual?: number };
