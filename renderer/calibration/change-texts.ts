import type { AdviceChange } from '../../core/service/views.ts';
import { app } from '../app.svelte.ts';

/** The advice before and after, in brief. */
export function changeTexts(change: AdviceChange): string[] {
  if (!change) return ['', ''];
  return [change.before, change.after].map((advice) =>
    advice
      ? app.words.advice.short(advice, change.areaM2)
      : app.words.problem({ code: 'notConverged' }),
  );
}
