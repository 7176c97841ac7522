import { createHash } from 'node:crypto';
import type { ComputeQueue, RunOptions } from '../../compute/queue.ts';
import type { PlantModel } from '../../model/parameters.ts';
import { Refusal } from '../../records/refusal.ts';
import { SOLVER_VERSION, type Policy } from '../../solver/index.ts';
import { storageProblem } from '../../store/faults.ts';
import type { Lake } from '../../store/lake.ts';

const KEPT_IN_MEMORY = 64;

const keyOf = (model: PlantModel): string =>
  createHash('sha256')
    .update(JSON.stringify([SOLVER_VERSION, model]))
    .digest('hex');

export interface SolveOptions extends RunOptions {
  /** Not worth a place in the lake file, such as a slider's position or a calibration draw. */
  passing?: boolean;
}

/** For `catch`: null where the solve did not converge. Any other fault is thrown on. */
export function nullIfUnconverged(error: unknown): null {
  if (error instanceof Refusal && error.problem.code === 'notConverged') return null;
  throw error;
}

/** Converged policies: from memory, else from the lake file, else solved in the compute process. */
export class Policies {
  readonly #lake: Lake;
  readonly #compute: ComputeQueue;
  readonly #memory = new Map<string, Policy>();

  constructor(lake: Lake, compute: ComputeQueue) {
    this.#lake = lake;
    this.#compute = compute;
  }

  async get(model: PlantModel, { passing, ...options }: SolveOptions = {}): Promise<Policy> {
    const key = keyOf(model);
    let policy = this.#memory.get(key) ?? this.#lake.policies.get(key);
    if (!policy) {
      policy = await this.#compute.run('solve', { model }, options);
      if (!policy.converged) throw new Refusal({ code: 'notConverged', residual: policy.residual });
      if (!passing) this.#store(key, policy);
    }
    // A Map keeps the order of insertion, so its first key is the one used longest ago.
    this.#memory.delete(key);
    this.#memory.set(key, policy);
    if (this.#memory.size > KEPT_IN_MEMORY) this.#memory.delete([...this.#memory.keys()][0]);
    return policy;
  }

  #store(key: string, policy: Policy): void {
    try {
      if (this.#lake.db.open) this.#lake.policies.put(key, policy);
    } catch (error) {
      // A lake that cannot be written still gives advice.
      if (!storageProblem(error, this.#lake.path)) throw error;
    }
  }
}
