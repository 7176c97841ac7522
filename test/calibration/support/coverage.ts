import {
  calibrate,
  type Calibration,
  curvesOf,
  fitLake,
  forecastsSince,
} from '../../../core/calibration/index.ts';
import { type Growth, GROWTH_NAMES } from '../../../core/model/parameters.ts';
import { normalDraw, type Random, seededRandom } from '../../../core/model/random.ts';
import type { StationHistory } from '../../../core/model/history.ts';
import { type LAKE, madeUpLake } from './lakes.ts';
import { basisOf, type Design, logUniform, simulate, upTo, WEEKLY } from './stations.ts';

/** Where the true parameters come from. */
export const POPULATIONS = {
  /** As unlike as the study’s seven stations: most of these beds are sparse, and many shrink. */
  study(random: Random): Growth {
    const draw = (median: number, logSd: number, max: number): number => {
      const value = median * Math.exp(logSd * normalDraw(random));
      return value <= max ? value : draw(median, logSd, max);
    };
    return {
      r: draw(0.08, 1.8, 5),
      d: draw(0.03, 2.5, 5),
      alpha: draw(0.001, 1.5, 0.5),
      Q: draw(0.95, 0.15, 1),
    };
  },
  /** Beds that need managing, drawn with no regard to the priors. */
  thriving(random: Random): Growth {
    const r = logUniform(random, 0.04, 0.3);
    return {
      r,
      d: r * logUniform(random, 0.05, 0.7),
      alpha: logUniform(random, 1e-4, 8e-3),
      Q: 0.6 + 0.4 * random(),
    };
  },
};

/** A way of surveying that a lake might have. Two of the three error laws are not the fit's. */
function designOf(random: Random): Design {
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const gapDays = pick(7, 14, 28);
  const size = logUniform(random, 0.01, 0.06);
  return {
    ...WEEKLY,
    seasons: pick(1, 2, 3),
    gapDays,
    surveysPerSeason: 168 / gapDays,
    replicates: pick(1, 1, 1, 2, 3),
    driftingShare: pick(0, 0.5, 1, 1),
    error: pick<Design['error']>(
      () => size,
      (cover) => Math.hypot(0.004, 2 * size * Math.sqrt(cover * (1 - cover))),
      (cover) => Math.hypot(0.004, 3 * size * cover),
    ),

    harvestChance: pick(0, gapDays / 60),
    stormChance: pick(0, gapDays / 100),
  };
}

/** Nobody can see a tenth of a square, so a band that close to the truth holds it. */
const SLACK = 0.1 / 480;
const HELD_BACK_AFTER = '2023-05-01';

const coveredIn = ({ intervals }: Calibration, truth: Growth) =>
  GROWTH_NAMES.filter(
    (name) => intervals[name][0] <= truth[name] && truth[name] <= intervals[name][1],
  );

function bandShare(history: StationHistory, calibration: Calibration, truth: Map<string, number>) {
  const band = curvesOf(history, calibration.growth, calibration).band.flat();
  const held = history.surveys.map(({ date }) => {
    const { low, high } = band.find((point) => point.date === date);
    return truth.get(date) >= low - SLACK && truth.get(date) <= high + SLACK;
  });
  return held.filter(Boolean).length / held.length;
}

/** Fits one synthetic station, and says which of its 90% intervals held the truth. */
export function trial(
  population: keyof typeof POPULATIONS,
  seed: number,
  changes: Partial<Design> = {},
) {
  const random = seededRandom(seed);
  const growth = POPULATIONS[population](random);
  const design = { ...designOf(random), ...changes };
  const { history, truth } = simulate(growth, design, random);
  const calibration = calibrate(history, { method: 'exact' });
  return {
    covered: coveredIn(calibration, growth),
    bandShare: bandShare(history, calibration, truth),
  };
}

/**
 * Fits a made-up lake without its last summer, and says how often its ranges held the truth: the
 * parameters' 90% intervals, the 90% band, and the 80% ranges of the surveys that it had not seen.
 */
export function lakeTrial(changes: Partial<typeof LAKE>, seed: number) {
  const stations = madeUpLake(changes, seed);
  const known = stations.map(({ history }) => upTo(history, HELD_BACK_AFTER));
  const fit = fitLake(
    known.map((history) => ({ history })),
    null,
  );
  return stations.map(({ growth, history, truth }, i) => {
    const { calibration } = fit.stations[i];
    const basis = basisOf(calibration);
    return {
      covered: coveredIn(calibration, growth),
      bandShare: bandShare(known[i], calibration, truth),
      unseen: forecastsSince(history, basis, HELD_BACK_AFTER),
    };
  });
}
