// Made-up seasonal lakes with a known truth. They are stepped here, and share no code with the fit.
import type { StationHistory } from '../../../core/model/history.ts';
import type { Growth } from '../../../core/model/parameters.ts';
import { normalDraw, type Random, seededRandom } from '../../../core/model/random.ts';
import { dateOfDay, dayNumber } from '../../../core/records/dates.ts';
import { logUniform } from './stations.ts';

/** A bed's daily growth and loss at cover x, under the season's loss m and the weather's factor. */
export const EQUATIONS = {
  /** The model's own. */
  logistic: ({ r, d, alpha, Q }: Growth, x: number, m: number, weather: number) =>
    weather * r * x * (1 - x / Q) - (d + m) * x + alpha * Math.max(0, Q - x),
  /** Gompertz's curve: quick from a small start, and slow to level off. Winter stops its growth too. */
  gompertz: ({ r, d, alpha, Q }: Growth, x: number, m: number, weather: number) =>
    weather * (r / 2.5) * Math.exp(-m / 0.05) * x * Math.log(Q / (x + 0.002)) -
    (d + m) * x +
    alpha * (Q - x),
  /** Richards' curve: it grows at full speed until it is nearly full. */
  richards: ({ r, d, alpha, Q }: Growth, x: number, m: number, weather: number) =>
    weather * r * x * (1 - (x / Q) ** 3) - (d + m) * x + alpha * (Q - x),
};

export const LAKE = {
  stations: 5,
  years: 3,
  gapDays: 14,
  /** The days of the year between which the lake is surveyed. */
  watched: [105, 300],
  equation: 'logistic' as keyof typeof EQUATIONS,
  /** The days of the year between which nothing dies back. Null for a lake with no season. */
  window: [115, 240] as number[] | null,
  winterLoss: 0.2,
  /** The log standard deviation of the growth rate, drawn afresh every ten days for the whole lake. */
  weather: 0.2,
  error: (cover: number) => Math.hypot(0.002, 0.04 * Math.sqrt(cover)),
  /** Chances for each survey. */
  cutChance: 0,
  stormChance: 0,
  drifting: null as { leave: number; shed: number } | null,
};

const FIRST_DAY = dayNumber('2021-01-01');
const STEPS_A_DAY = 8;
const RAMP_DAYS = 30;

function lossOn({ window, winterLoss }: typeof LAKE, dayOfYear: number) {
  if (!window) return 0;
  const [length, since] = [window[1], dayOfYear].map((day) => (day - window[0] + 365) % 365);
  const outside = since < length ? 0 : Math.min(since - length, 365 - since);
  return winterLoss * Math.min(1, outside / RAMP_DAYS);
}

function bedsOf(count: number, random: Random): Growth[] {
  const lake = {
    r: logUniform(random, 0.06, 0.16),
    loose: logUniform(random, 0.08, 0.4),
    alpha: logUniform(random, 2e-4, 1.5e-3),
  };
  return Array.from({ length: count }, () => {
    const vary = (logSd: number) => Math.exp(logSd * normalDraw(random));
    const r = lake.r * vary(0.15);
    return {
      r,
      d: r * lake.loose * vary(0.25),
      alpha: lake.alpha * vary(0.4),
      Q: 0.5 + 0.5 * random(),
    };
  });
}

/** Each station's parameters, history, and true growing cover on each date before that day's cut. */
export function madeUpLake(changes: Partial<typeof LAKE>, seed: number) {
  const design = { ...LAKE, ...changes };
  const random = seededRandom(seed);
  const days = 365 * design.years;
  const weather = Array.from({ length: days / 10 + 1 }, () =>
    Math.exp(design.weather * normalDraw(random)),
  );
  const read = (cover: number) =>
    Math.round(480 * Math.min(1, Math.max(0, cover + design.error(cover) * normalDraw(random)))) /
    480;

  return bedsOf(design.stations, random).map((growth) => {
    const history: StationHistory = { surveys: [], harvests: [], storms: [], seasonStartMonth: 1 };
    const truth = new Map<string, number>();
    const { leave, shed } = design.drifting ?? { leave: 1, shed: 0 };
    let [x1, x2, stormDay] = [design.window ? 0.003 : 0.2, 0, -1];
    for (let day = 0; day < days; day++) {
      const [date, dayOfYear] = [dateOfDay(FIRST_DAY + day), day % 365];
      if (day === stormDay) {
        const left = Math.sqrt(random());
        [x1, x2] = [x1 * left, x2 * left];
        history.storms.push(date);
      }
      truth.set(date, x1);
      const [from, to] = design.watched;
      if (dayOfYear >= from && dayOfYear <= to && (dayOfYear - from) % design.gapDays === 0) {
        history.surveys.push({ date, growing: read(x1), drifting: design.drifting && read(x2) });
        if (x1 > 0.15 && random() < design.cutChance) {
          const cut = x1 * (0.4 + 0.55 * random());
          history.harvests.push({ date, cut, collected: 0 });
          x1 -= cut;
        }
        if (random() < design.stormChance) stormDay = day + 4;
      }
      for (let step = 0; step < STEPS_A_DAY; step++) {
        const m = lossOn(design, dayOfYear + step / STEPS_A_DAY);
        const { r, d, Q } = growth;
        x2 += (r * x2 * (1 - x2 / Q) + (d + shed * m) * x1 - (leave + m) * x2) / STEPS_A_DAY;
        x1 +=
          EQUATIONS[design.equation](growth, x1, m, weather[Math.floor(day / 10)]) / STEPS_A_DAY;
      }
    }
    return { growth, history, truth };
  });
}
