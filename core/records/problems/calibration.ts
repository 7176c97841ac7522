export type CalibrationProblem = { code: 'tooFewToAdopt'; station: string };
