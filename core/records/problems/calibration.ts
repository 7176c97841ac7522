export type CalibrationProblem =
  | { code: 'tooFewToAdopt'; station: string }
  | { code: 'nothingToFit' }
  | { code: 'seasonTooShort'; days: number }
  | { code: 'notADayOfYear'; text: string };
