// The flow of the study's dynamics, which have no season.
import { growingDrift } from '../dynamics.ts';
import type { Cover, Growth } from '../parameters.ts';
import { apply, type Riccati, riccati } from './riccati.ts';

/** A step's length times the fastest rate. Keeps drifting cover within 1e-4 of the strip. */
const STEP = 0.25;
/** Growing cover that changes at this share of its fastest rate has levelled off. */
const LEVEL = 1e-4;
/** So little room under Q is none at all. */
const LOG_NO_ROOM = -25;

function belowQ({ r, d, alpha, Q }: Growth, days: number): Riccati {
  return riccati(alpha * Q, r - d - alpha, r / Q, days);
}

/** Growing cover after `days`, in closed form. */
export function steadyGrowingAfter(growth: Growth, x1: number, days: number): number {
  const { r, d, Q } = growth;
  if (x1 <= Q) return Math.min(Q, apply(belowQ(growth, days), x1));
  // Above Q nothing is colonised, and only detachment brings the cover down to Q in finite time.
  const net = r - d;
  const lag = (1 - Q / x1) / d;
  const daysAbove = net === 0 ? lag : Math.log1p(net * lag) / net;
  if (days <= daysAbove) return Math.min(x1, apply(riccati(0, net, r / Q, days), x1));
  return Math.min(Q, apply(belowQ(growth, days - daysAbove), Q));
}

/** Growing cover at the start, middle and end of a step of `h` days. It feeds the drifting cover. */
class Feed {
  start = 0;
  middle = 0;
  end: number;
  h = 0;
  private half: Riccati | null = null;
  private readonly growth: Growth;

  constructor(growth: Growth, x1: number) {
    this.growth = growth;
    this.end = x1;
  }

  /** Takes the next step, of at most `left` days. On a level feed only drift's `ownRate` limits it. */
  advance(left: number, ownRate: number): void {
    const { r, d, alpha, Q } = this.growth;
    this.start = this.end;
    const fastest = (r + d) * Math.max(1, this.start / Q) + alpha;
    const level = Math.abs(growingDrift(this.growth, this.start)) <= LEVEL * fastest * this.start;
    const rate = level ? Math.min(fastest, ownRate) : fastest;
    this.resize(Math.min(left, STEP / rate));
  }

  /** Takes the same step again, with another length. */
  resize(h: number): void {
    if (h !== this.h) this.half = null;
    this.h = h;
    if (this.start > this.growth.Q) {
      this.middle = steadyGrowingAfter(this.growth, this.start, h / 2);
      this.end = steadyGrowingAfter(this.growth, this.start, h);
      return;
    }
    this.half ??= belowQ(this.growth, h / 2);
    this.middle = apply(this.half, this.start);
    this.end = apply(this.half, this.middle);
  }
}

/** One Runge–Kutta step of drifting cover that has room. */
function openStep({ r, d, Q }: Growth, { start, middle, end, h }: Feed, x2: number): number {
  const c = r / Q;
  const k1 = x2 * (r - c * x2) + d * start;
  const y2 = x2 + (h / 2) * k1;
  const k2 = y2 * (r - c * y2) + d * middle;
  const y3 = x2 + (h / 2) * k2;
  const k3 = y3 * (r - c * y3) + d * middle;
  const y4 = x2 + h * k3;
  const k4 = y4 * (r - c * y4) + d * end;
  return x2 + (h / 6) * (k1 + 2 * (k2 + k3) + k4);
}

/** Shortens a step that carries drifting cover past `edge` until it ends there, by Newton's method. */
function stopAtEdge(growth: Growth, feed: Feed, x2: number, edge: number): void {
  const { r, d, Q } = growth;
  const longest = feed.h;
  for (let round = 0; round < 4; round++) {
    const reached = openStep(growth, feed, x2);
    const speed = r * reached * (1 - reached / Q) + d * feed.end;
    if (!(speed > 0)) return;
    feed.resize(Math.min(longest, Math.max(0, feed.h + (edge - reached) / speed)));
  }
}

function logRoomDrift({ r, d, Q }: Growth, mu: number, x1: number, logRoom: number): number {
  const room = Math.exp(logRoom);
  return -(r * room * (1 - room) + (d * x1) / Q) / mu;
}

/** In the layer under Q the equation is stiff, but not once written for the log of the room left. */
function throughLayer(growth: Growth, mu: number, feed: Feed, x2: number, days: number): number {
  let v = Math.log1p(-x2 / growth.Q);
  for (let left = days; left > 0; left -= feed.h) {
    feed.advance(left, (2 * growth.r * Math.exp(v)) / mu);
    const { start, middle, end, h } = feed;
    const k1 = logRoomDrift(growth, mu, start, v);
    const k2 = logRoomDrift(growth, mu, middle, v + (h / 2) * k1);
    const k3 = logRoomDrift(growth, mu, middle, v + (h / 2) * k2);
    const k4 = logRoomDrift(growth, mu, end, v + h * k3);
    v += (h / 6) * (k1 + 2 * (k2 + k3) + k4);
    if (v < LOG_NO_ROOM) return growth.Q;
  }
  return Math.max(x2, -growth.Q * Math.expm1(v));
}

export function steadyDriftingAfter(
  growth: Growth,
  mu: number,
  cover: Cover,
  days: number,
): number {
  const { r, Q } = growth;
  let { x2 } = cover;
  if (x2 === Q) return Q;
  if (x2 > Q) return Math.min(x2, Math.max(Q, apply(riccati(0, r, r / Q, days), x2)));
  const feed = new Feed(growth, cover.x1);
  const edge = Q * (1 - mu);
  if (x2 >= edge) return throughLayer(growth, mu, feed, x2, days);
  for (let left = days; left > 0; left -= feed.h) {
    feed.advance(left, 2 * r + growth.alpha);
    const next = openStep(growth, feed, x2);
    if (next > edge) {
      stopAtEdge(growth, feed, x2, edge);
      return throughLayer(growth, mu, feed, edge, left - feed.h);
    }
    x2 = next;
  }
  return x2;
}
