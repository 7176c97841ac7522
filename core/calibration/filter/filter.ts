// A Kalman filter that carries one station's cover through its timeline, under one set of parameters.
//
// The bed follows the model's equations, but wanders from them in three ways: the weather shakes its
// growth from day to day, patches come and go, and a slow anomaly makes whole spells good or poor.
// Drifting cover is filtered beside it, fed by it.
import type { SeasonalGrowth } from '../../model/parameters.ts';
import { lossAt } from '../../model/season.ts';
import type { Moment, Readings, Series, SurveyEvent, TimelineEvent } from '../history/timeline.ts';
import type { Variation } from '../types.ts';
import { Belief, FINEST, type Innovation } from './belief.ts';
import { ERROR_FLOOR } from './scale.ts';

/** The season's loss is taken as constant for this long. */
export const MAX_STEP_DAYS = 8;
/** A storm takes the share z, of density 2 (1 - z). */
const STORM = { loss: 0.3, variance: 1 / 18 };
/** A logged area errs by about this share of itself. */
const HARVEST_ERROR = 0.05;

export type OnReading = (innovation: Innovation, survey: SurveyEvent, series: Series) => void;

export class Filter {
  readonly growing = new Belief();
  readonly drifting = new Belief();
  /** Roughly the log of the factor by which the bed's level stands above its usual. */
  anomaly = 0;
  anomalyVariance: number;
  /** Of the anomaly with the growing cover. */
  covariance = 0;
  /** Of the last step: how the anomaly moved the cover, and how much of itself it kept. */
  response = 0;
  memory = 1;
  readonly variation: Variation;
  private readonly growth: SeasonalGrowth;
  private readonly followsDrifting: boolean;
  private driftingMeasured = false;
  private day = NaN;
  private dayOfYear = 0;

  constructor(growth: SeasonalGrowth, variation: Variation, followsDrifting = true) {
    this.growth = growth;
    this.variation = variation;
    this.followsDrifting = followsDrifting;
    this.anomalyVariance = variation.anomaly ** 2;
  }

  advanceTo({ day, dayOfYear }: Moment): void {
    const days = day - this.day;
    if (days > 0) {
      const steps = Math.ceil(days / MAX_STEP_DAYS);
      const h = days / steps;
      const memory = Math.exp(-h / this.variation.memoryDays);
      for (let i = 0; i < steps; i++)
        this.step(lossAt(this.growth.loss, this.dayOfYear + (i + 0.5) * h), h, memory);
    }
    this.day = day;
    this.dayOfYear = dayOfYear;
  }

  /** Advances to the event and takes it in. */
  take(event: TimelineEvent, onReading?: OnReading): void {
    this.advanceTo(event);
    if (event.kind === 'survey') this.survey(event, onReading);
    else if (event.kind === 'harvest') this.harvest(event.cut, event.collected);
    else this.storm(event.chance);
  }

  harvest(cut: number, collected: number): void {
    remove(this.growing, cut);
    remove(this.drifting, collected);
    this.jumped();
  }

  /** Takes a cover as it stands, with one survey's error. */
  assume(series: Series, cover: number): void {
    this[series].anchor(cover, this.variation.power, this.error(series, 1));
    if (series === 'growing') this.covariance = 0;
    else this.driftingMeasured = true;
  }

  /** The variance, on the scale, of the mean of `count` replicates. */
  error(series: Series, count: number): number {
    const { misfit, scatter } = this.variation[series];
    return misfit * misfit + (scatter * scatter) / count + FINEST * FINEST;
  }

  private step(loss: number, days: number, memory: number): void {
    const { growing, anomaly, variation } = this;
    const { r, d, alpha, Q } = this.growth;
    const before = growing.cover;
    // The anomaly stretches the whole path: seeding rises and crowding falls by one factor.
    const root = Math.sqrt(1 + anomaly * anomaly);
    const factor = root + anomaly;
    const seeding = before > Q * factor ? 0 : alpha;
    const a = seeding * Q * factor;
    const c = (r / Q) * (root - anomaly);
    growing.step(a, r - d - seeding - loss, c, days);

    const { cover, slope } = growing;
    const response = ((a + c * cover * cover) / root) * days * growing.kept;
    const shaken =
      (variation.weather * cover) ** 2 + variation.patchiness ** 2 * (cover + ERROR_FLOOR);
    const carried = slope * this.covariance;
    growing.variance +=
      response * (2 * carried + response * this.anomalyVariance) +
      shaken * days * growing.keptSquare;
    this.covariance = memory * (carried + response * this.anomalyVariance);
    this.anomalyVariance += (1 - memory * memory) * (variation.anomaly ** 2 - this.anomalyVariance);
    this.anomaly *= memory;
    this.response = response;
    this.memory = memory;
    growing.cover = Math.min(1, cover);
    if (this.followsDrifting) this.stepDrifting(loss, days, before);
  }

