import type { CalendarDate } from '../records/dates.ts';
import { varianceOfMean } from './noise.ts';
import type { Point, Posterior } from './posterior.ts';
import { logNormalBelow } from './statistics.ts';
import { clamp, sum } from '../model/statistics.ts';
import type { Readings, Series } from './stretches.ts';

export interface Residual {
  date: CalendarDate;
  readings: Readings;
  cover: number;
  /** The day's mean reading less the path's cover. */
  miss: number;
  /** The miss in standard deviations, where the fit has a model of the noise. */
  size: number;
  /** What `size` averages when no reading is clipped: near an edge, those that are left lean inwards. */
  lean: number;
}

/** The mean of a standard normal draw, given that it exceeds z. */
function meanAbove(z: number): number {
  return Math.exp(-0.5 * z * z - logNormalBelow(-z)) / Math.sqrt(2 * Math.PI);
}

/** One population's residuals, stretch by stretch. */
export function residualsOf(posterior: Posterior, point: Point, series: Series): Residual[][] {
  return posterior.blocks.map(({ stretch }, b) =>
    stretch.days.flatMap((day, i) => {
      const readings = day[series];
      if (!readings) return [];
      const cover = point.paths[b][series][i];
      const miss = readings.mean - cover;
      const spread = Math.sqrt(varianceOfMean(point.noise[series], cover, readings.count));
      const single = Math.sqrt(varianceOfMean(point.noise[series], cover, 1));
      const shift = single * (meanAbove(-cover / single) - meanAbove((cover - 1) / single));
      return { date: day.date, readings, cover, miss, size: miss / spread, lean: shift / spread };
    }),
  );
}

export const MIN_PAIRS = 7;
/** Standard errors: chance alone passes this about once in a hundred. */
const SIGNIFICANT = 2.3;

/** The correlation of each residual with the next, where it is too high for chance. Else zero. */
export function runCorrelation(residuals: Residual[][]): number {
  // A clipped reading can miss only one way, so a row of them is no evidence of a pattern.
  const free = ({ readings }: Residual): boolean => readings.inside.count === readings.count;
  const pairs = residuals.flatMap((stretch) =>
    stretch
      .slice(1)
      .flatMap((next, i) =>
        free(next) && free(stretch[i])
          ? [[stretch[i], next].map(({ size, lean }) => size - lean)]
          : [],
      ),
  );
  const together = sum(pairs.map(([a, b]) => a * b));
  const correlation = together / sum(pairs.map(([a, b]) => (a * a + b * b) / 2 + 0.01));
  return pairs.length >= MIN_PAIRS && correlation * Math.sqrt(pairs.length) > SIGNIFICANT
    ? correlation
    : 0;
}

/** What a survey is worth when the misses come in runs, and neighbours repeat each other's news. */
export function surveyWeight(posterior: Posterior, point: Point): number {
  const correlation = Math.max(
    ...posterior.series.map((series) => runCorrelation(residualsOf(posterior, point, series))),
  );
  return clamp((1 - correlation) / (1 + correlation), 0.1, 1);
}
