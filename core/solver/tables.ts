// The two library functions that the inner loops call most, from tables and short series.

const EXP_STEPS = 128;
const EXP_RANGE = 104;
const expm1Table = Float64Array.from({ length: 2 * EXP_RANGE * EXP_STEPS + 1 }, (_, k) =>
  Math.expm1(k / EXP_STEPS - EXP_RANGE),
);

/** exp(x) - 1 for |x| ≤ 104, to a relative 1e-14. */
export function expm1(x: number): number {
  const k = (x * EXP_STEPS + (EXP_RANGE * EXP_STEPS + 0.5)) | 0;
  const t = x - (k - EXP_RANGE * EXP_STEPS) * (1 / EXP_STEPS);
  const near = expm1Table[k];
  const rest =
    t + t * t * (1 / 2 + t * (1 / 6) + t * t * (1 / 24 + t * (1 / 120) + t * t * (1 / 720)));
  return near + (1 + near) * rest;
}

const POWER_STEPS = 4096;
/** Below this step the series is too short. */
const FIRST_POWER_STEP = 64;

/** The function x^p for 0 ≤ x ≤ largest and 1 ≤ p ≤ 6, to a relative 1e-13. */
export function power(p: number, largest: number): (x: number) => number {
  const perUnit = POWER_STEPS / (largest || 1);
  const table = new Float64Array(POWER_STEPS + 1).map((_, k) => (k / perUnit) ** p);
  const b2 = (p * (p - 1)) / 2;
  const b3 = (b2 * (p - 2)) / 3;
  const b4 = (b3 * (p - 3)) / 4;
  const b5 = (b4 * (p - 4)) / 5;
  const b6 = (b5 * (p - 5)) / 6;
  return (x) => {
    const steps = x * perUnit;
    const k = (steps + 0.5) | 0;
    if (k < FIRST_POWER_STEP) return x ** p;
    const t = (steps - k) / k;
    const square = t * t;
    return table[k] * (1 + p * t + square * (b2 + b3 * t + square * (b4 + b5 * t + square * b6)));
  };
}
