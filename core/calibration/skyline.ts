// Cholesky's factorisation for a symmetric matrix whose rows begin late. Each stretch's starts
// touch only each other and the growth parameters, so the work grows with the number of stretches
// and not, as a dense library's would, with its cube.

/** A row of the lower triangle: its entries from column `first` to the diagonal. */
export interface Row {
  first: number;
  entries: number[];
}

/** L, such that L Lᵀ is the matrix with `ridge` added to its diagonal. */
export function factorise(matrix: Row[], ridge: number[]): Row[] {
  const factor: Row[] = [];
  matrix.forEach(({ first, entries: source }, i) => {
    const entries = [...source];
    factor.push({ first, entries });
    for (let j = first; j <= i; j++) {
      const other = factor[j];
      let value = entries[j - first];
      for (let k = Math.max(first, other.first); k < j; k++) {
        value -= entries[k - first] * other.entries[k - other.first];
      }
      // Rounding can push the pivot of a nearly singular matrix below zero.
      entries[j - first] =
        j < i
          ? value / other.entries[j - other.first]
          : Math.sqrt(Math.max(value, 1e-14 * source[i - first]) + ridge[i]);
    }
  });
  return factor;
}

/** Solves Lᵀ x = y. For standard normal y, the covariance of x is the matrix's inverse. */
export function solveUpper(factor: Row[], y: number[]): number[] {
  const x = [...y];
  for (let i = factor.length - 1; i >= 0; i--) {
    const { first, entries } = factor[i];
    x[i] /= entries[i - first];
    for (let j = first; j < i; j++) x[j] -= entries[j - first] * x[i];
  }
  return x;
}

/** Solves L Lᵀ x = b. */
export function solve(factor: Row[], b: number[]): number[] {
  const y = [...b];
  factor.forEach(({ first, entries }, i) => {
    for (let j = first; j < i; j++) y[i] -= entries[j - first] * y[j];
    y[i] /= entries[i - first];
  });
  return solveUpper(factor, y);
}
