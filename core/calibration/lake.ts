// The seasonal fit: of a whole lake, or of one station against its lake.
import { seededRandom } from '../model/random.ts';
import { sum } from '../model/statistics.ts';
import { monthOf } from '../records/dates.ts';
import type { SeasonAnswers } from '../records/season-answers.ts';
import { type Account, accountsOf, bestPrior } from './fit/accounts.ts';
import { rounded } from './fit/draws.ts';
import { drawStation } from './fit/posterior.ts';
import { type Hypothesis, hypothesesOf, type Prior } from './fit/priors.ts';
import { Station } from './fit/station.ts';
import { drawUnsurveyed, SEASONAL_DRAWS } from './fit/unsurveyed.ts';
import { skillOf } from './forecast/past.ts';
import { yearOf } from './forecast/year.ts';
import { hindcast, type Refit } from './hindcast.ts';
import { gapsIn } from './history/stretches.ts';
import { surveysIn, timelineOf } from './history/timeline.ts';
import { partOf } from './progress.ts';
import { calibrationOf, heldIn } from './summary.ts';
import type { LakeFit, Progress, StationFit, StationToFit } from './types.ts';

/** The most rounds of the search, and a station's steps of the chain and its draws. */
const EFFORT = {
  full: { rounds: { search: 6, average: 10 }, steps: 3000, count: SEASONAL_DRAWS },
  past: { rounds: { search: 4, average: 3 }, steps: 400, count: 20 },
};
const MONTHS = Array.from({ length: 12 }, (_, i) => i + 1);

const stationOf = ({ history, fixed }: StationToFit): Station =>
  new Station(timelineOf(history, true), heldIn(fixed), true);

function unsureMonths(stations: Station[]): number[] {
  const surveyed = new Set(
    stations.flatMap(({ timeline }) => surveysIn(timeline).map(({ date }) => monthOf(date))),
  );
  return MONTHS.filter((month) => !surveyed.has(month));
}

function hypothesesFor(answers: SeasonAnswers | null, stations: Station[]): Hypothesis[] {
  const drifting = stations.some(({ hasDrifting }) => hasDrifting);
  const watched = 1 - unsureMonths(stations).length / 12;
  const young =
    watched > 0 && stations.every(({ timeline, opening }) => opening || timeline.length === 0);
  const bestOf = (priors: Prior[]): number => bestPrior(stations, priors);
  return hypothesesOf(answers, { drifting, watched, ...(young && { bestOf }) });
}

/** The lake's fit has seen later surveys, so past forecasts start again from the answers. */
function refitOf(stations: Station[], answers: SeasonAnswers | null): Refit {
  return (timelines, progress) => {
    const earlier = timelines.map((timeline, i) => new Station(timeline, stations[i].held, true));
    const accounts = accountsOf(
      earlier,
      hypothesesFor(answers, earlier),
      EFFORT.past.rounds,
      progress,
    );
    return (i) => drawStation(accounts, earlier[i], i, EFFORT.past, seededRandom(1), () => {});
  };
}

function fitStations(
  inputs: StationToFit[],
  answers: SeasonAnswers | null,
  lake: LakeFit | null,
  progress: Progress,
): { stations: Station[]; accounts: Account[]; fits: StationFit[] } {
  const stations = inputs.map(stationOf);
  const hypotheses = lake?.pooled ?? hypothesesFor(answers, stations);
  const accounts = accountsOf(stations, hypotheses, EFFORT.full.rounds, partOf(progress, 0, 0.2));
  const timelines = stations.map(({ timeline }) => timeline);
  const past = hindcast(timelines, refitOf(stations, answers), partOf(progress, 0.2, 0.55));
  const lakeGaps =
    sum(timelines.map((timeline) => gapsIn(timeline).length)) +
    (lake ? lake.surveyCount - lake.stationCount : 0);
  const fits = stations.map((station, i) => {
    const own = partOf(partOf(progress, 0.55, 1), i / stations.length, (i + 1) / stations.length);
    const posterior = drawStation(accounts, station, i, EFFORT.full, seededRandom(1), own);
    const calibration = calibrationOf({
      method: 'seasonal',
      history: inputs[i].history,
      timeline: station.timeline,
      held: station.held,
      growth: posterior.growth,
      posterior,
      endings: [],
      pastForecasts: past[i],
      lakeGaps,
    });
    return { calibration, pastForecasts: past[i] };
  });
  return { stations, accounts, fits };
}

/** Fits every station at once. The same input always gives the same result. */
export function fitLake(
  inputs: StationToFit[],
  answers: SeasonAnswers | null,
  onProgress: Progress = () => {},
): { lake: LakeFit; stations: StationFit[] } {
  const { stations, accounts, fits } = fitStations(inputs, answers, null, onProgress);
  const pooled = accounts.map(({ chance, pooled: { lake: mean, linear } }) =>
    rounded(
      { chance, prior: { mean, covariance: linear.covariance, spreads: linear.spreads.usual } },
      5,
    ),
  );
  const { growth, draws, variation } = drawUnsurveyed(pooled);
  const counts = inputs.map(({ history }) => history.surveys.length);
  const lake = {
    growth,
    draws,
    variation,
    year: { ...yearOf(growth, draws), unsureMonths: unsureMonths(stations) },
    skill: skillOf(fits.flatMap(({ pastForecasts }) => pastForecasts)),
    stationCount: counts.filter((count) => count > 0).length,
    surveyCount: sum(counts),
    pooled,
  };
  onProgress(1);
  return { lake, stations: fits };
}

/** Fits one station, starting from its lake's fit if there is one. */
export function refitStation(
  input: StationToFit,
  lake: LakeFit | null,
  answers: SeasonAnswers | null,
  onProgress: Progress = () => {},
): StationFit {
  // A lake's only station would otherwise have its surveys counted twice.
  const isTheLake =
    lake && lake.stationCount <= 1 && input.history.surveys.length >= lake.surveyCount;
  const [fit] = fitStations([input], answers, isTheLake ? null : lake, onProgress).fits;
  onProgress(1);
  return fit;
}
