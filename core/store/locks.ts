// SQLite waits for another process's lock by sleeping, which would stop the whole service.
import { setTimeout } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';

export const LOCK_WAIT_MS = 15_000;
/** Long enough for a reader to finish its statement, and shorter than a frame. */
const BRIEF_WAIT_MS = 10;
const PAUSE_MS = 40;

export function isBusy(error: unknown): boolean {
  return error instanceof Error && 'code' in error && String(error.code).startsWith('SQLITE_BUSY');
}

/** How one connection waits for the others. */
export class Locks {
  /** Tasks on the lake that this program has handed to another process. They are waited for to the end. */
  longWork = 0;
  readonly #db: Database;
  #limitMs = LOCK_WAIT_MS;
  #waitMs = LOCK_WAIT_MS;

  constructor(db: Database) {
    this.#db = db;
  }

  giveUpAfter(ms: number): void {
    this.#limitMs = ms;
    this.#wait(ms);
  }

  /** Until `work` returns, or has committed, a lock makes it throw rather than sleep. */
  withoutWaiting<Result>(work: () => Result): Result {
    const before = this.#waitMs;
    this.#wait(BRIEF_WAIT_MS);
    try {
      return work();
    } finally {
      this.#wait(before);
    }
  }

  /** One transaction, or part of the one that is open. */
  write<Result>(work: () => Result): Result {
    const result = this.#db.transaction(work).immediate();
    // What has been saved must never be run again, so from here on the caller waits.
    if (!this.#db.inTransaction) this.#wait(this.#limitMs);
    return result;
  }

  /** Runs `work` again, a little later, whenever a lock stops it before it has saved anything. */
  async whenFree<Result>(work: () => Result): Promise<Awaited<Result>> {
    let since = performance.now();
    for (;;) {
      const started = performance.now();
      try {
        return await this.withoutWaiting(work);
      } catch (error) {
        // An attempt that sat out the whole limit was past the part that can be repeated.
        if (this.longWork > 0) since = started;
        if (!isBusy(error) || performance.now() - since >= this.#limitMs) throw error;
        await setTimeout(PAUSE_MS);
        if (!this.#db.open) throw error;
      }
    }
  }

  #wait(ms: number): void {
    if (ms !== this.#waitMs && this.#db.open) this.#db.pragma(`busy_timeout = ${ms}`);
    this.#waitMs = ms;
  }
}
