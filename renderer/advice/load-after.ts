import type { Input, RouteName, ShownAdvice } from '../../core/service/views.ts';
import { load, type Work } from '../work.svelte.ts';

/** Work that explains the advice on screen. It follows the headline, and so never delays it. */
export function loadAfter<Name extends RouteName>(
  shown: () => ShownAdvice,
  name: Name,
  input: () => Input<Name> | null,
): Work<Name> {
  return load(name, input, () => [shown().model, shown().cover, shown().parameterSetId]);
}
