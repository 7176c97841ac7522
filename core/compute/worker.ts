import { Refusal } from '../records/refusal.ts';
import type { Order, Reply } from './protocol.ts';
import { TASKS } from './tasks.ts';
import type { OnProgress } from './tasks/progress.ts';

const PROGRESS_INTERVAL_MS = 50;

/** Carries out one order in the compute process. It always ends with exactly one final reply. */
export async function carryOut(
  { task, input }: Order,
  reply: (reply: Reply) => void,
): Promise<void> {
  let reportedAt = performance.now();
  const onProgress: OnProgress = (share) => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ kind: 'progress', share });
  };
  try {
    const run = TASKS[task] as (input: unknown, onProgress: OnProgress) => unknown;
    reply({ kind: 'done', output: await run(input, onProgress) });
  } catch (error) {
    if (error instanceof Refusal) reply({ kind: 'refused', problem: error.problem });
    else
      reply({ kind: 'crashed', stack: (error instanceof Error && error.stack) || String(error) });
  }
}
