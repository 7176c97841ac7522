import type { ImportProblem } from './problems/import.ts';
import type { StoreProblem } from './problems/store.ts';
import type { EntryProblem } from './problems/entry.ts';
import type { AdviceProblem } from './problems/advice.ts';
import type { CalibrationProblem } from './problems/calibration.ts';
import type { PlanProblem } from './problems/plan.ts';
import type { ProgramProblem } from './problems/program.ts';
import type { ModelProblem } from './problems/model.ts';

/** What was wrong, as plain data, so that it can cross processes and be worded in any language. */
export type Problem =
  | ModelProblem
  | StoreProblem
  | EntryProblem
  | AdviceProblem
  | CalibrationProblem
  | PlanProblem
  | ProgramProblem
  | ImportProblem;

/** A fault that the user can mend. Any other error is a defect of the program. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(JSON.stringify(problem));
    this.name = 'Refusal';
    this.problem = problem;
  }
}