  private stepDrifting(loss: number, days: number, growingBefore: number): void {
    const { growing, drifting } = this;
    const { r, d, Q, leave = 0, shed = 0 } = this.growth;
    const net = r - leave - loss;
    const supply = d + shed * loss;
    // The faster drifting plants leave, the more it is the step's last feed that counts.
    const late = 0.5 - (0.5 * net * days) / Math.hypot(net * days, 6);
    const feed = growingBefore + late * (growing.cover - growingBefore);
    const ceiling = Math.max(Q, drifting.cover);
    drifting.step(supply * feed, net, r / Q, days);
    drifting.cover = Math.min(ceiling, drifting.cover);

    const { cover, kept, keptSquare } = drifting;
    // The feed's error lasts from step to step, so it adds to the spread and not to the variance.
    const fed = supply * days * kept * Math.sqrt(growing.variance);
    const blown = this.variation.wind ** 2 * cover * (cover + ERROR_FLOOR) * days * keptSquare;
    drifting.variance = Math.min(1, drifting.variance + fed * fed * (1 + 2 * kept) + blown);
  }

  private survey(survey: SurveyEvent, onReading?: OnReading): void {
    const { power } = this.variation;
    if (survey.opens) {
      this.growing.anchor(survey.growing.mean, power, this.error('growing', survey.growing.count));
      this.covariance = 0;
      this.driftingMeasured = false;
    } else {
      const innovation = this.updateGrowing(survey.growing);
      onReading?.(innovation, survey, 'growing');
    }
    if (!this.followsDrifting) return;

    if (survey.drifting) {
      const error = this.error('drifting', survey.drifting.count);
      if (this.driftingMeasured) {
        const innovation = this.drifting.update(survey.drifting, power, error);
        onReading?.(innovation, survey, 'drifting');
      } else this.drifting.anchor(survey.drifting.mean, power, error);
      this.driftingMeasured = true;
    } else if (survey.opens || !(this.driftingMeasured || this.growth.leave)) this.guessDrifting();
  }

  private updateGrowing(readings: Readings): Innovation {
    const { growing, covariance } = this;
    const before = growing.variance;
    const innovation = growing.update(
      readings,
      this.variation.power,
      this.error('growing', readings.count),
    );
    const correlation = before > 0 ? covariance / Math.sqrt(before * this.anomalyVariance) || 0 : 0;
    const explained = correlation * correlation * growing.gain;
    this.anomaly += covariance * growing.pull;
    this.anomalyVariance -= covariance * covariance * growing.shrink;
    // The correlation that a normal update would leave.
    const after = correlation * Math.sqrt((1 - growing.gain) / (1 - explained + 1e-12));
    this.covariance = after * Math.sqrt(growing.variance * this.anomalyVariance);
    return innovation;
  }

  /** Unmeasured drifting cover is taken at the level that the bed keeps up, or none if it has no level. */
  private guessDrifting(): void {
    const { r, d, Q, leave = 0 } = this.growth;
    const level = leave > r ? Math.min(Q, (d * this.growing.cover) / (leave - r)) : 0;
    this.drifting.cover = level;
    this.drifting.variance = (level / 2 + ERROR_FLOOR) ** 2;
  }

  private storm(chance: number): void {
    // Two half chances, one on each side of a survey, each take the median down only a little.
    const left = 1 - chance * chance * STORM.loss;
    const variance = chance * STORM.variance + chance * (1 - chance) * STORM.loss ** 2;
    for (const belief of [this.growing, this.drifting]) {
      belief.variance = left * left * belief.variance + variance * belief.cover ** 2;
      belief.cover *= left;
      belief.slope = left;
    }
    this.jumped();
  }

  private jumped(): void {
    this.covariance *= this.growing.slope;
    this.response = 0;
    this.memory = 1;
  }
}

function remove(belief: Belief, amount: number): void {
  const spread = Math.sqrt(belief.variance + (HARVEST_ERROR * amount) ** 2);
  const excess = Math.max(0, amount - belief.cover);
  // A cut beyond all likely covers leaves little doubt.
  belief.slope = excess > 0 ? spread / (spread + excess) : 1;
  belief.cover = Math.max(0, belief.cover - amount);
  belief.variance = (belief.slope * spread) ** 2;
}
