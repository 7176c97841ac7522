// Checks on the search, and on the parameters that it found.
import type { Growth } from '../../model/parameters.ts';
import { plainGrowth } from '../plain.ts';
import { LIMITS } from '../priors.ts';
import { largest } from '../statistics.ts';
import { gapCount, readingsIn } from '../stretches.ts';
import type { GrowthName } from '../types.ts';
import { type Evidence, isBare, pass, shortfall, tooFew, type Verdict, warn } from './verdicts.ts';

/** One more than the parameters: any fewer, and a curve can pass through them all. */
const MIN_GAPS = 5;
/** A bed that has not come this near its level has not been seen to slow down. */
const NEAR_LEVEL = 0.7;
/** Fewer independent draws than this leave the ends of an interval unsure by a quarter of its width. */
const MIN_EFFECTIVE_SIZE = 30;
/** Losses this close are one fit, and this close are rivals that the data cannot choose between. */
const SAME_LOSS = 0.5;
const RIVAL_LOSS = 2;
/** For least squares, the share by which the squared errors of one fit may differ. */
const SAME_SQUARES = 0.01;
/** A parameter is known when its interval's ends are within this ratio. Each is far below the prior's. */
const KNOWN_RATIO: Record<GrowthName, number> = { r: 4, d: 4, alpha: 4, Q: 1.18 };

export function dataCheck(evidence: Evidence): Verdict {
  const { stretches, fit } = evidence;
  const gaps = gapCount(stretches);
  const days = gaps + stretches.length;
  if (days === 0) return tooFew({ code: 'noSurveys' });
  if (gaps === 0) return tooFew({ code: 'noPairs' });
  if (isBare(evidence)) return tooFew({ code: 'allZero' });
  if (gaps < MIN_GAPS) return tooFew({ code: 'fewSurveys', days, more: MIN_GAPS - gaps });
  const highest = largest(readingsIn(stretches, 'growing').map(({ mean }) => mean));
  if (highest < NEAR_LEVEL * plainGrowth(fit.growth).levelsOffAt)
    return warn({ code: 'stillRising', highest });
  return pass({
    code: 'enoughSurveys',
    days,
    seasons: new Set(stretches.map(({ season }) => season)).size,
  });
}

/** The verdict where no parameter was fitted to anything. Else null. */
function nothingFitted(evidence: Evidence): Verdict | null {
  if (evidence.fit.posterior.free.length === 0) return pass({ code: 'allHeld' });
  const { stretches } = evidence;
  return shortfall(evidence, gapCount(stretches) + Math.min(1, stretches.length), 2);
}

export function convergedCheck(evidence: Evidence): Verdict {
  const { descents, effectiveSize } = evidence.fit;
  const idle = nothingFitted(evidence);
  if (idle) return idle;
  if (!descents[0].converged) return warn({ code: 'searchUnsettled' });
  const mixed = effectiveSize === null || effectiveSize >= MIN_EFFECTIVE_SIZE;
  return mixed ? pass({ code: 'settled' }) : warn({ code: 'rangesUnsettled' });
}

export function startsCheck(evidence: Evidence): Verdict {
  const { descents, intervals, peak, posterior } = evidence.fit;
  const idle = nothingFitted(evidence);
  if (idle) return idle;
  if (!posterior.published) {
    const rivals = descents.filter(
      ({ point, converged }) => converged && point.loss < peak.loss + RIVAL_LOSS,
    );
    const names = posterior.free.filter((name) =>
      rivals.some(
        ({ point }) =>
          Math.abs(Math.log(point.growth[name] / peak.growth[name])) >
          Math.log(KNOWN_RATIO[name]) / 2,
      ),
    );
    if (names.length > 0) return warn({ code: 'rivalFit', names });
  }
  const tolerance = SAME_LOSS + (posterior.published ? SAME_SQUARES * peak.loss : 0);
  // Ends that differ only in a stretch's start, or in the noise, give the manager the same answer.
  const likely = (growth: Growth): boolean =>
    intervals !== null &&
    posterior.free.every(
      (name) => growth[name] >= intervals[name][0] && growth[name] <= intervals[name][1],
    );
  const agreeing = descents.filter(
    ({ point }) => point.loss <= peak.loss + tolerance || likely(point.growth),
  ).length;
  const counts = { agreeing, starts: descents.length };
  return agreeing >= descents.length / 3
    ? pass({ code: 'startsAgree', ...counts })
    : warn({ code: 'startsDiffer', ...counts });
}

export function boundsCheck(evidence: Evidence): Verdict {
  const { growth, posterior } = evidence.fit;
  const idle = nothingFitted(evidence);
  if (idle) return idle;
  const names = posterior.free.filter(
    (name) => growth[name] <= LIMITS[name][0] * 1.001 || growth[name] >= LIMITS[name][1] * 0.999,
  );
  if (names.length === 0) return pass({ code: 'insideBounds' });
  const onlyFull = names.length === 1 && names[0] === 'Q' && growth.Q > 0.5;
  return warn(onlyFull ? { code: 'fillsStrip' } : { code: 'atBound', names });
}

export function identifiedCheck(evidence: Evidence): Verdict {
  const { intervals, posterior } = evidence.fit;
  const { free, series } = posterior;
  const idle = nothingFitted(evidence);
  if (idle) return idle;
  // Growing cover fixes three combinations of the four parameters, whatever the intervals say.
  const ambiguous = free.length === 4 && !series.includes('drifting');
  if (!intervals) return warn({ code: ambiguous ? 'publishedAmbiguous' : 'publishedNoRanges' });
  const fromData = free.filter(
    (name) =>
      intervals[name][1] <= KNOWN_RATIO[name] * intervals[name][0] && !(ambiguous && name === 'd'),
  );
  const fromPrior = free.filter((name) => !fromData.includes(name));
  if (fromPrior.length === 0) return pass({ code: 'fixedByData' });
  const needsDrifting = fromPrior.includes('d') && !series.includes('drifting');
  return warn({ code: needsDrifting ? 'needsDrifting' : 'leansOnPrior', fromData, fromPrior });
}
