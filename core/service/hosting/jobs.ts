import type { Problem } from '../../records/refusal.ts';

/** The one shape of every reply. */
export type Outcome<Value = unknown> = { value: Value } | { problem: Problem };

export interface JobControl {
  signal: AbortSignal;
  onProgress(share: number): void;
}

export type JobState = { progress: number } | Outcome;

interface Job {
  id: number;
  controller: AbortController;
  progress: number;
  outcome: Promise<Outcome>;
}

/** A poll waits this long for the end, so that a quick job is seen the moment it is done. */
const POLL_WAIT_MS = 120;

/** Long work, by slot. A newer job in a slot replaces the older one. */
export class Jobs {
  readonly #bySlot = new Map<string, Job>();

  /** The caller numbers its jobs, since requests can arrive out of order. */
  start(slot: string, id: number, work: (control: JobControl) => Promise<Outcome>): void {
    const current = this.#bySlot.get(slot);
    if (current && current.id > id) return;
    current?.controller.abort();
    const controller = new AbortController();
    const onProgress = (share: number): void => void (job.progress = share);
    const job: Job = {
      id,
      controller,
      progress: 0,
      outcome: Promise.resolve().then(() => work({ signal: controller.signal, onProgress })),
    };
    this.#bySlot.set(slot, job);
  }

  async poll(slot: string, id: number): Promise<JobState> {
    const job = this.#bySlot.get(slot);
    if (job?.id !== id) return { problem: { code: 'cancelled' } };
    const waited = Promise.withResolvers<null>();
    const timer = setTimeout(waited.resolve, POLL_WAIT_MS, null);
    const outcome = await Promise.race([job.outcome, waited.promise]);
    clearTimeout(timer);
    if (!outcome) return { progress: job.progress };
    if (this.#bySlot.get(slot) === job) this.#bySlot.delete(slot);
    return outcome;
  }

  cancel(slot: string, id: number): void {
    const job = this.#bySlot.get(slot);
    if (job?.id !== id) return;
    job.controller.abort();
    this.#bySlot.delete(slot);
  }

  cancelAll(): void {
    for (const [slot, { id }] of this.#bySlot) this.cancel(slot, id);
  }
}
