// On a day with a harvest, a survey came before it or after it.
import type { Harvest, Survey } from './records.ts';

export type Counted = Pick<Survey, 'areaM2' | 'growingM2' | 'driftingM2'>;
export type Removed = Pick<Harvest, 'areaM2' | 'cutM2' | 'collectedM2'>;

/** Shares of the strip. Several harvests add up. */
export function totalRemoved(harvests: Removed[]): { cut: number; collected: number } {
  return {
    cut: harvests.reduce((sum, { cutM2, areaM2 }) => sum + cutM2 / areaM2, 0),
    collected: harvests.reduce((sum, { collectedM2, areaM2 }) => sum + collectedM2 / areaM2, 0),
  };
}

export const removesSomething = ({ cutM2, collectedM2 }: Removed): boolean =>
  cutM2 + collectedM2 > 0;

/** Whether a count is nearer to what the harvests left of `before` than to `before` itself. */
export function looksHarvested(count: Counted, before: Counted, harvests: Removed[]): boolean {
  const { cut, collected } = totalRemoved(harvests);
  const nearerBy = (now: number | null, then: number | null, removed: number): number => {
    if (now === null || then === null) return 0;
    const [seen, stood] = [now / count.areaM2, then / before.areaM2];
    return Math.abs(seen - stood) - Math.abs(seen - Math.max(0, stood - removed));
  };
  const growing = nearerBy(count.growingM2, before.growingM2, cut);
  return growing + nearerBy(count.driftingM2, before.driftingM2, collected) >= 0;
}
