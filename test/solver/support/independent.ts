// The seasonal dynamics written out again, for checks that share no code with the product.

function lossOn({ loss = [0] }, day: number): number {
  const place = ((((day % 365) + 365) % 365) / 365) * loss.length;
  const k = Math.floor(place);
  return (k + 1 - place) * loss[k % loss.length] + (place - k) * loss[(k + 1) % loss.length];
}

export function driftOf(model, x1: number, x2: number, day: number): number[] {
  const { r, d, alpha, Q, mu, leave = 0, shed = 0 } = model;
  const m = lossOn(model, day);
  const logistic = r * x2 * (1 - x2 / Q);
  const inflow = Math.min(1, (1 - x2 / Q) / mu) * (logistic + (d + shed * m) * x1);
  return [
    r * x1 * (1 - x1 / Q) - (d + m) * x1 + alpha * Math.max(Q - x1, 0),
    (x2 < Q ? inflow : logistic) - (leave + m) * x2,
  ];
}

/** The covers after `days`, by midpoint steps of at most `longest` days. */
export function integrate(model, [x1, x2]: number[], day: number, days: number, longest: number) {
  const steps = Math.ceil(days / longest);
  const h = days / steps;
  for (let k = 0; k < steps; k++) {
    const a = driftOf(model, x1, x2, day + k * h);
    const b = driftOf(model, x1 + (h / 2) * a[0], x2 + (h / 2) * a[1], day + (k + 0.5) * h);
    x1 += h * b[0];
    x2 += h * b[1];
  }
  return [x1, x2];
}
