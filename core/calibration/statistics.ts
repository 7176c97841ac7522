import { mean, quantile } from '../model/statistics.ts';
import type { Interval } from './types.ts';

export function largest(values: number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

export function rootMeanSquare(values: number[]): number {
  return Math.sqrt(mean(values.map((value) => value * value)));
}

function median(values: number[]): number {
  return quantile(Float64Array.from(values).sort(), 0.5);
}

/** The standard deviation of normal errors about zero, unmoved by a few wild ones. */
export function robustSpread(errors: number[]): number {
  return median(errors.map(Math.abs)) / 0.6745;
}

/** The middle 90% of the values. */
export function centralInterval(values: number[]): Interval {
  const sorted = Float64Array.from(values).sort();
  return [quantile(sorted, 0.05), quantile(sorted, 0.95)];
}

/** How many independent draws a chain is worth, by the means of 25 batches. */
export function effectiveSize(chain: number[]): number {
  const batches = 25;
  const length = Math.floor(chain.length / batches);
  const centre = mean(chain);
  const deviations = chain.map((value) => value - centre);
  const means = Array.from({ length: batches }, (_, i) =>
    mean(deviations.slice(i * length, (i + 1) * length)),
  );
  return (batches - 1) * (rootMeanSquare(deviations) / rootMeanSquare(means)) ** 2 || 0;
}

/** ln P(Z < z) for a standard normal Z, within 1e-6, and finite however far out z lies. */
export function logNormalBelow(z: number): number {
  const size = Math.abs(z);
  // The tail is the density times Mills' ratio: Abramowitz and Stegun's 26.2.17 near the centre,
  // and their continued fraction 26.2.14 beyond.
  let ratio: number;
  if (size < 2) {
    const t = 1 / (1 + 0.2316419 * size);
    ratio =
      t *
      (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
  } else {
    let fraction = size;
    for (let k = size < 5 ? 20 : 6; k > 0; k--) fraction = size + k / fraction;
    ratio = 1 / fraction;
  }
  const exponent = -0.5 * z * z - 0.5 * Math.log(2 * Math.PI);
  return z < 0 ? exponent + Math.log(ratio) : Math.log1p(-ratio * Math.exp(exponent));
}
