/** The first step, and the accuracy of the answer, as shares of the interval. */
const PROBE = 1e-4;
const ACCURACY = 1e-3;
const MAX_STEPS = 24;
const GOLDEN = 0.381966;

export interface Curve {
  costAt(position: number): number;
}

/**
 * A local minimum between `start` and `end`, where the cost at `end` is no lower than at `start`.
 * It is `start` if the cost rises from there. Parabolas find it, and golden sections where they fail.
 */
export function localMinimum(
  curve: Curve,
  start: number,
  startCost: number,
  end: number,
  endCost: number,
): number {
  const length = end - start;
  let best = PROBE;
  let bestCost = curve.costAt(start + best * length);
  if (!(bestCost < startCost)) return start;
  let low = 0;
  let high = 1;
  let lowCost = startCost;
  let highCost = endCost;
  let misses = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    const fall = (bestCost - lowCost) / (best - low);
    const rise = (highCost - bestCost) / (high - best);
    let next = (low + best) / 2 - (fall * (high - low)) / (2 * (rise - fall));
    const farSide = high - best > best - low ? high : low;
    if (Math.abs(farSide - best) < ACCURACY) break;
    if (Math.abs(next - best) < ACCURACY * best && step > 1) break;
    if (misses > 1 || !(next > low && next < high) || next === best) {
      next = best + GOLDEN * (farSide - best);
      misses = 0;
    }
    const cost = curve.costAt(start + next * length);
    if (cost < bestCost) {
      if (next < best) {
        high = best;
        highCost = bestCost;
      } else {
        low = best;
        lowCost = bestCost;
      }
      best = next;
      bestCost = cost;
    } else {
      misses++;
      if (next < best) {
        low = next;
        lowCost = cost;
      } else {
        high = next;
        highCost = cost;
      }
    }
  }
  return start + best * length;
}
