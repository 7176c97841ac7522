import { checkRange, type Cover, type Removal } from '../model/parameters.ts';
import {
  bestRemoval,
  checkState,
  extraCost,
  limitsBroken,
  ROUNDING,
  SIMPLE_HARVESTS,
} from './harvests.ts';
import type { Option } from './types.ts';
import { limitNames, type Visit } from './visit.ts';

function priced(
  policy: Visit,
  cover: Cover,
  best: Removal,
  { name, removal }: Pick<Option, 'name' | 'removal'>,
): Option {
  const extra = extraCost(policy, cover, removal, best);
  const breaks = limitNames(policy, limitsBroken(policy.model, cover, removal));
  return { name, removal, extra, breaks };
}

/** The advice, then the simple harvests as asked, whether or not the limits allow them. */
export function compareOptions(policy: Visit, cover: Cover): Option[] {
  checkState(policy, cover);
  const best = bestRemoval(policy, cover);
  const simple = (['nothing', 'collect', 'toTarget', 'clear'] as const).map((name) =>
    priced(policy, cover, best, { name, removal: SIMPLE_HARVESTS[name](cover, policy.model) }),
  );
  return [priced(policy, cover, best, { name: 'advice', removal: best }), ...simple];
}

export function priceRemoval(policy: Visit, cover: Cover, typed: Removal): Option {
  checkState(policy, cover);
  const removal = {
    u1: Math.min(cover.x1, checkRange('u1', typed.u1, 0, Infinity)),
    u2: Math.min(cover.x2, checkRange('u2', typed.u2, 0, Infinity)),
  };
  const option = priced(policy, cover, bestRemoval(policy, cover), { name: 'typed', removal });
  const tooMuch = typed.u1 > cover.x1 + ROUNDING || typed.u2 > cover.x2 + ROUNDING;
  return tooMuch ? { ...option, breaks: ['cover', ...option.breaks] } : option;
}
