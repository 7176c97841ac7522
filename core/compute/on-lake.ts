import { storageProblem } from '../store/faults.ts';
import { Lake } from '../store/lake.ts';
import { Refusal } from '../records/refusal.ts';
import type { OnProgress } from './tasks/progress.ts';

export interface OnLake<Input> {
  /** The file's path; or the lake itself, where the task runs in the same process. */
  lake: string | Lake;
  input: Input;
}

/** A task that reads or writes the lake through a connection of its own. */
export function onLake<Input, Output>(
  work: (lake: Lake, input: Input, onProgress: OnProgress) => Output,
): (order: OnLake<Input>, onProgress: OnProgress) => Promise<Awaited<Output>> {
  return async ({ lake: path, input }, onProgress): Promise<Awaited<Output>> => {
    if (typeof path !== 'string') return await work(path, input, onProgress);
    let lake: Lake | undefined;
    try {
      lake = Lake.join(path);
      return await work(lake, input, onProgress);
    } catch (error) {
      // An error's code does not cross processes; a problem does.
      const problem = storageProblem(error, path);
      throw problem ? new Refusal(problem) : error;
    } finally {
      lake?.close();
    }
  };
}
