import { problemOf } from '../client.ts';

/** A record as it stood when its form was opened, so that a save carries only what was changed there. */
export class Opened {
  #was: Record<string, unknown> | undefined;

  /** Null for a new record. */
  constructor(record: object | null) {
    this.#was = record ? { ...record } : undefined;
  }

  /** Once the user has been told of another window's change, saving again replaces it. */
  async save<Result>(send: (was?: Record<string, unknown>) => Promise<Result>): Promise<Result> {
    try {
      return await send(this.#was);
    } catch (error) {
      const problem = problemOf(error);
      if (problem.code === 'changedMeanwhile') this.#was = { ...this.#was, ...problem.now };
      throw error;
    }
  }
}
