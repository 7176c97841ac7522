// With no season, a bed that dies back drags the posterior's centre away from its surveys. The
// parameters that `exact` reports are followed with no noise, so they should meet the surveys too.
import { type Cover, type Growth, GROWTH_NAMES } from '../../model/parameters.ts';
import { quantile, sum } from '../../model/statistics.ts';
import { stretchesOf } from '../history/stretches.ts';
import type { Timeline } from '../history/timeline.ts';
import { bestStart, firstCover, traceError } from '../history/trace.ts';

/** A draw is typical if no parameter of it lies in this share at either end of the sample. */
const TAIL = 0.06;
/** The centre gives way only to a draw whose squared errors are at most this share of its own. */
const CLEARLY_BETTER = 0.97;

/** The centre, or the typical draw whose own path meets the surveys clearly better. */
export function bestTracing(centre: Growth, sample: Growth[], timeline: Timeline): Growth {
  const stretches = stretchesOf(timeline);
  const errorOf = (growth: Growth, startOf: (stretch: Timeline) => Cover): number =>
    sum(stretches.map((stretch) => traceError(growth, stretch, startOf(stretch), 'growing')));
  let typical = sample;
  for (const name of GROWTH_NAMES) {
    const sorted = Float64Array.from(sample, (growth) => growth[name]).sort();
    const [low, high] = [quantile(sorted, TAIL), quantile(sorted, 1 - TAIL)];
    typical = typical.filter((growth) => growth[name] >= low && growth[name] <= high);
  }
  const errors = typical.map((growth) => errorOf(growth, firstCover));
  const rival = typical[errors.indexOf(Math.min(...errors))];
  const [own, rivals] = [centre, rival].map((growth) =>
    errorOf(growth, (stretch) => bestStart(growth, stretch, false)),
  );
  return rivals < CLEARLY_BETTER * own ? rival : centre;
}
