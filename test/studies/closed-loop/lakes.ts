// Made-up lakes whose plants follow other equations than Pondweed's, driven by water temperature.
import { normalDraw, seededRandom } from '../../../core/model/random.ts';

export const SEASONS = 3;
const STATIONS = 3;
const DAYS_BETWEEN_VISITS = 21;
const STORM_RATE = 1 / 50;
/** Smaller storms go unnoticed, and so unlogged. */
const NOTICED_STORM = 0.2;

const logistic = (x) => 1 / (1 + Math.exp(-x));
const between = (random, low, high) => low + (high - low) * random();

/** Each gives a day's growth and death of rooted cover. `warmth` runs from -1 in winter to 1 in summer. */
const PLANTS = {
  /** Gompertz growth from tubers while the water is warm; it dies as the water cools. */
  tubers: ({ vigour, ceiling }, x, warmth) => {
    const active = logistic(8 * (warmth - 0.05));
    const growth = 0.028 * vigour * active * (x + 0.001) * Math.log(ceiling / (x + 0.001));
    return { growth, death: 0.07 * (1 - active) * x };
  },
  /** Richards growth that runs on to a dense canopy, then collapses within weeks of a set date. */
  collapse: ({ vigour, ceiling }, x, warmth, day) => {
    const isOver = day > 245 || day < 90;
    const active = isOver ? 0 : logistic(6 * (warmth + 0.1));
    const growth = active * (0.06 * vigour * x * (1 - (x / ceiling) ** 3) + 0.0004);
    return { growth, death: isOver ? 0.13 * x : 0 };
  },
  /** Beverton and Holt's saturating growth against a steady death: green all year. */
  evergreen: ({ vigour, ceiling }, x, warmth) => ({
    growth:
      (0.05 * vigour * (1 + 0.35 * warmth) * (x + 0.004)) / (1 + (2.3 * vigour * x) / ceiling),
    death: 0.016 * x,
  }),
};

/** What a manager would answer, as days into the season, before the error of memory. */
const REMEMBERED = { tubers: [125, 285], collapse: [130, 245], evergreen: null };

/** One day. Drifting plants do not multiply, and crowded ones strand sooner. */
export function step(bed, { x1, x2 }, day, { anomaly, storm }) {
  const warmth = -Math.cos((2 * Math.PI * (day - 20)) / 365) + anomaly;
  const { growth, death } = PLANTS[bed.plant](bed, x1, warmth, day % 365);
  const torn = bed.tearing * x1;
  const growing = x1 + growth * Math.exp(1.5 * anomaly) - death - torn;
  const drifting = x2 + torn + bed.floating * death - bed.stranding * x2 * (1 + 2 * x2);
  return {
    x1: Math.min(1, Math.max(0, growing * (1 - storm))),
    x2: Math.min(1, drifting * (1 - storm) ** 2 + 0.1 * storm * growing),
  };
}

/** Warm and cold spells of about three weeks, and storms. */
export function weather(random, days) {
  let anomaly = 0.18 * normalDraw(random);
  return Array.from({ length: days }, () => {
    anomaly = 0.95 * anomaly + 0.056 * normalDraw(random);
    const storm = random() < STORM_RATE ? 0.7 * random() ** 2 : 0;
    return { anomaly, storm, isNoticed: storm > NOTICED_STORM };
  });
}

/** A survey's error is largest at half cover, as when quadrats are counted. */
export function surveyed({ x1, x2 }, [error1, error2]) {
  const read = (x, error) => Math.min(1, Math.max(0, x + error * (0.1 * Math.sqrt(x * (1 - x)))));
  return { x1: read(x1, error1), x2: read(x2, error2) };
}

/** Every random number of a lake is drawn here, so that all managers meet the same. */
export function madeUpLake(number, horizonDays) {
  const random = seededRandom(1000 + number);
  const plant = Object.keys(PLANTS)[number % 3];
  const floats = Math.floor(number / 3) % 2 === 1;
  const visits = [];
  for (let day = 10; day < 365 * SEASONS - 3; day += DAYS_BETWEEN_VISITS) {
    const errors = Array.from({ length: STATIONS }, () => [normalDraw(random), normalDraw(random)]);
    visits.push({ day: day + Math.round(between(random, -3, 3)), errors });
  }
  const isKnown = number % 4 !== 3;
  return {
    name: `${number} ${plant}, ${floats ? 'floats' : 'sinks'}`,
    plant,
    isSouthern: number % 5 === 4,
    answers: {
      days: isKnown && REMEMBERED[plant]?.map((day) => day + Math.round(between(random, -14, 14))),
      dying: isKnown ? (floats ? 'float' : 'sink') : null,
    },
    settings: {
      target: [0.25, 0.15][Math.floor(number / 6) % 2],
      c0: 1,
      c1: Number(Math.exp(between(random, Math.log(1.5), Math.log(8))).toFixed(1)),
      delta: 1 / horizonDays,
      lambdaZ: 1 / DAYS_BETWEEN_VISITS,
      p: number % 4 === 1 ? 1 : 2,
    },
    beds: Array.from({ length: STATIONS }, () => ({
      plant,
      vigour: between(random, 0.7, 1.4),
      ceiling: between(random, 0.5, 0.95),
      tearing: between(random, 0.001, 0.006),
      floating: floats ? between(random, 0.3, 0.6) : 0,
      stranding: between(random, 0.02, 0.06),
    })),
    weather: weather(random, 365 * SEASONS),
    visits,
  };
}
