export type LakeProblem = { code: 'notALake'; path: string };
