import type { Point, Posterior } from './posterior.ts';
import { PRIOR_LOG_SD, priorLogMedian } from './priors.ts';
import type { Row } from './skyline.ts';

const LOG_STEP = 1e-6;
const COVER_STEP = 1e-6;

/** The loss's gradient in the unknowns, and its Gauss–Newton curvature. */
export function linearise(
  posterior: Posterior,
  point: Point,
): { gradient: number[]; curvature: Row[] } {
  const { blocks, free, growthOffset } = posterior;
  const unknowns = [...point.unknowns];
  const gradient = unknowns.map(() => 0);
  const growthColumns = free.map((_, j) => growthOffset + j);
  const firsts = [
    ...blocks.flatMap(({ offset, starts }) => starts.map(() => offset)),
    ...free.map(() => 0),
  ];
  const curvature = firsts.map((first, i) => ({
    first,
    entries: new Array<number>(i - first + 1).fill(0),
  }));

  free.forEach((name, j) => {
    const i = growthOffset + j;
    curvature[i].entries[i] = PRIOR_LOG_SD[name] ** -2;
    gradient[i] = (unknowns[i] - priorLogMedian(name)) * curvature[i].entries[i];
  });

  blocks.forEach((block, b) => {
    const columns = [...block.starts.map((_, k) => block.offset + k), ...growthColumns];
    const nudged = columns.map((i) => {
      unknowns[i] += LOG_STEP;
      const path = posterior.pathAt(block, unknowns, posterior.growthAt(unknowns));
      unknowns[i] = point.unknowns[i];
      return path;
    });
    for (const series of posterior.series) {
      const noise = point.noise[series];
      const covers = nudged.map((path) => path[series]);
      let spent = true;
      block.stretch.days.forEach((day, t) => {
        const readings = day[series];
        if (!readings) return;
        const cover = point.paths[b][series][t];
        const above = posterior.dayLoss(readings, cover + COVER_STEP, noise, spent);
        const below = posterior.dayLoss(readings, cover - COVER_STEP, noise, spent);
        const slope = (above - below) / (2 * COVER_STEP);
        const weight = posterior.dayInformation(readings, cover, noise) / LOG_STEP ** 2;
        spent = false;
        for (let m = 0; m < columns.length; m++) {
          const change = covers[m][t] - cover;
          const { first, entries } = curvature[columns[m]];
          gradient[columns[m]] += (slope * change) / LOG_STEP;
          for (let n = 0; n <= m; n++) {
            entries[columns[n] - first] += weight * change * (covers[n][t] - cover);
          }
        }
      });
    }
  });
  return { gradient, curvature };
}
