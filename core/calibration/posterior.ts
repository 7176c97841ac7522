// What the surveys and the priors together say of the unknowns, as a loss: minus the log density.
//
// The unknowns sit in one vector of logarithms. First come each stretch's true starting covers,
// since a first survey errs like any other; then the free growth parameters.
//
// The published method is the same sum with Euler's steps, paths that start at the first survey,
// and an error so small that the priors only choose among equal least-squares fits.
import { type Cover, DEFAULT_GROWTH, type Growth, GROWTH_NAMES } from '../model/parameters.ts';
import { information, type Noise, noisePriorLoss, readingLoss, startingNoise } from './noise.ts';
import { advanceBoth, advanceByEuler, advanceGrowing, type Path, pathOf } from './path.ts';
import { LIMITS, PRIOR_LOG_SD, priorLogMedian } from './priors.ts';
import { BARE, FULL, type Openings, startCover, startUnknown } from './starts.ts';
import { clamp, sum } from '../model/statistics.ts';
import { type Readings, readingsIn, SERIES, type Series, type Stretch } from './stretches.ts';
import type { CalibrationOptions, GrowthName } from './types.ts';

const PUBLISHED_PRECISION = 1e8;

export type Noises = Record<Series, Noise>;

export interface Point {
  unknowns: number[];
  noise: Noises;
  growth: Growth;
  /** One for each stretch. */
  paths: Path[];
  loss: number;
}

/** A stretch, and its unknown starts: at `offset`, one for each of `starts`. */
export interface Block {
  stretch: Stretch;
  offset: number;
  starts: Series[];
  /** Whether it is the first stretch of its season. */
  opens: boolean;
}

export class Posterior {
  readonly published: boolean;
  readonly free: GrowthName[];
  readonly blocks: Block[] = [];
  /** Where the growth parameters begin among the unknowns. */
  readonly growthOffset: number;
  readonly openings: Openings[];
  /** The limits of a search. */
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  /** The populations that the fit reads. */
  readonly series: Series[];
  private readonly held: Growth;

  constructor(stretches: Stretch[], { method, fixed = {} }: CalibrationOptions) {
    this.published = method === 'published';
    this.free = GROWTH_NAMES.filter((name) => fixed[name] === undefined);
    this.held = { ...DEFAULT_GROWTH, ...fixed };
    for (const [i, stretch] of stretches.entries()) {
      // A lone survey says nothing of growth; a lone day of replicates still tells the scatter.
      const { days } = stretch;
      if (days.length === 1 && days[0].growing.count === 1) continue;
      const starts = this.published ? [] : SERIES.filter((name) => days.some((day) => day[name]));
      const opens = stretches[i - 1]?.season !== stretch.season;
      this.blocks.push({ stretch, offset: this.lower.length, starts, opens });
      this.lower.push(...starts.map(() => BARE));
      this.upper.push(...starts.map(() => FULL));
    }
    const drifts = this.blocks.some(({ starts }) => starts.includes('drifting'));
    this.series = drifts ? [...SERIES] : ['growing'];
    this.openings = SERIES.map((series, k) => {
      const opening = this.blocks.filter(({ opens, starts }) => opens && starts.includes(series));
      return { series, indices: opening.map(({ offset }) => offset + k) };
    }).filter(({ indices }) => indices.length > 0);
    this.growthOffset = this.lower.length;
    this.lower.push(...this.free.map((name) => Math.log(LIMITS[name][0])));
    this.upper.push(...this.free.map((name) => Math.log(LIMITS[name][1])));
  }

  /** The point with these parameters whose paths start at the first surveys. */
  pointFrom(growth: Growth, power = 0): Point {
    const logs = [
      ...this.blocks.flatMap(({ stretch, starts }) =>
        starts.map((name) => startUnknown(stretch.days[0][name]?.mean ?? 0)),
      ),
      ...this.free.map((name) => Math.log(growth[name])),
    ];
    const stretches = this.blocks.map(({ stretch }) => stretch);
    const noiseOf = (series: Series): Noise =>
      startingNoise(this.published ? [] : readingsIn(stretches, series), power);
    const noise = { growing: noiseOf('growing'), drifting: noiseOf('drifting') };
    return this.pointAt(this.within(logs), noise);
  }

