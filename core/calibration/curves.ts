// The curves that a chart draws. They start where a fit's paths start: at the cover that best
// explains the whole stretch, which is the first survey give or take its error.
import { dateOfDay } from '../records/dates.ts';
import type { StationHistory } from '../model/history.ts';
import type { Cover, Growth } from '../model/parameters.ts';
import { normalDraw, type Random, seededRandom } from '../model/random.ts';
import { Chain } from './chain.ts';
import { descend } from './descend.ts';
import { varianceOfMean } from './noise.ts';
import { type Advance, advanceBoth, advanceGrowing, harvested } from './path.ts';
import { type Point, Posterior } from './posterior.ts';
import { leap, normalPool } from './proposals.ts';
import { surveyWeight } from './residuals.ts';
import { centralInterval } from './statistics.ts';
import { clamp, mean } from '../model/statistics.ts';
import { type Stretch, stretchesOf } from './stretches.ts';
import type { BandPoint, Calibration, CalibrationMethod, CurvePoint, Curves } from './types.ts';

/** Curves have a point every day, or as near to that as keeps a chart to about this many. */
const POINTS = 800;
const MAX_STEP_DAYS = 7;
/** A band takes as many runs of 20 draws as this pays for, in the posterior's steps. */
const BAND_WORK = { work: 60_000, minRuns: 2 };
const START_ROUNDS = 3;
const START_SWEEPS = 10;

/** The days on which each stretch is drawn.  */
function chartDays(stretches: Stretch[]): number[][] {
  const spans = stretches.map(({ days }) => ({ from: days[0].day, to: days[days.length - 1].day }));
  const total = spans.reduce((days, { from, to }) => days + to - from, 0);
  const step = clamp(Math.ceil(total / POINTS), 1, MAX_STEP_DAYS);
  return spans.map(({ from, to }, i) => {
    const regular = Array.from(
      { length: Math.ceil((to - from) / step) },
      (_, k) => from + k * step,
    );
    const events = [...stretches[i].days, ...stretches[i].harvests].map(({ day }) => day);
    return [...new Set([...regular, ...events, to])]
      .filter((day) => day <= to)
      .sort((a, b) => a - b);
  });
}

function trace(
  advance: Advance,
  growth: Growth,
  stretch: Stretch,
  start: Cover,
  days: number[],
): { day: number; cover: Cover }[] {
  const points: { day: number; cover: Cover }[] = [];
  let cover = start;
  days.forEach((day, i) => {
    if (i > 0) cover = advance(growth, cover, day - days[i - 1]);
    points.push({ day, cover });
    const harvests = stretch.harvests.filter((harvest) => harvest.day === day);
    if (harvests.length === 0) return;
    cover = harvests.reduce(harvested, cover);
    points.push({ day, cover });
  });
  return points;
}

function heldAt(stretches: Stretch[], growth: Growth): Posterior {
  return new Posterior(stretches, { method: 'exact', fixed: growth });
}

function bestStarts(posterior: Posterior, growth: Growth): Point {
  return descend(posterior, posterior.pointFrom(growth), () => {}).point;
}

/** A stretch's start among the unknowns. A lone survey is not among them: it is its own start. */
function startOf(
  posterior: Posterior,
  unknowns: number[],
  stretch: Stretch,
  error = (cover: number): number => cover,
): Cover {
  const block = posterior.blocks.find((candidate) => candidate.stretch === stretch);
  const { growing, drifting } = stretch.days[0];
  return block
    ? posterior.startAt(block, unknowns)
    : { x1: error(growing.mean), x2: drifting?.mean ?? 0 };
}

/**
 * One line for each stretch, by the model that the advice uses. Under `published` it starts at the
 * first survey itself, as that fit does. Drifting cover that was never measured starts from none.
 */
export function fittedCurve(
  history: StationHistory,
  growth: Growth,
  method: CalibrationMethod = 'exact',
): CurvePoint[][] {
  const stretches = stretchesOf(history);
  const posterior = new Posterior(stretches, { method, fixed: growth });
  const { unknowns } = bestStarts(posterior, growth);
  return chartDays(stretches).map((days, i) => {
    const start = startOf(posterior, unknowns, stretches[i]);
    return trace(advanceBoth, growth, stretches[i], start, days).map(({ day, cover }) => {
      return { date: dateOfDay(day), growing: cover.x1, drifting: cover.x2 };
    });
  });
}

/** Draws are stored without their starts, so these are drawn afresh for each. */
function drawStarts(stretches: Stretch[], draws: Growth[], random: Random): Cover[][] {
  const first = heldAt(stretches, draws[0]);
  const centre = bestStarts(first, draws[0]);
  const pool = normalPool(first, centre, 50, random);
  const weight = surveyWeight(first, centre);
  return draws.map((growth) => {
    const posterior = heldAt(stretches, growth);
    const near = posterior.pointAt(centre.unknowns, centre.noise);
    const { point } = descend(posterior, near, () => {}, START_ROUNDS);
    const chain = new Chain(posterior, point, random, weight);
    for (let sweep = 0; sweep < START_SWEEPS; sweep++) {
      chain.tryStarts(leap(chain.unknowns, pool, (0.5 + random()) / Math.sqrt(weight), random));
    }
    const misread = (cover: number): number =>
      clamp(
        cover + Math.sqrt(varianceOfMean(point.noise.growing, cover, 1)) * normalDraw(random),
        0,
        1,
      );
    return stretches.map((stretch) => startOf(posterior, chain.unknowns, stretch, misread));
  });
}

/**
 * The 90% band of the true growing cover, at the same points as `fittedCurve`. Surveys scatter
 * more widely, by the noise. Empty with no draws.
 */
export function curveBand(history: StationHistory, draws: Growth[]): BandPoint[][] {
  if (draws.length === 0) return [];
  const stretches = stretchesOf(history);
  const posterior = heldAt(stretches, draws[0]);
  const cost = mean(draws.map((growth) => posterior.cost(growth)));
  const used = draws.slice(
    0,
    20 * Math.max(BAND_WORK.minRuns, Math.round(BAND_WORK.work / cost / 20)),
  );
  const starts = drawStarts(stretches, used, seededRandom(1));
  return chartDays(stretches).map((days, i) => {
    const traces = used.map((growth, k) =>
      trace(advanceGrowing, growth, stretches[i], starts[k][i], days),
    );
    return traces[0].map(({ day }, t) => {
      const [low, high] = centralInterval(traces.map((points) => points[t].cover.x1));
      return { date: dateOfDay(day), low, high };
    });
  });
}

/** What a chart draws for one set of parameters. `calibration` is null where they were not fitted. */
export function curvesOf(
  history: StationHistory,
  growth: Growth,
  calibration: Calibration | null,
): Curves {
  return {
    curve: fittedCurve(history, growth, calibration?.method),
    band: curveBand(history, calibration?.draws ?? []),
  };
}
