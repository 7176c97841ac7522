// Stations with a known truth. Their paths come from `integrate`, never from the fit's own flow.
import type { Calibration } from '../../../core/calibration/index.ts';
import { dateOfDay, dayNumber } from '../../../core/records/dates.ts';
import type { StationHistory } from '../../../core/model/history.ts';
import { type Cover, DEFAULT_MU, type Growth } from '../../../core/model/parameters.ts';
import { normalDraw, type Random } from '../../../core/model/random.ts';
import { SHINJI_DATES, SHINJI_STATIONS, SHINJI_STRIP_M2 } from '../../../core/model/shinji.ts';
import { integrate } from './integrate.ts';

export interface Design {
  seasons: number;
  surveysPerSeason: number;
  gapDays: number;
  replicates: number;
  /** The chance that a survey day measures drifting cover. */
  driftingShare: number;
  /** A reading's standard deviation at a cover. */
  error: (cover: number) => number;
  /** Readings are whole squares of a strip with this many. */
  squares: number;
  /** Chances for each gap between surveys. */
  harvestChance: number;
  stormChance: number;
  /** The log standard deviation of the growth rate from gap to gap, which the model leaves out. */
  weather: number;
  /** A season's true starting cover. */
  start: (random: Random) => Cover;
}

export const WEEKLY: Design = {
  seasons: 2,
  surveysPerSeason: 26,
  gapDays: 7,
  replicates: 1,
  driftingShare: 1,
  error: () => 0.02,
  squares: 480,
  harvestChance: 0,
  stormChance: 0,
  weather: 0,
  start: (random) => ({
    x1: random() < 0.2 ? 0 : logUniform(random, 0.002, 0.1),
    x2: random() < 0.5 ? 0 : logUniform(random, 0.001, 0.02),
  }),
};

export const logUniform = (random: Random, low: number, high: number) =>
  low * (high / low) ** random();

/** The history, and the true growing cover on each survey's date. */
export function simulate(growth: Growth, changes: Partial<Design>, random: Random) {
  const design = { ...WEEKLY, ...changes };
  const history: StationHistory = { surveys: [], harvests: [], storms: [], seasonStartMonth: 1 };
  const truth = new Map<string, number>();
  const step = Math.min(0.1, (DEFAULT_MU * growth.Q) / growth.d, 0.1 / growth.r);
  const read = (cover: number) => {
    const reading = Math.min(1, Math.max(0, cover + design.error(cover) * normalDraw(random)));
    return Math.round(reading * design.squares) / design.squares;
  };
  for (let season = 0; season < design.seasons; season++) {
    let day =
      dayNumber(`${2001 + season}-01-01`) +
      Math.min(95, 364 - design.surveysPerSeason * design.gapDays);
    let cover = design.start(random);
    for (let i = 0; i < design.surveysPerSeason; i++, day += design.gapDays) {
      const date = dateOfDay(day);
      const measured = random() < design.driftingShare;
      truth.set(date, cover.x1);
      for (let k = 0; k < design.replicates; k++) {
        history.surveys.push({
          date,
          growing: read(cover.x1),
          drifting: measured ? read(cover.x2) : null,
        });
      }
      const wait = 1 + Math.floor(random() * (design.gapDays - 1));
      const now = design.weather
        ? { ...growth, r: growth.r * Math.exp(design.weather * normalDraw(random)) }
        : growth;
      cover = integrate(now, DEFAULT_MU, cover, wait, step);
      if (random() < design.harvestChance) {
        const [cut, collected] = [cover.x1 * 0.8 * random(), cover.x2 * 0.9 * random()];
        history.harvests.push({ date: dateOfDay(day + wait), cut, collected });
        cover = { x1: cover.x1 - cut, x2: cover.x2 - collected };
      } else if (random() < design.stormChance) {
        const left = Math.sqrt(random());
        history.storms.push(dateOfDay(day + wait));
        cover = { x1: cover.x1 * left, x2: cover.x2 * left };
      }
      cover = integrate(now, DEFAULT_MU, cover, design.gapDays - wait, step);
    }
  }
  return { history, truth };
}

/** Growing cover alone, every `gapDays` from 1 April of each year. */
export function historyOf(seasons: number[][], gapDays = 14): StationHistory {
  const surveys = seasons.flatMap((covers, season) =>
    covers.map((growing, i) => {
      const date = dateOfDay(dayNumber(`${2001 + season}-04-01`) + i * gapDays);
      return { date, growing, drifting: null };
    }),
  );
  return { surveys, harvests: [], storms: [], seasonStartMonth: 1 };
}

export const SHINJI: StationHistory[] = SHINJI_STATIONS.map(({ growingM2 }) => ({
  ...historyOf([]),
  surveys: growingM2.map((m2, i) => ({
    date: SHINJI_DATES[i],
    growing: m2 / SHINJI_STRIP_M2,
    drifting: null,
  })),
}));

/** The squared errors of the model's true path from the first survey. */
export function squaredErrorFromFirst({ surveys }: StationHistory, growth: Growth) {
  const start = { x1: surveys[0].growing, x2: 0 };
  return surveys.reduce((total, { date, growing }) => {
    const days = dayNumber(date) - dayNumber(surveys[0].date);
    return total + (integrate(growth, 1, start, days, 0.05).x1 - growing) ** 2;
  }, 0);
}

export function upTo(history: StationHistory, last: string): StationHistory {
  return {
    ...history,
    surveys: history.surveys.filter(({ date }) => date <= last),
    harvests: history.harvests.filter(({ date }) => date <= last),
    storms: history.storms.filter((date) => date <= last),
  };
}

export const basisOf = (calibration: Calibration) => ({
  set: { growth: calibration.growth, calibration },
  lake: null,
  answers: null,
});
