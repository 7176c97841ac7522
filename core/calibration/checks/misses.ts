// Checks on how the fitted path misses the history.
import { dateOfDay } from '../../records/dates.ts';
import { dieBack } from '../die-back.ts';
import { varianceOfMean } from '../noise.ts';
import { advanceBoth, advanceGrowing, carry, harvested, pathOf } from '../path.ts';
import { MIN_PAIRS, type Residual, residualsOf, runCorrelation } from '../residuals.ts';
import { largest, robustSpread, rootMeanSquare } from '../statistics.ts';
import { gapCount, readingsIn, replicateScatter, type Series } from '../stretches.ts';
import { type Evidence, pass, shortfall, type Verdict, warn } from './verdicts.ts';

/** A typical miss is large above this share of the strip, or this share of the highest cover. */
const LARGE_MISS = { ofStrip: 0.1, ofHighest: 0.2 };
/** Nobody would act on a smaller share of the strip. */
const NEGLIGIBLE = 0.01;
/** In standard deviations of the other misses, with more to spare where those are few. */
const OUTLIER = { deviations: 4.3, forFew: 16 };
const MIN_GAPS_FOR_MISS = 4;
/** A rise and then a fall. */
const MIN_GAPS_FOR_DIE_BACK = 2;
/** The share of the strip by which Euler's path may differ from the model's own. */
const MAX_STEP_ERROR = 0.05;

function largeMiss({ stretches }: Evidence, series: Series): number {
  const highest = largest(readingsIn(stretches, series).map(({ mean }) => mean));
  return Math.max(NEGLIGIBLE, Math.min(LARGE_MISS.ofStrip, LARGE_MISS.ofHighest * highest));
}

export function noiseCheck(evidence: Evidence): Verdict {
  const { stretches, fit } = evidence;
  const scatter = replicateScatter(readingsIn(stretches, 'growing'));
  if (scatter !== null && scatter > largeMiss(evidence, 'growing'))
    return warn({ code: 'replicatesScatter', scatter });
  const short = shortfall(evidence, gapCount(stretches), MIN_GAPS_FOR_MISS);
  if (short) return short;
  const missOf = (series: Series): number =>
    rootMeanSquare(
      residualsOf(fit.posterior, fit.peak, series).flatMap((stretch) =>
        stretch.map(({ miss }) => miss),
      ),
    );
  const miss = missOf('growing');
  if (miss > largeMiss(evidence, 'growing')) return warn({ code: 'looseFit', miss });
  const drifting = fit.posterior.series.includes('drifting') ? missOf('drifting') : 0;
  if (drifting > largeMiss(evidence, 'drifting'))
    return warn({ code: 'looseDrifting', miss: drifting });
  return pass({ code: 'closeFit', miss });
}

/** The worst miss, if it matters and is out of all proportion to the others. */
function outlierAmong(residuals: Residual[]): Residual | null {
  const [worst] = residuals
    .filter(({ miss }) => Math.abs(miss) > 3 * NEGLIGIBLE)
    .sort((a, b) => Math.abs(b.size) - Math.abs(a.size));
  // Clipped readings near a bare path miss by almost nothing, and would make the rest look wild.
  const others = residuals
    .filter((residual) => residual !== worst && residual.readings.inside.count > 0)
    .map(({ size }) => size);
  if (!worst || others.length < MIN_PAIRS) return null;
  // A second outlier must not hide the first.
  const wild = 2 * OUTLIER.deviations * robustSpread(others);
  const usual = rootMeanSquare(others.filter((size) => Math.abs(size) <= wild));
  const limit = OUTLIER.deviations + OUTLIER.forFew / others.length;
  return Math.abs(worst.size) > limit * usual ? worst : null;
}

export function residualsCheck(evidence: Evidence): Verdict {
  const { posterior, peak } = evidence.fit;
  const short = shortfall(evidence, gapCount(evidence.stretches), MIN_PAIRS);
  if (short) return short;
  const all = posterior.series.map((of) => ({ of, residuals: residualsOf(posterior, peak, of) }));
  for (const { of, residuals } of all) {
    const correlation = runCorrelation(residuals);
    const matters = residuals.flat().some(({ miss }) => Math.abs(miss) > NEGLIGIBLE);
    if (correlation > 0 && matters) return warn({ code: 'runs', of, correlation });
  }
  for (const { of, residuals } of all) {
    const worst = outlierAmong(residuals.flat());
    if (worst) return warn({ code: 'outlier', of, date: worst.date, miss: worst.miss });
  }
  return pass({ code: 'noPattern' });
}

/** Null where no harvest falls between two surveys of a stretch. */
export function harvestsCheck({ fit: { posterior, peak } }: Evidence): Verdict | null {
  const outcomes = posterior.blocks.flatMap((block) => {
    const { days, harvests } = block.stretch;
    const drifts = block.starts.includes('drifting');
    const exceeds = (removed: number, cover: number, series: Series): boolean =>
      removed - cover >
      Math.max(NEGLIGIBLE, 3 * Math.sqrt(varianceOfMean(peak.noise[series], removed, 1)));
    let cover = posterior.startAt(block, peak.unknowns);
    return harvests
      .filter(({ day }) => day < days[days.length - 1].day)
      .map((harvest, i) => {
        const { day, cut, collected } = harvest;
        const before = carry(
          advanceBoth,
          peak.growth,
          [],
          cover,
          (harvests[i - 1] ?? days[0]).day,
          day,
        );
        cover = harvested(before, harvest);
        const tooLarge =
          exceeds(cut, before.x1, 'growing') ||
          (drifts && exceeds(collected, before.x2, 'drifting'));
        return { day, tooLarge };
      });
  });
  if (outcomes.length === 0) return null;
  const tooLarge = outcomes.filter((outcome) => outcome.tooLarge);
  if (tooLarge.length === 0) return pass({ code: 'harvestsFit' });
  return warn({
    code: 'harvestTooLarge',
    date: dateOfDay(tooLarge[0].day),
    count: tooLarge.length,
  });
}

export function dieBackCheck(evidence: Evidence): Verdict {
  const from = dieBack(evidence.history);
  if (from) return warn({ code: 'diesBack', ...from });
  return (
    shortfall(evidence, gapCount(evidence.stretches), MIN_GAPS_FOR_DIE_BACK) ??
    pass({ code: 'noDieBack' })
  );
}

/** Whether the published fit's Euler path is the path that its parameters give in the advice. */
export function stepsCheck(evidence: Evidence): Verdict {
  const { posterior, peak } = evidence.fit;
  const short = shortfall(evidence, gapCount(evidence.stretches), 1);
  if (short) return short;
  const differences = posterior.blocks.flatMap((block, b) => {
    const exact = pathOf(
      advanceGrowing,
      peak.growth,
      block.stretch,
      posterior.startAt(block, peak.unknowns),
    );
    return exact.growing.map((cover, i) => Math.abs(cover - peak.paths[b].growing[i]));
  });
  const gaps = evidence.stretches.flatMap(({ days }) =>
    days.slice(1).map(({ day }, i) => day - days[i].day),
  );
  const difference = largest(differences);
  if (difference <= Math.min(MAX_STEP_ERROR, largeMiss(evidence, 'growing')))
    return pass({ code: 'stepsShort' });
  return warn({ code: 'stepsTooLong', longestGap: largest(gaps), difference });
}
