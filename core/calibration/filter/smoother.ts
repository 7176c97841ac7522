// Rauch, Tung and Striebel's smoother: the cover on past days, given later surveys too.
import type { SeasonalGrowth } from '../../model/parameters.ts';
import {
  type Moment,
  SERIES,
  type Series,
  type SurveyEvent,
  type TimelineEvent,
} from '../history/timeline.ts';
import type { Variation } from '../types.ts';
import { FINEST } from './belief.ts';
import { Filter } from './filter.ts';
import { toScale } from './scale.ts';

/** A cover on the Box–Cox scale and the anomaly: means, variances and covariance. */
interface State {
  centre: number;
  anomaly: number;
  variance: number;
  covariance: number;
  anomalyVariance: number;
  /** A step on the scale, for a step of cover. */
  stretch: number;
}

/** A point of the path: as foreseen from the last, how it depends on that, and as the filter left it. */
interface Frame {
  foreseen: State;
  link: { slope: number; response: number; memory: number };
  filtered: State;
}

export interface SmoothPoint extends Record<Series, { centre: number; width: number }> {
  moment: Moment;
  /** Those that were made of this very cover. */
  surveys: SurveyEvent[];
}

function stateOf(filter: Filter, series: Series): State {
  const belief = filter[series];
  const centre = toScale(belief.cover, filter.variation.power);
  const width = belief.width(filter.variation.power, centre);
  const stretch = width / (Math.sqrt(belief.variance) + FINEST);
  const covariance = series === 'growing' ? stretch * filter.covariance : 0;
  const anomalyVariance = filter.anomalyVariance + 1e-12;
  return {
    centre,
    anomaly: filter.anomaly,
    variance: width * width,
    covariance,
    anomalyVariance,
    stretch,
  };
}

function smoothed(here: State, { foreseen, link }: Frame, later: State): State {
  const slope = (link.slope * foreseen.stretch) / here.stretch;
  const response = link.response * foreseen.stretch;
  const { variance, covariance, anomalyVariance } = foreseen;
  const determinant = variance * anomalyVariance - covariance * covariance;
  /** The regression on the next state, of something with these covariances with this one. */
  const gain = (withCover: number, withAnomaly: number): number[] => {
    const [a, b] = [slope * withCover + response * withAnomaly, link.memory * withAnomaly];
    return [
      (a * anomalyVariance - b * covariance) / determinant,
      (b * variance - a * covariance) / determinant,
    ];
  };
  const [ofCover, ofAnomaly] = [
    gain(here.variance, here.covariance),
    gain(here.covariance, here.anomalyVariance),
  ];
  const shift = ([a, b]: number[]): number =>
    a * (later.centre - foreseen.centre) + b * (later.anomaly - foreseen.anomaly);
  const change = ([a, b]: number[], [c, d]: number[]): number =>
    a * c * (later.variance - variance) +
    (a * d + b * c) * (later.covariance - covariance) +
    b * d * (later.anomalyVariance - anomalyVariance);
  return {
    centre: here.centre + shift(ofCover),
    anomaly: here.anomaly + shift(ofAnomaly),
    variance: Math.max(FINEST * FINEST, here.variance + change(ofCover, ofCover)),
    covariance: here.covariance + change(ofCover, ofAnomaly),
    anomalyVariance: here.anomalyVariance + change(ofAnomaly, ofAnomaly),
    stretch: here.stretch,
  };
}

function backwards(frames: Frame[]): State[] {
  const states = frames.map(({ filtered }) => filtered);
  for (let i = frames.length - 2; i >= 0; i--)
    states[i] = smoothed(states[i], frames[i + 1], states[i + 1]);
  return states;
}

/**
 * A point for each day among the `stops`, and another after each jump. The stops start with a
 * survey, and are no more than one of the filter's steps apart.
 */
export function smooth(
  growth: SeasonalGrowth,
  variation: Variation,
  stops: (Moment | TimelineEvent)[],
): SmoothPoint[] {
  const filter = new Filter(growth, variation);
  const frames: Record<Series, Frame[]> = { growing: [], drifting: [] };
  const moments: Moment[] = [];
  const surveys: SurveyEvent[][] = [];
  const addFrame = (moment: Moment): void => {
    moments.push(moment);
    surveys.push([]);
    for (const series of SERIES) {
      const state = stateOf(filter, series);
      const response = series === 'growing' ? filter.response : 0;
      const link = {
        slope: filter[series].slope,
        response,
        memory: series === 'growing' ? filter.memory : 0,
      };
      frames[series].push({ foreseen: state, link, filtered: state });
    }
  };

  for (const stop of stops) {
    const sameDay = stop.day === moments.at(-1)?.day;
    filter.advanceTo(stop);
    if (!sameDay) addFrame(stop);
    if (!('kind' in stop)) continue;
    if (stop.kind !== 'survey') {
      filter.take(stop);
      addFrame(stop);
      continue;
    }
    if (stop.opens && sameDay) addFrame(stop);
    surveys[moments.length - 1].push(stop);
    const foretold: Series[] = [];
    filter.take(stop, (_, __, series) => foretold.push(series));
    for (const series of SERIES) {
      const frame = frames[series][moments.length - 1];
      frame.filtered = stateOf(filter, series);
      // A reading that the filter started afresh from says nothing of the days before.
      if (stop.opens || (stop[series] && !foretold.includes(series))) {
        frame.foreseen = frame.filtered;
        frame.link = { slope: 0, response: 0, memory: 0 };
      }
    }
  }

  const [growing, drifting] = SERIES.map((series) =>
    backwards(frames[series]).map(({ centre, variance }) => ({
      centre,
      width: Math.sqrt(variance),
    })),
  );
  return moments.map((moment, i) => ({
    moment,
    surveys: surveys[i],
    growing: growing[i],
    drifting: drifting[i],
  }));
}
