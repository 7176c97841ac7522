// The flow with a loss or with drifting plants that leave, by Runge–Kutta steps.
import { growingDriftUnder } from '../dynamics.ts';
import type { Cover, SeasonalGrowth } from '../parameters.ts';
import { daysToNextRate, lossAt } from '../season.ts';
import { apply, riccati } from './riccati.ts';

/** A step's length times the fastest rate. */
const STEP = 0.3;
/** A step may take drifting cover into or out of the layer under Q only by this share of its width. */
const AT_EDGE = 0.01;

/** A step of `h` days, over which the loss goes straight from `m0` to `m1`. */
class Step {
  h = 0.5;
  m0 = 0.5;
  m1 = 0.5;
  /** Growing cover at the step's start, middle and end. */
  start = 0.5;
  middle = 0.5;
  end = 0.5;

  /** The longest accurate step from `day`, of at most `left` days. */
  take(growth: SeasonalGrowth, x1: number, fullest: number, day: number, left: number): void {
    const { r, d, alpha, Q, loss, leave = 0 } = growth;
    const straight = Math.min(left, daysToNextRate(loss, day));
    const m0 = lossAt(loss, day);
    const m1 = lossAt(loss, day + straight);
    const losing = Math.max(d + alpha, leave) + Math.max(m0, m1);
    const fastest = Math.max(r, losing, losing + r * ((2 * fullest) / Q - 1));
    this.h = straight;
    this.m0 = m0;
    this.m1 = m1;
    this.start = x1;
    this.shorten(growth, 1 / Math.max(1, Math.ceil((straight * fastest) / STEP)));
  }

  /** Takes the same step again, at a share of its length. */
  shorten(growth: SeasonalGrowth, share: number): void {
    const { start, m0 } = this;
    const h = (this.h *= share);
    const m1 = (this.m1 = m0 + share * (this.m1 - m0));
    const k1 = growingDriftUnder(growth, m0, start);
    const k2 = growingDriftUnder(growth, (m0 + m1) / 2, start + (h / 2) * k1);
    const k3 = growingDriftUnder(growth, (m0 + m1) / 2, start + (h / 2) * k2);
    const k4 = growingDriftUnder(growth, m1, start + h * k3);
    this.middle = start + (h / 24) * (5 * k1 + 4 * (k2 + k3) - k4);
    this.end = start + (h / 6) * (k1 + 2 * (k2 + k3) + k4);
  }
}

const step = new Step();

/** Drifting cover outside the layer. `fed` is 1 where it takes plants in, and 0 above Q. */
function outsideLayer(growth: SeasonalGrowth, fed: number, x2: number): number {
  const { r, d, Q, leave = 0, shed = 0 } = growth;
  const { h, m0, m1, start, middle, end } = step;
  const m = (m0 + m1) / 2;
  const c = r / Q;
  const feed = fed * (d + shed * m) * middle;
  const k1 = x2 * (r - leave - m0 - c * x2) + fed * (d + shed * m0) * start;
  const y2 = x2 + (h / 2) * k1;
  const k2 = y2 * (r - leave - m - c * y2) + feed;
  const y3 = x2 + (h / 2) * k2;
  const k3 = y3 * (r - leave - m - c * y3) + feed;
  const y4 = x2 + h * k3;
  const k4 = y4 * (r - leave - m1 - c * y4) + fed * (d + shed * m1) * end;
  return x2 + (h / 6) * (k1 + 2 * (k2 + k3) + k4);
}

/** In the layer the equation is stiff. With its rates held, the room left has a closed form. */
function insideLayer(growth: SeasonalGrowth, mu: number, x2: number): number {
  const { r, d, Q, leave = 0, shed = 0 } = growth;
  const { h, m0, m1, start, end } = step;
  let room = 1 - x2 / Q;
  for (let part = 1 / 8; part < 1; part += 1 / 4) {
    const m = m0 + part * (m1 - m0);
    const feed = (d + shed * m) * (start + part * (end - start));
    const leaving = leave + m;
    room = apply(riccati(leaving, -leaving - feed / (Q * mu), (r * (1 - room)) / mu, h / 4), room);
  }
  return Q * (1 - room);
}

/** Drifting cover at the step's end. The step is cut short where the cover changes its formula. */
function driftingStep(growth: SeasonalGrowth, mu: number, x2: number): number {
  const { Q } = growth;
  const edge = Q * (1 - mu);
  for (;;) {
    const inLayer = x2 > edge && x2 <= Q;
    const next = inLayer ? insideLayer(growth, mu, x2) : outsideLayer(growth, x2 > Q ? 0 : 1, x2);
    const crosses = next > edge !== x2 > edge || next > Q !== x2 > Q;
    if (!crosses || !(Math.abs(next - x2) > AT_EDGE * mu)) return next;
    step.shorten(growth, 1 / 2);
  }
}

export function seasonalGrowingAfter(
  growth: SeasonalGrowth,
  x1: number,
  days: number,
  day: number,
): number {
  for (let left = days; left > 0; left -= step.h) {
    step.take(growth, x1, x1, day + (days - left), left);
    x1 = step.end;
  }
  return Math.min(1, x1);
}

export function seasonalCoverAfter(
  growth: SeasonalGrowth,
  mu: number,
  { x1, x2 }: Cover,
  days: number,
  day: number,
): Cover {
  for (let left = days; left > 0; left -= step.h) {
    step.take(growth, x1, Math.max(x1, x2), day + (days - left), left);
    x2 = driftingStep(growth, mu, x2);
    x1 = step.end;
  }
  return { x1: Math.min(1, x1), x2: Math.min(1, x2) };
}
