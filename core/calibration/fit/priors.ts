// What is believed before any survey: of any bed, and of the season that the manager describes.
import { dayOfYear, YEAR_DAYS } from '../../model/season.ts';
import type { MonthAndDay, SeasonAnswers } from '../../records/season-answers.ts';
import { AT, type CoordinateName, HARMONICS, logit, SIZE, waveTerms } from './coordinates.ts';
import { diagonal, type Gaussian, zeros } from './gaussian.ts';

/** Of the lake's point. */
export interface Prior extends Gaussian {
  /** A first guess at the standard deviations between stations. */
  spreads: number[];
}

/** One account of the lake's year, and its chance before any survey is read. */
export interface Hypothesis {
  prior: Prior;
  chance: number;
}

type Row = [mean: number, sd: number, spread: number];
export type Table = Record<Exclude<CoordinateName, 'wave'>, Row>;

const { log } = Math;

export const LAKE: Table = {
  net: [2.3, 0.7, 0.2],
  crowding: [0, 1.2, 0.6],
  split: [-0.7, 1.3, 0.5],
  seeding: [log(4e-4), 1.4, 0.5],
  misfit: [log(0.02), 0.6, 0.2],
  power: [0, 1.2, 0.1],
  weather: [log(0.05), 0.9, 0.15],
  patchiness: [log(0.008), 1.2, 0.15],
  anomaly: [log(0.35), 0.8, 0.15],
  memory: [log(200), 0.7, 0.1],
  driftingMisfit: [log(0.025), 1, 0.2],
  wind: [log(0.08), 1, 0.2],
  leave: [0.3, 0.3, 0.2],
  shed: [-7, 0.1, 0.1],
};

/** Where drifting plants are surveyed they may be found to pile up, and to float when they die. */
const SURVEYED: Record<'leave' | 'shed', Row> = { leave: [-0.2, 1.2, 0.3], shed: [-1.5, 1.8, 0.4] };
const SHED: Record<'float' | 'sink', number> = { float: logit(0.7), sink: logit(0.02) };

/** A station on its own has no lake to depart from. */
export const NO_SPREAD = 0.01;

/** Of the wave's first harmonic. Each later one is smaller, by its number to this power. */
const WAVE = { spread: 0.15, decay: 1.3 };
/** A season whose other end was not given is taken to be about this long. */
const USUAL_DAYS = 160;
/** Growth starts before plants are seen, and the first of them die before it has quite stopped. */
const LEAD_DAYS = { appear: 33, dieBack: -7 };
/** An answered season's wave: where loss just cancels usual growth, how far it swings from there, and how soon. */
const WINDOW = { edge: -1.9, swing: 2.2, turnDays: 25 };

export function priorOf(table: Table, season: Row[] = []): Prior {
  const names = Object.keys(table) as (keyof Table)[];
  const rows = [...names.sort((a, b) => AT[a] - AT[b]).map((name) => table[name]), ...season];
  const column = (k: number): number[] => rows.map((row) => row[k]);
  return {
    mean: column(0),
    covariance: diagonal(column(1).map((sd) => sd * sd)),
    spreads: column(2),
  };
}

/** `sds` are of the wave's mean and of its first harmonic. */
function seasonRows(means: number[], sds: number[]): Row[] {
  return means.map((mean, i): Row => {
    const size = Math.max(1, Math.ceil(i / 2)) ** -WAVE.decay;
    return [mean, sds[Math.min(i, 1)] * size, WAVE.spread * size];
  });
}

const anySeason = (level: number, sds: number[]): Row[] =>
  seasonRows(zeros(SIZE.seasonal - AT.wave).with(0, level), sds);

function dayOf({ month, day }: MonthAndDay): number {
  return dayOfYear(`2000-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`);
}

/** The Fourier series of a wave that is low from `from` for `days`, and levels off away from the ends. */
function windowWave(from: number, days: number): number[] {
  const wave = new Array<number>(1 + 2 * HARMONICS).fill(0);
  for (let day = 0; day < YEAR_DAYS; day++) {
    const inside = day < days ? Math.min(day, days - day) : -Math.min(day - days, YEAR_DAYS - day);
    const height = WINDOW.edge - WINDOW.swing * Math.tanh(inside / WINDOW.turnDays);
    waveTerms((from + day) / YEAR_DAYS).forEach((term, k) => {
      wave[k] += ((k === 0 ? 1 : 2) * height * term) / YEAR_DAYS;
    });
  }
  return wave;
}

function answeredSeason({ appear, dieBack }: SeasonAnswers): Row[] | null {
  const start = appear && dayOf(appear) - LEAD_DAYS.appear;
  const end = dieBack && dayOf(dieBack) - LEAD_DAYS.dieBack;
  if (start !== null && end !== null)
    return seasonRows(windowWave(start, (end - start + YEAR_DAYS) % YEAR_DAYS), [0.6, 0.6]);
  const from = start ?? (end === null ? null : end - USUAL_DAYS);
  return from === null ? null : seasonRows(windowWave(from, USUAL_DAYS), [0.8, 0.9]);
}

/** The likeliest first. `watched` is the share of the year's months in which anyone has surveyed. */
export function hypothesesOf(
  answers: SeasonAnswers | null,
  { drifting, watched }: { drifting: boolean; watched: number },
): Hypothesis[] {
  const table = { ...LAKE, ...(drifting ? SURVEYED : {}) };
  if (answers?.dying && (drifting || answers.dying === 'float'))
    table.shed = [SHED[answers.dying], drifting ? 1.2 : 0.3, table.shed[2]];
  // Nobody can find that there is no season without looking all year.
  const none = 0.05 + 0.45 * watched ** 2;
  const open = [
    {
      prior: priorOf({ ...table, net: [2.7, 0.6, table.net[2]] }, anySeason(-2.2, [0.5, 1.3])),
      chance: (1 - none) * 0.6,
    },
    { prior: priorOf(table, anySeason(-3.4, [0.2, 0.6])), chance: (1 - none) * 0.4 },
    { prior: priorOf({ ...table, net: [1.8, 1, table.net[2]] }), chance: none },
  ];
  const answered = answers && answeredSeason(answers);
  if (!answered) return open;
  return [
    { prior: priorOf(table, answered), chance: 0.9 },
    ...open.map(({ prior, chance }) => ({ prior, chance: 0.1 * chance })),
  ];
}
