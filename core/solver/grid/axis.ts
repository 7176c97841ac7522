import type { Features } from '../problem.ts';

/** Every interpolation reads this many nodes in a row; narrower ones give the rest no weight. */
export const STENCIL = 4;

/**
 * The nodes along one side of the grid, and the polynomials through them. With no features these
 * are straight lines in x. With features they are cubics in ln(x + layer) that never span a kink.
 */
export class Axis {
  readonly nodes: Float64Array;
  readonly features: Features | null;
  private readonly linear: number;
  readonly coordinates: Float64Array;
  /** The first node that each cell's interpolation reads. The last node is a cell of its own. */
  readonly first: Int32Array;
  /** Per cell and node read: its weight, as a cubic in the distance from the cell's start. */
  private readonly basis: Float64Array;
  /** A search asks for one state's cell many times in a row. */
  private lastCell = 0;

  constructor(nodes: Float64Array, features: Features | null) {
    this.nodes = nodes;
    this.features = features;
    this.linear = features?.linear ?? 0;
    this.coordinates = nodes.map((x) => this.coordinate(x));
    this.first = new Int32Array(nodes.length);
    this.basis = new Float64Array(nodes.length * STENCIL * STENCIL);
    for (let cell = 0; cell < nodes.length; cell++) {
      const [from, to] = this.span(cell);
      const first = Math.max(0, Math.min(from, nodes.length - STENCIL));
      this.first[cell] = first;
      for (let k = from; k <= to; k++) {
        this.basis.set(this.lagrange(k, from, to, cell), (cell * STENCIL + k - first) * STENCIL);
      }
    }
  }

  coordinate(x: number): number {
    return this.features ? Math.log(x + this.features.layer) + this.linear * x : x;
  }

  /** Whether polynomials stop at this node. */
  isEnd(node: number): boolean {
    if (node <= 0 || node >= this.nodes.length - 1 || !this.features) return true;
    return this.features.kinks.includes(this.nodes[node]);
  }

  /** The last node at or below x. */
  cellOf(x: number): number {
    const { nodes, lastCell } = this;
    if (x === nodes[lastCell]) return lastCell;
    let low = 0;
    for (let high = nodes.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (nodes[middle] <= x) low = middle;
      else high = middle;
    }
    if (x === nodes[low]) this.lastCell = low;
    return low;
  }

  /** Writes the weights of nodes first[cell], first[cell] + 1, … for the value at x. */
  weigh(x: number, cell: number, weights: Float64Array, offset = 0): void {
    const { basis } = this;
    const t = x === this.nodes[cell] ? 0 : this.coordinate(x) - this.coordinates[cell];
    for (let k = 0, at = cell * STENCIL * STENCIL; k < STENCIL; k++, at += STENCIL) {
      weights[offset + k] =
        basis[at] + t * (basis[at + 1] + t * (basis[at + 2] + t * basis[at + 3]));
    }
  }

  /**
   * The one-sided difference at a node, from up to `reach` nodes in the direction `step` (±1):
   * dF/dx ≈ Σ weights[k - 1] (F[node + k step] - F[node]).
   */
  difference(node: number, step: number, reach: number): number[] {
    if (node + step < 0 || node + step >= this.nodes.length) return [];
    let count = 1;
    while (count < reach && !this.isEnd(node + count * step)) count++;
    const slopes = (nodes: number): number[] => {
      const [from, to] = step > 0 ? [node, node + nodes] : [node - nodes, node];
      const weights: number[] = [];
      for (let k = 1; k <= nodes; k++) {
        weights.push(this.stretch(node) * this.lagrange(node + k * step, from, to, node)[1]);
      }
      return weights;
    };
    if (count < 3) return slopes(count);
    // The cubic's slope alone lets ripples grow in two dimensions. Its mean with the parabola's does
    // not, and has half the parabola's error.
    const parabola = [...slopes(2), 0];
    return slopes(3).map((weight, k) => (weight + parabola[k]) / 2);
  }

  /**
   * The same, for a node next to a kink across which F keeps its slope. The chord to the kink has
   * the mean of the slopes at its ends, and the slope at the kink is known from beyond it.
   */
  differenceThroughKink(node: number, step: number, reach: number): number[] {
    const kink = node + step;
    const [chord] = this.difference(node, step, 1);
    const toNode = this.stretch(node) / this.stretch(kink);
    const beyond = this.difference(kink, step, reach - 1).map((weight) => -toNode * weight);
    return [beyond.reduce((sum, weight) => sum - weight, 2 * chord), ...beyond];
  }

  /** The derivative of the coordinate. */
  private stretch(node: number): number {
    return this.features ? 1 / (this.nodes[node] + this.features.layer) + this.linear : 1;
  }

  /** The first and last node of a cell's polynomial: as central as the kinks allow. */
  span(cell: number): [from: number, to: number] {
    if (cell === this.nodes.length - 1) return [cell, cell];
    let [from, to] = [cell, cell + 1];
    for (let pass = 0; pass < 2; pass++) {
      if (to - from < STENCIL - 1 && !this.isEnd(from)) from--;
      if (to - from < STENCIL - 1 && !this.isEnd(to)) to++;
    }
    return [from, to];
  }

  /** The coefficients, about `origin`, of the polynomial that is 1 at `node` and 0 at the others. */
  private lagrange(node: number, from: number, to: number, origin: number): number[] {
    const at = this.coordinates;
    const terms = [1, 0, 0, 0];
    for (let other = from; other <= to; other++) {
      if (other === node) continue;
      const gap = at[node] - at[other];
      const shift = (at[origin] - at[other]) / gap;
      for (let k = STENCIL - 1; k > 0; k--) terms[k] = terms[k] * shift + terms[k - 1] / gap;
      terms[0] *= shift;
    }
    return terms;
  }
}
