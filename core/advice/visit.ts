// Today's terms, laid over the day's policy. F is untouched, so they bind today's work only.
import type { Cover } from '../model/parameters.ts';
import type { Allowance } from '../records/allowance.ts';
import type { Policy } from '../solver/index.ts';
import type { ModelLimit } from './harvests.ts';
import type { Limit } from './types.ts';

export interface Visit extends Policy {
  /** What stands behind the model's capacity or floor, where it is not the manager's setting. */
  imposed?: Partial<Record<ModelLimit, Limit>>;
}

export interface VisitTerms {
  allowance: Allowance;
  /** The share of the strip that this visit has already removed. */
  begun: number;
}

/**
 * Work already done stays in the visit's cost and uses up its capacity. Priced as a new visit, the
 * first m² would be cheap again, and a crew that had done as advised would be sent straight back.
 */
export function visitAt(policy: Policy, cover: Cover, { allowance, begun }: VisitTerms): Visit {
  const { c0, c1, capacity, floor } = policy.model;
  if (allowance.closed) {
    return { ...policy, model: { ...policy.model, capacity: 0 }, imposed: { capacity: 'closed' } };
  }
  const capFloor = cover.x1 - allowance.maxCut;
  if (begun === 0 && capFloor <= floor) return policy;
  const model = {
    ...policy.model,
    c0: c0 + c1 * begun,
    capacity: capacity === null ? null : Math.max(0, capacity - begun),
    floor: Math.max(floor, capFloor),
  };
  return { ...policy, model, imposed: capFloor > floor ? { floor: 'seasonCap' } : {} };
}

export function limitNames({ imposed }: Visit, limits: ModelLimit[]): Limit[] {
  return limits.map((limit) => imposed?.[limit] ?? limit);
}
