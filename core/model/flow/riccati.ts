/** The flow of x' = a + b x - c x² over a fixed time: x goes to (gain x + seed) / (loss + crowd x). */
export interface Riccati {
  gain: number;
  seed: number;
  loss: number;
  crowd: number;
}

/** For a, c ≥ 0. Every term is positive, so nothing cancels. */
export function riccati(a: number, b: number, c: number, days: number): Riccati {
  const root = Math.sqrt(b * b + 4 * a * c);
  const larger = (root + Math.abs(b)) / 2;
  const smaller = larger > 0 ? (a * c) / larger : 0;
  // Capped short of underflow, which would leave a bare bed at 0 / 0.
  const exponent = Math.min(root * days, 740);
  const decay = Math.exp(-exponent);
  const span = exponent > 1e-5 ? (1 - decay) / root : days * (1 - exponent / 2);
  return {
    gain: decay + span * (b > 0 ? larger : smaller),
    seed: span * a,
    loss: decay + span * (b > 0 ? smaller : larger),
    crowd: span * c,
  };
}

export function apply({ gain, seed, loss, crowd }: Riccati, x: number): number {
  return (gain * x + seed) / (loss + crowd * x);
}
