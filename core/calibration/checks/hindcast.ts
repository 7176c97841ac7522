// Would the model have forecast each survey better than "same as last survey"? Each forecast runs
// from the survey before, as the advice does, with parameters fitted to earlier surveys alone.
import type { Growth } from '../../model/parameters.ts';
import type { Random } from '../../model/random.ts';
import { advanceGrowing, carry } from '../path.ts';
import { Posterior } from '../posterior.ts';
import { search } from '../search.ts';
import { mean } from '../../model/statistics.ts';
import { cutBetween, gapCount, type Stretch } from '../stretches.ts';
import type { Progress } from '../types.ts';
import { type Evidence, pass, shortfall, type Verdict, warn } from './verdicts.ts';

/** The gaps that the first fit is given, and the fewest forecasts worth comparing. */
const FIRST_GAPS = 2;
const MIN_FORECASTS = 3;
/** A longer history is refitted this many times, more often early on, while each survey still tells. */
const MAX_REFITS = 10;
const REFIT_EFFORT = 0.25;
/** A narrower win could be chance. */
const CLEARLY_BETTER = 0.9;

function before(stretches: Stretch[], day: number): Stretch[] {
  return stretches
    .map((stretch) => ({ ...stretch, days: stretch.days.filter((survey) => survey.day < day) }))
    .filter(({ days }) => days.length > 0);
}

export function hindcastCheck(evidence: Evidence, random: Random, progress: Progress): Verdict {
  const { stretches, options } = evidence;
  const short = shortfall(evidence, gapCount(stretches), FIRST_GAPS + MIN_FORECASTS);
  if (short) return short;
  const gaps = stretches
    .flatMap((stretch) =>
      stretch.days.slice(1).map((to, i) => ({ stretch, from: stretch.days[i], to })),
    )
    .slice(FIRST_GAPS);
  const refits = Array.from({ length: MAX_REFITS }, (_, k) =>
    gaps.length <= MAX_REFITS ? k : Math.max(k, Math.floor(gaps.length * (k / MAX_REFITS) ** 2)),
  );

  let growth: Growth;
  const errors = gaps.map(({ stretch, from, to }, i) => {
    if (refits.includes(i)) {
      const earlier = new Posterior(before(stretches, to.day), options);
      growth = search(earlier, random, () => progress(i / gaps.length), REFIT_EFFORT)[0].point
        .growth;
    }
    const last = from.growing.mean;
    const forecast = carry(
      advanceGrowing,
      growth,
      stretch.harvests,
      { x1: last, x2: 0 },
      from.day,
      to.day,
    ).x1;
    // The rival knows of the harvests too, or beating it would prove nothing.
    const unchanged = Math.max(0, last - cutBetween(stretch, from.day, to.day));
    return {
      model: Math.abs(forecast - to.growing.mean),
      unchanged: Math.abs(unchanged - to.growing.mean),
    };
  });

  const error = mean(errors.map(({ model }) => model));
  const lastSurveyError = mean(errors.map(({ unchanged }) => unchanged));
  const facts = { forecasts: errors.length, error, lastSurveyError };
  return error < CLEARLY_BETTER * lastSurveyError
    ? pass({ code: 'beatsLastSurvey', ...facts })
    : warn({ code: 'noBetterThanLastSurvey', ...facts });
}
