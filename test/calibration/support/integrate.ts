import { driftingDrift, growingDrift } from '../../../core/model/dynamics.ts';
import type { Cover, Growth } from '../../../core/model/parameters.ts';

/** Small fixed Runge–Kutta steps on the equations as written. It shares no code with the flow. */
export function integrate(growth: Growth, mu: number, start: Cover, days: number, step: number) {
  const count = Math.max(1, Math.ceil(days / step));
  const h = days / count;
  let { x1, x2 } = start;
  for (let i = 0; i < count; i++) {
    const a1 = growingDrift(growth, x1);
    const b1 = driftingDrift(growth, mu, x1, x2);
    const a2 = growingDrift(growth, x1 + (h / 2) * a1);
    const b2 = driftingDrift(growth, mu, x1 + (h / 2) * a1, x2 + (h / 2) * b1);
    const a3 = growingDrift(growth, x1 + (h / 2) * a2);
    const b3 = driftingDrift(growth, mu, x1 + (h / 2) * a2, x2 + (h / 2) * b2);
    const a4 = growingDrift(growth, x1 + h * a3);
    const b4 = driftingDrift(growth, mu, x1 + h * a3, x2 + h * b3);
    x1 += (h / 6) * (a1 + 2 * (a2 + a3) + a4);
    x2 += (h / 6) * (b1 + 2 * (b2 + b3) + b4);
  }
  return { x1, x2 };
}
