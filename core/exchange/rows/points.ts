import { mean } from '../../model/statistics.ts';
import type { SurveyFromFile } from '../../records/import/reading.ts';

/** The sampled points of one station and day as one survey, whose cover is their mean. */
export function poolPoints(points: SurveyFromFile[]): SurveyFromFile {
  const [first] = points;
  const pooled = (kind: 'growingM2' | 'driftingM2'): number | null => {
    const shares = points.flatMap((point) =>
      point[kind] === null ? [] : point[kind] / point.areaM2,
    );
    if (shares.length === 0) return null;
    return Math.min(first.areaM2, Number((mean(shares) * first.areaM2).toPrecision(12)));
  };
  return { ...first, growingM2: pooled('growingM2') ?? 0, driftingM2: pooled('driftingM2') };
}
