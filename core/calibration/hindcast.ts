// Forecasts of past surveys, each with parameters fitted only to surveys from before it.
import type { Forecaster } from './forecast/basis.ts';
import { forecastTargets, targetsIn } from './forecast/past.ts';
import { type Timeline, until } from './history/timeline.ts';
import { partOf } from './progress.ts';
import type { PastForecast, Progress } from './types.ts';

/** A station's first forecasts would only test the priors. */
export const FIRST_GAPS = 2;
const REFITS = 3;
/** A long record is judged on its later half, which is more like today: but on at least this many days. */
const LEAST_DAYS = 8;

/** Fits the timelines, and gives a way to each one's forecaster. */
export type Refit = (
  timelines: Timeline[],
  progress: Progress,
) => (station: number) => Omit<Forecaster, 'fittedUntil'>;

/** For each station, in order of date. */
export function hindcast(
  timelines: Timeline[],
  refit: Refit,
  progress: Progress,
): PastForecast[][] {
  const targets = timelines.map((timeline) => targetsIn(timeline).slice(FIRST_GAPS));
  const all = [...new Set(targets.flat().map(({ survey }) => survey.day))].sort((a, b) => a - b);
  const days = all.slice(-Math.max(LEAST_DAYS, Math.ceil(all.length / 2)));
  const count = Math.min(REFITS, days.length);
  const starts = Array.from(
    { length: count },
    (_, k) => days[Math.floor((k * days.length) / count)],
  );

  const forecasts = timelines.map((): PastForecast[] => []);
  starts.forEach((from, k) => {
    const part = partOf(progress, k / count, (k + 1) / count);
    const fittedUntil = from - 1;
    const forecasterOf = refit(
      timelines.map((timeline) => until(timeline, fittedUntil)),
      partOf(part, 0, 0.6),
    );
    timelines.forEach((timeline, i) => {
      part(0.6 + (0.4 * i) / timelines.length);
      const own = targets[i].filter(
        ({ survey: { day } }) => day >= from && day < (starts[k + 1] ?? Infinity),
      );
      if (own.length > 0)
        forecasts[i].push(...forecastTargets(timeline, { ...forecasterOf(i), fittedUntil }, own));
    });
  });
  return forecasts;
}