  pointAt(unknowns: number[], noise: Noises): Point {
    const growth = this.growthAt(unknowns);
    const paths = this.blocks.map((block) => this.pathAt(block, unknowns, growth));
    let loss = this.priorLoss(unknowns);
    for (const name of this.series) loss += this.seriesLoss(paths, name, noise[name]);
    return { unknowns, noise, growth, paths, loss };
  }

  within(unknowns: number[]): number[] {
    return unknowns.map((value, i) => clamp(value, this.lower[i], this.upper[i]));
  }

  growthAt(unknowns: number[]): Growth {
    const growth = { ...this.held };
    this.free.forEach((name, j) => {
      growth[name] = Math.exp(unknowns[this.growthOffset + j]);
    });
    return growth;
  }

  startAt({ stretch, offset, starts }: Block, unknowns: number[]): Cover {
    return {
      x1: starts.length > 0 ? startCover(unknowns[offset]) : stretch.days[0].growing.mean,
      x2:
        starts.length > 1
          ? startCover(unknowns[offset + 1])
          : (stretch.days[0].drifting?.mean ?? 0),
    };
  }

  pathAt(block: Block, unknowns: number[], growth: Growth): Path {
    const exactly = block.starts.length > 1 ? advanceBoth : advanceGrowing;
    const advance = this.published ? advanceByEuler : exactly;
    return pathOf(advance, growth, block.stretch, this.startAt(block, unknowns));
  }

  /** Of the growth parameters. A search takes the starts at their likeliest, with no prior. */
  priorLoss(unknowns: number[]): number {
    let loss = 0;
    this.free.forEach((name, j) => {
      const distance = unknowns[this.growthOffset + j] - priorLogMedian(name);
      loss += 0.5 * (distance / PRIOR_LOG_SD[name]) ** 2;
    });
    return loss;
  }

  /** The loss that the search lowers: of one population's readings, and of its noise. */
  seriesLoss(paths: Path[], series: Series, noise: Noise): number {
    let loss = noisePriorLoss(noise);
    this.blocks.forEach(({ stretch }, b) => {
      loss += this.stretchLoss(stretch, paths[b][series], series, noise, true);
    });
    return loss;
  }

  /** A search fits the starts, which spends each stretch's first reading. A sampler does not. */
  stretchLoss(
    { days }: Stretch,
    covers: number[],
    series: Series,
    noise: Noise,
    searching: boolean,
  ): number {
    let loss = 0;
    let spent = searching;
    for (let i = 0; i < days.length; i++) {
      const readings = series === 'growing' ? days[i].growing : days[i].drifting;
      if (!readings) continue;
      loss += this.dayLoss(readings, covers[i], noise, spent);
      spent = false;
    }
    return loss;
  }

  dayLoss(readings: Readings, cover: number, noise: Noise, spent: boolean): number {
    if (!this.published) return readingLoss(readings, cover, noise, spent);
    return 0.5 * PUBLISHED_PRECISION * readings.count * (readings.mean - cover) ** 2;
  }

  /** The expected curvature of `dayLoss` in the cover. */
  dayInformation({ count }: Readings, cover: number, noise: Noise): number {
    return this.published ? PUBLISHED_PRECISION * count : information(noise, cover, count);
  }

  /** Roughly the steps in one evaluation. Work is budgeted in these, since a clock would not repeat. */
  cost({ r, d, alpha }: Growth): number {
    const steps = this.blocks.map(({ stretch: { days, harvests }, starts }) => {
      const span = days[days.length - 1].day - days[0].day;
      const drifting = days.length * 2 + span * 3 * (r + Math.min(d + alpha, 0.8));
      return 5 + days.length + harvests.length + (starts.length > 1 ? drifting : 0);
    });
    return 15 + sum(steps);
  }
}
