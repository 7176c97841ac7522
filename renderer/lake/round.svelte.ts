// The round being planned: what the manager asks for, and the plan that answers it.
import { untrack } from 'svelte';
import { NO_WISHES, type RoundWishes } from '../../core/records/round-wishes.ts';
import type { Input, LakePlan } from '../../core/service/views.ts';
import { app } from '../app.svelte.ts';
import { call } from '../client.ts';
import { load, type Progress, type Work } from '../work.svelte.ts';

/** A slider that is still moving is not worth a write to the lake. */
const REMEMBER_AFTER_MS = 400;

export type Say = 'free' | 'forced' | 'keptOut';

/** Make it while a component is being set up. */
export class Round {
  /** Null until those that the lake remembers have come. */
  #wishes = $state.raw<RoundWishes | null>(null);
  readonly #limited: Work<'crewPlan'>;
  /** Shown while the limit cannot be measured, beside the question that mends that. */
  readonly #unlimited: Work<'crewPlan'>;
  #unsaved: number | null = null;

  constructor() {
    const remembered = load(
      'roundWishes',
      () => ({}),
      () => null,
    );
    $effect(() => {
      if (remembered.value || remembered.problem) this.#wishes = remembered.value ?? NO_WISHES;
    });
    this.#limited = load('crewPlan', () => this.#wishes && { date: app.day, ...this.#wishes });
    this.#unlimited = load('crewPlan', () =>
      this.lacking ? { date: app.day, ...this.wishes, limit: null } : null,
    );
    const { path } = untrack(() => app.lake);
    $effect(() => () => void (app.state?.lake?.path === path ? this.#remember() : this.#forget()));
  }

  get wishes(): RoundWishes {
    return this.#wishes ?? NO_WISHES;
  }

  /** The rate that the limit needs and some station lacks. */
  get lacking(): Extract<Progress['problem'], { code: 'rateMissing' }> | null {
    const { problem } = this.#limited;
    return problem?.code === 'rateMissing' ? problem : null;
  }

  get work(): Work<'crewPlan'> {
    return this.lacking ? this.#unlimited : this.#limited;
  }

  get plan(): LakePlan | null {
    return this.#limited.value ?? this.#unlimited.value;
  }

  /** What gives the plan on screen. */
  get asked(): Input<'crewPlan'> | null {
    return (
      this.plan && { ...this.wishes, date: app.day, limit: this.lacking ? null : this.wishes.limit }
    );
  }

  wish(changed: Partial<RoundWishes>): void {
    this.#wishes = { ...this.wishes, ...changed };
    this.#forget();
    this.#unsaved = window.setTimeout(() => this.#remember(), REMEMBER_AFTER_MS);
  }

  sayOn(stationId: string): Say {
    const { forcedIds, keptOutIds } = this.wishes;
    if (keptOutIds.includes(stationId)) return 'keptOut';
    return forcedIds.includes(stationId) ? 'forced' : 'free';
  }

  say(stationId: string, say: Say): void {
    const listed = (ids: string[], isIn: boolean): string[] => [
      ...ids.filter((id) => id !== stationId),
      ...(isIn ? [stationId] : []),
    ];
    const { forcedIds, keptOutIds } = this.wishes;
    this.wish({
      forcedIds: listed(forcedIds, say === 'forced'),
      keptOutIds: listed(keptOutIds, say === 'keptOut'),
    });
  }

  #forget(): void {
    if (this.#unsaved !== null) clearTimeout(this.#unsaved);
    this.#unsaved = null;
  }

  /** A failure loses only a convenience, and the window already says when the service is gone. */
  #remember(): void {
    if (this.#unsaved === null) return;
    this.#forget();
    call('saveRoundWishes', this.wishes).catch(() => null);
  }
}
