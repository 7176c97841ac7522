export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

/** Hazen's rule: each of n sorted values stands at the middle of its own 1/n of the shares. */
export function quantile(sorted: Float64Array, share: number): number {
  const place = clamp(share * sorted.length - 0.5, 0, sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}
