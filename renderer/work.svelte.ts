// Requests to the service, as state that a screen can draw: running, done or refused.
import { untrack } from 'svelte';
import type { Problem } from '../core/records/refusal.ts';
import type { Input, Output, RouteName } from '../core/service/views.ts';
import { app } from './app.svelte.ts';
import { job, problemOf } from './client.ts';
import { toast } from './toast.svelte.ts';

let slots = 0;

/** What `Status.svelte` draws. */
export interface Progress {
  readonly running: boolean;
  readonly progress: number;
  readonly problem: Problem | null;
  cancel(): void;
  retry(): void;
}

/** A job that the user starts. Only the newest run's answer is ever kept. */
export class Work<Name extends RouteName> implements Progress {
  value = $state.raw<Output<Name> | null>(null);
  problem = $state.raw<Problem | null>(null);
  running = $state(false);
  progress = $state(0);
  readonly #name: Name;
  readonly #slot = String(++slots);
  #controller: AbortController | null = null;
  #input: Input<Name> | null = null;

  /** Make it while a component is being set up: it is cancelled when that component goes. */
  constructor(name: Name) {
    this.#name = name;
    $effect(() => () => this.#controller?.abort());
  }

  /** Null where it was refused, cancelled or replaced. The last value stays until the next comes. */
  async run(input: Input<Name>): Promise<Output<Name> | null> {
    this.#controller?.abort();
    const { signal } = (this.#controller = new AbortController());
    this.#input = input;
    this.running = true;
    this.progress = 0;
    this.problem = null;
    const onProgress = (share: number): void => void (this.progress = share);
    try {
      this.value = await job(this.#name, input, { slot: this.#slot, signal, onProgress });
    } catch (error) {
      if (signal.aborted) return null;
      this.value = null;
      this.problem = problemOf(error);
    }
    this.running = false;
    return this.value;
  }

  clear(): void {
    this.#controller?.abort();
    this.running = false;
    this.value = this.problem = null;
  }

  cancel(): void {
    this.clear();
    this.problem = { code: 'cancelled' };
  }

  retry(): void {
    if (this.#input) void this.run(this.#input);
  }
}

/**
 * Work that runs by itself, and again whenever its input or its basis changes. Null input is "not now".
 * The basis is whatever else the answer depends on: by default, anything in the lake.
 */
export function load<Name extends RouteName>(
  name: Name,
  input: () => Input<Name> | null,
  basis: () => unknown = () => app.revision,
): Work<Name> {
  const work = new Work(name);
  const wanted = $derived(JSON.stringify([input(), basis()]));
  $effect(() => {
    const [given] = JSON.parse(wanted) as [Input<Name> | null];
    untrack(() => (given === null ? work.clear() : void work.run(given)));
  });
  return work;
}

/** A change to the lake. What the user typed stays where it is if the change is refused. */
export class Action {
  running = $state(false);
  problem = $state.raw<Problem | null>(null);

  async run(change: () => Promise<unknown>): Promise<boolean> {
    if (this.running) return false;
    this.running = true;
    this.problem = null;
    try {
      await change();
      await app.refresh();
      return true;
    } catch (error) {
      this.problem = problemOf(error);
      // An earlier "Saved" would be read as the answer to this.
      toast.clear();
      return false;
    } finally {
      this.running = false;
    }
  }
}
