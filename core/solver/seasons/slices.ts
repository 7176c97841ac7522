// F through time: one slice of values for each of a run of days.

/** The days fall, since the equation is solved backwards. They count on past New Year. */
export interface Slices {
  days: number[];
  values: Float32Array[];
}

/** F on `day`, by the polynomial through slices `first` to `last`, and never below zero. */
export function blend(
  { days, values }: Slices,
  first: number,
  last: number,
  day: number,
  F: Float64Array,
): void {
  F.fill(0);
  for (let k = first; k <= last; k++) {
    let weight = 1;
    for (let other = first; other <= last; other++) {
      if (other !== k) weight *= (day - days[other]) / (days[k] - days[other]);
    }
    const slice = values[k];
    for (let node = 0; node < F.length; node++) F[node] += weight * slice[node];
  }
  for (let node = 0; node < F.length; node++) if (F[node] < 0) F[node] = 0;
}

/** F on `day`, by a cubic through the slices around it. */
export function valuesOn(slices: Slices, day: number): Float64Array {
  const { days, values } = slices;
  const F = new Float64Array(values[0].length);
  const next = days.findIndex((other) => other <= day);
  const first = Math.max(0, Math.min((next < 0 ? days.length : next) - 2, days.length - 4));
  blend(slices, first, Math.min(first + 3, days.length - 1), day, F);
  return F;
}

/** The slices that are read for days up to `end`. */
export function upTo({ days, values }: Slices, end: number): Slices {
  const next = days.findIndex((day) => day <= end);
  const first = days[next] === end && next === days.length - 1 ? next : Math.max(0, next - 2);
  return { days: days.slice(first), values: values.slice(first) };
}

/** The largest difference between two slices, as a share of the first. */
export function relativeGap(
  F: ArrayLike<number>,
  other: ArrayLike<number>,
  negligible: number,
): number {
  let largest = 0;
  for (let node = 0; node < F.length; node++) {
    largest = Math.max(largest, Math.abs(F[node] - other[node]) / (F[node] + negligible));
  }
  return largest;
}
