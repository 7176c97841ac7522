// Where the dynamics carry a station's cover when no storm or harvest intervenes.
import type { Cover, Growth } from './parameters.ts';

/** A step's length times the fastest rate. Keeps drifting cover within 1e-4 of the strip. */
const STEP = 0.25;
/** So little room under Q is none at all. */
const LOG_NO_ROOM = -36;

/** Solves x' = a + b x - c x² for a, c ≥ 0. Every term is positive, so nothing cancels. */
function riccati(a: number, b: number, c: number, x: number, days: number): number {
  if (x === 0 && a === 0) return 0;
  const root = Math.sqrt(b * b + 4 * a * c);
  const larger = (root + Math.abs(b)) / 2;
  const smaller = larger > 0 ? (a * c) / larger : 0;
  const exponent = root * days;
  const decay = Math.exp(-exponent);
  const span = exponent > 1e-5 ? (1 - decay) / root : days * (1 - exponent / 2);
  const gain = decay + span * (b > 0 ? larger : smaller);
  const loss = decay + span * ((b > 0 ? smaller : larger) + c * x);
  // The loss underflows only for a vanishing start that has long since levelled off.
  return loss > 0 ? (x * gain + a * span) / loss : b / c;
}

/** Growing cover after `days`, in closed form. */
export function growingAfter({ r, d, alpha, Q }: Growth, x1: number, days: number): number {
  if (x1 <= Q) return Math.min(Q, riccati(alpha * Q, r - d - alpha, r / Q, x1, days));
  // Above Q nothing is colonised, and only detachment brings the cover down to Q in finite time.
  const net = r - d;
  const lag = (1 - Q / x1) / d;
  const daysAbove = net === 0 ? lag : Math.log1p(net * lag) / net;
  if (days <= daysAbove) return Math.min(x1, riccati(0, net, r / Q, x1, days));
  return Math.min(Q, riccati(alpha * Q, net - alpha, r / Q, Q, days - daysAbove));
}

/** One Runge–Kutta step of drifting cover that has room, fed at the step's start, middle and end. */
function openStep(growth: Growth, x1: number, end: number, x2: number, h: number): number {
  const { r, d, Q } = growth;
  const c = r / Q;
  const fed = d * growingAfter(growth, x1, h / 2);
  const k1 = x2 * (r - c * x2) + d * x1;
  const y2 = x2 + (h / 2) * k1;
  const k2 = y2 * (r - c * y2) + fed;
  const y3 = x2 + (h / 2) * k2;
  const k3 = y3 * (r - c * y3) + fed;
  const y4 = x2 + h * k3;
  const k4 = y4 * (r - c * y4) + d * end;
  return x2 + (h / 6) * (k1 + 2 * (k2 + k3) + k4);
}

function stepLength({ r, d, alpha, Q }: Growth, x1: number, left: number): number {
  return Math.min(left, STEP / ((r + d) * Math.max(1, x1 / Q) + alpha));
}

/** In the layer under Q the equation is stiff, but not once written for the log of the room left. */
function throughLayer(growth: Growth, mu: number, cover: Cover, days: number): number {
  const { r, d, Q } = growth;
  const slope = (logRoom: number, x1: number): number => {
    const room = Math.exp(logRoom);
    return -(r * room * (1 - room) + (d * x1) / Q) / mu;
  };
  let { x1 } = cover;
  let v = Math.log1p(-cover.x2 / Q);
  for (let left = days; left > 0 && v > LOG_NO_ROOM;) {
    const h = stepLength(growth, x1, left);
    const middle = growingAfter(growth, x1, h / 2);
    const end = growingAfter(growth, x1, h);
    const k1 = slope(v, x1);
    const k2 = slope(v + (h / 2) * k1, middle);
    const k3 = slope(v + (h / 2) * k2, middle);
    const k4 = slope(v + h * k3, end);
    v += (h / 6) * (k1 + 2 * (k2 + k3) + k4);
    x1 = end;
    left -= h;
  }
  return Math.max(cover.x2, -Q * Math.expm1(v));
}

/** When drifting cover reaches `edge`, which it does within `h` days, by Newton's method. */
function daysToEdge(growth: Growth, { x1, x2 }: Cover, edge: number, h: number): number {
  const { r, d, Q } = growth;
  let t = h / 2;
  for (let round = 0; round < 4; round++) {
    const end = growingAfter(growth, x1, t);
    const reached = openStep(growth, x1, end, x2, t);
    const speed = r * reached * (1 - reached / Q) + d * end;
    if (!(speed > 0)) break;
    t = Math.min(h, Math.max(0, t + (edge - reached) / speed));
  }
  return t;
}

function driftingAfter(growth: Growth, mu: number, cover: Cover, days: number): number {
  const { r, Q } = growth;
  let { x1, x2 } = cover;
  if (x2 >= Q) return Math.min(x2, Math.max(Q, riccati(0, r, r / Q, x2, days)));
  const edge = Q * (1 - mu);
  if (x2 >= edge) return throughLayer(growth, mu, cover, days);
  for (let left = days; left > 0;) {
    const h = stepLength(growth, x1, left);
    const end = growingAfter(growth, x1, h);
    const next = openStep(growth, x1, end, x2, h);
    if (next > edge) {
      const t = daysToEdge(growth, { x1, x2 }, edge, h);
      return throughLayer(growth, mu, { x1: growingAfter(growth, x1, t), x2: edge }, left - t);
    }
    x1 = end;
    x2 = next;
    left -= h;
  }
  return x2;
}

/** Growing and drifting cover after `days`. */
export function coverAfter(growth: Growth, mu: number, cover: Cover, days: number): Cover {
  return { x1: growingAfter(growth, cover.x1, days), x2: driftingAfter(growth, mu, cover, days) };
}
