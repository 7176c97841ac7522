export type PlanProblem = never;
