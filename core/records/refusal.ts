import type { ImportProblem } from './problems/import.ts';
import type { LakeProblem } from './problems/lake.ts';
import type { ModelProblem } from './problems/model.ts';

/** What was wrong, as plain data, so that it can cross processes and be worded in any language. */
export type Problem = ModelProblem | LakeProblem | ImportProblem;

/** A fault that the user can mend. Any other error is a defect of the program. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(JSON.stringify(problem));
    this.name = 'Refusal';
    this.problem = problem;
  }
}
