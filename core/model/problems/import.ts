export type ImportProblem = { code: 'emptyFile' };
