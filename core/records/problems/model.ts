export type ModelProblem =
  | { code: 'outOfRange'; name: string; value: string; min: number; max: number }
  | { code: 'notConverged'; residual?: number };
