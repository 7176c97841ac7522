// What the filter believes of one population's true cover, and how a step or a reading changes it.
import type { Readings } from '../history/timeline.ts';
import { fromScale, scaleSlope, toScale } from './scale.ts';
import { DEGREES, studentBelow, studentLoss, studentMeanBelow } from './student.ts';

/** A reading of none or all of the strip says only that the cover is within this of that edge. */
const EDGE = 0.001;
/** No cover is known more finely than this. */
export const FINEST = 3e-4;
/** The share of a surprise that is put down to the bed, beyond its usual share: not to the survey. */
const REAL_SURPRISE = 0.3;

/** How a reading compared with what was expected of it. */
export interface Innovation {
  /** Minus the log of its density, or of its chance if it is at an edge. */
  loss: number;
  /** The miss in scales. */
  size: number;
  /** The log of that scale, as cover. */
  logScale: number;
  atEdge: boolean;
  /** The chance that the reading tells of the parameters at all. */
  weight: number;
}

/** tanh(z) / z from z², by Lambert's continued fraction where that is good to 1e-6. */
function tanhRatio(square: number): number {
  if (square < 1) return (945 + square * (105 + square)) / (945 + square * (420 + 15 * square));
  const z = Math.sqrt(square);
  // Capped short of 1, which would leave a bare bed at 0 / 0.
  return Math.tanh(Math.min(z, 12)) / z;
}

export class Belief {
  /** The median. */
  cover = 0;
  /** The square of the way from the median to one width above it. */
  variance = 0;
  /** Of the last step: the share of an error in the cover that it passed on. */
  slope = 1;
  /** Of the last step: the mean share that was left at its end of a relative nudge during it, and of its square. */
  kept = 1;
  keptSquare = 1;
  /** Of the last reading: how it moves the mean and the variance of anything, per covariance with the cover. */
  pull = 0;
  shrink = 0;
  /** Of the last reading: the share of the cover's variance that it explained. */
  gain = 0;

  /** Follows x' = a + b x - c x² for `days`, in closed form. */
  step(a: number, b: number, c: number, days: number): void {
    const { cover } = this;
    const discriminant = b * b + 4 * a * c;
    const t = (days / 2) * tanhRatio((days * days * discriminant) / 4);
    const base = 1 - t * b;
    const crowd = 2 * t * c;
    const next = ((1 + t * b) * cover + 2 * t * a) / (base + crowd * cover);
    // A chord across the likely covers, since a tangent at a bare bed knows of no levelling off.
    const spread = Math.sqrt(this.variance);
    const below = base + crowd * Math.max(0, cover - spread);
    const slope =
      Math.max(0, 1 - t * t * discriminant) / (below * (base + crowd * (cover + spread)));
    const relative = next > 0 ? (slope * cover) / next : 0;
    this.kept = (1 + 4 * Math.sqrt(relative) + relative) / 6;
    this.keptSquare = (1 + relative * (4 + relative)) / 6;
    this.slope = slope;
    this.variance *= slope * slope;
    this.cover = next;
  }

  /** The belief's width on the Box–Cox scale, where its median is `centre`. */
  width(power: number, centre = toScale(this.cover, power)): number {
    return toScale(this.cover + Math.sqrt(this.variance) + FINEST, power) - centre;
  }

  /** Forgets all but a reading, whose error has this variance on the scale. */
  anchor(cover: number, power: number, error: number): void {
    this.settle(toScale(cover, power), Math.sqrt(error), power);
  }

  /** Kalman's update on the scale, with Student's tails. */
  update({ mean }: Readings, power: number, error: number): Innovation {
    const centre = toScale(this.cover, power);
    const width = this.width(power, centre);
    const own = width * width;
    const scale = Math.sqrt(own + error);
    const side = mean <= 0 ? 1 : mean >= 1 ? -1 : 0;
    const reading = side === 0 ? mean : side > 0 ? EDGE : 1 - EDGE;
    const value = toScale(reading, power);
    const size = (value - centre) / scale;
    const logScale = Math.log(scale / scaleSlope(reading, power, value));

    const chance = side === 0 ? 0 : studentBelow(side * size);
    const miss = side === 0 ? size : side * studentMeanBelow(side * size);
    const surprise = side * size > 0 ? 0 : size * size;
    const widening = (DEGREES + surprise) / (DEGREES + 1);
    const usual = own / (scale * scale);
    const gain = usual + (1 - usual) * REAL_SURPRISE * Math.max(0, 1 - 1 / widening);
    // A reading at an edge that was expected there tells little.
    const news = 1 - chance * chance;
    const share = width / (Math.sqrt(this.variance) + FINEST);
    this.pull = (share * miss) / scale / Math.max(1, widening);
    this.shrink = (news * share * share) / (scale * scale) / Math.max(1, widening);
    this.gain = gain * news;
    const left = (1 - news) * own + news * widening * gain * error;
    this.settle(centre + gain * miss * scale, Math.sqrt(left), power);

    const loss = side === 0 ? studentLoss(size) + logScale : -Math.log(chance);
    return { loss, size, logScale, atEdge: side !== 0, weight: 1 };
  }

  private settle(centre: number, width: number, power: number): void {
    const cover = fromScale(centre, power);
    this.cover = Math.min(1, cover);
    const from = cover > 0 && cover <= 1 ? centre : toScale(this.cover, power);
    this.variance = Math.min(1, fromScale(from + width, power) - this.cover) ** 2;
  }
}
