// The model has no season: at a given cover the bed either always grows or always shrinks. So a
// bed that rises through a level, and falls back through it unprovoked, is beyond any parameters.
import { dateOfDay, monthOf } from '../records/dates.ts';
import type { StationHistory } from '../model/history.ts';
import { largest, robustSpread } from './statistics.ts';
import {
  cutBetween,
  firstDayOfSeason,
  readingsIn,
  replicateScatter,
  type Stretch,
  stretchesOf,
} from './stretches.ts';
import type { DayOfYear } from './types.ts';

/** A die-back loses at least this share of the peak, this share of the strip, and this many errors. */
const MIN_LOSS = { ofPeak: 1 / 3, ofStrip: 0.04, inErrors: 5 };
/** It dates from the last survey that still had this share of the peak. */
const NEAR_PEAK = 0.85;
/** It counts if it came in more than this share of the seasons that were watched so late. */
const MIN_SEASONS = 1 / 3;
/** Over so few days a path is nearly straight, so a survey's distance from the chord is its error. */
const STRAIGHT_DAYS = 31;
const MIN_CHORDS = 6;

/** A survey's error where the bed is thick, with no model. Zero where the surveys cannot tell. */
function surveyError(stretches: Stretch[]): number {
  const readings = readingsIn(stretches, 'growing');
  const thick = largest(readings.map(({ mean }) => mean)) / 3;
  const errors = stretches.flatMap((stretch) =>
    stretch.days.slice(2).flatMap((after, i) => {
      const [before, { day, growing }] = [stretch.days[i], stretch.days[i + 1]];
      const late = (day - before.day) / (after.day - before.day);
      const chord = (1 - late) * before.growing.mean + late * after.growing.mean;
      const straight =
        after.day - before.day <= STRAIGHT_DAYS && cutBetween(stretch, before.day, after.day) === 0;
      return straight && chord > thick
        ? (growing.mean - chord) / Math.hypot(1, late, 1 - late)
        : [];
    }),
  );
  if (errors.length >= MIN_CHORDS) return robustSpread(errors);
  const fewest = -largest(readings.map(({ count }) => -count));
  return (replicateScatter(readings) ?? 0) / Math.sqrt(fewest);
}

/** The highest cover to which the bed has been seen to rise by at least `step`. */
function highestRise(stretches: Stretch[], step: number): number {
  let highest = 0;
  for (const { days } of stretches) {
    let lowest = Infinity;
    for (const { growing } of days) {
      if (growing.mean - lowest >= step) highest = Math.max(highest, growing.mean);
      lowest = Math.min(lowest, growing.mean);
    }
  }
  return highest;
}

/** The day on which a season's cover began to fall for good, or null. */
function onsetIn(season: Stretch[], minLoss: number, risesTo: number): number | null {
  const surveys = season.flatMap(({ days }) => days);
  for (const stretch of season) {
    for (const [i, peak] of stretch.days.entries()) {
      const top = peak.growing.mean;
      if (surveys.some(({ day, growing }) => day > peak.day && growing.mean > top)) continue;
      const after = stretch.days.slice(i);
      const uncut = after.map(
        ({ day, growing }) => growing.mean + cutBetween(stretch, peak.day, day),
      );
      // One low survey between two high ones is a slip, not a die-back.
      const low = Math.min(...uncut.map((cover, j) => Math.max(cover, uncut[j + 1] ?? 0)));
      if (top - low < Math.max(minLoss, MIN_LOSS.ofPeak * top) || risesTo - low < minLoss) continue;
      const untilLow = uncut.slice(0, uncut.indexOf(low));
      return after[untilLow.findLastIndex((cover) => cover >= NEAR_PEAK * top)].day;
    }
  }
  return null;
}

/** The day of the year from which the cover has died back, with no harvest or storm to explain it. */
export function dieBack(history: StationHistory): DayOfYear | null {
  const stretches = stretchesOf(history);
  const minLoss = Math.max(MIN_LOSS.ofStrip, MIN_LOSS.inErrors * surveyError(stretches));
  const risesTo = highestRise(stretches, minLoss);
  const seasons = [...new Set(stretches.map(({ season }) => season))].map((season) => {
    const own = stretches.filter((stretch) => stretch.season === season);
    const start = firstDayOfSeason(season, history.seasonStartMonth);
    const watched = largest(own.flatMap(({ days }) => days.map(({ day }) => day))) - start;
    return { start, watched, onset: onsetIn(own, minLoss, risesTo) };
  });
  const onsets = seasons
    .flatMap(({ start, onset }) => (onset === null ? [] : { onset, intoSeason: onset - start }))
    .sort((a, b) => a.intoSeason - b.intoSeason);
  if (onsets.length === 0) return null;
  const { onset, intoSeason } = onsets[Math.floor((onsets.length - 1) / 2)];
  const watchedSoLate = seasons.filter(({ watched }) => watched > intoSeason).length;
  if (onsets.length <= MIN_SEASONS * watchedSoLate) return null;
  const date = dateOfDay(onset);
  const [month, day] = [monthOf(date), Number(date.slice(8))];
  // The day must exist in every year.
  return { month, day: month === 2 ? Math.min(day, 28) : day };
}
