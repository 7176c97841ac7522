import type { Surface } from '../grid/surface.ts';

/** A node beside a valley of F, with the box that its neighbours span. */
export interface ValleyNode {
  y1: number;
  y2: number;
  value: number;
  low1: number;
  high1: number;
  low2: number;
  high2: number;
  /** The least total of the boxes up to this one, and the greatest from this one on. */
  leastSoFar: number;
  mostOnwards: number;
}

/** Far more than rounding can put between two sums of covers. */
const MARGIN = 1e-12;

/**
 * Finds the nodes beside which F is least along a line y1 + y2 = constant. There dF/dx1 - dF/dx2
 * turns from negative to positive as cover moves from the second kind to the first.
 */
export function valleyOf(
  { axis1, axis2, values }: Surface,
  tilt: Float64Array = new Float64Array(values.length),
): number[] {
  const x1 = axis1.nodes;
  const x2 = axis2.nodes;
  const n1 = x1.length;
  const n2 = x2.length;
  for (let j = 0, node = 0; j < n2; j++) {
    for (let i = 0; i < n1; i++, node++) {
      tilt[node] = slope(values, node, 1, x1, i) - slope(values, node, n1, x2, j);
    }
  }
  const valley: number[] = [];
  for (let j = 0, node = 0; j < n2; j++) {
    for (let i = 0; i < n1; i++, node++) {
      const turns =
        tilt[node] < 0
          ? (i + 1 < n1 && tilt[node + 1] >= 0) || (j > 0 && tilt[node - n1] >= 0)
          : (i > 0 && tilt[node - 1] < 0) || (j + 1 < n2 && tilt[node + n1] < 0);
      if (turns) valley.push(node);
    }
  }
  return valley;
}

/** The valley's nodes by falling y1 + y2. */
export function valleyNodes(F: Surface): ValleyNode[] {
  const x1 = F.axis1.nodes;
  const x2 = F.axis2.nodes;
  const valley = valleyOf(F).map((node) => {
    const i = node % x1.length;
    const j = (node - i) / x1.length;
    return {
      y1: x1[i],
      y2: x2[j],
      value: F.values[node],
      low1: x1[Math.max(i - 1, 0)],
      high1: x1[Math.min(i + 1, x1.length - 1)],
      low2: x2[Math.max(j - 1, 0)],
      high2: x2[Math.min(j + 1, x2.length - 1)],
      leastSoFar: Infinity,
      mostOnwards: Infinity,
    };
  });
  valley.sort((a, b) => b.y1 + b.y2 - (a.y1 + a.y2));
  let [least, most] = [Infinity, 0];
  for (const node of valley)
    node.leastSoFar = least = Math.min(least, node.low1 + node.low2 - MARGIN);
  for (const node of valley.toReversed()) {
    node.mostOnwards = most = Math.max(most, node.high1 + node.high2 + MARGIN);
  }
  return valley;
}

/** The boxes of all earlier nodes lie wholly above this total. */
export function firstReaching(valley: ValleyNode[], total: number): number {
  let low = 0;
  for (let high = valley.length; low < high;) {
    const middle = (low + high) >> 1;
    if (valley[middle].leastSoFar > total) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The slope at a node of the parabola through it and its neighbours; one-sided at the ends. */
function slope(
  values: Float64Array,
  node: number,
  stride: number,
  x: Float64Array,
  k: number,
): number {
  const below = k > 0 ? x[k] - x[k - 1] : 0;
  const above = k + 1 < x.length ? x[k + 1] - x[k] : 0;
  const behind = below > 0 ? (values[node] - values[node - stride]) / below : 0;
  const ahead = above > 0 ? (values[node + stride] - values[node]) / above : 0;
  return below > 0 && above > 0
    ? (behind * above + ahead * below) / (above + below)
    : behind + ahead;
}
