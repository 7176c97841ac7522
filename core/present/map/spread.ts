// Keeps marks from hiding one another where stations lie close together.
import { clamp } from '../../model/statistics.ts';
import type { Box, Pixel } from './project.ts';

const ROUNDS = 30;
const GAP = 1.5;
/** Parts marks on the very same spot, each pair in a direction of its own. */
const GOLDEN_ANGLE = 2.4;

/** Where each mark is drawn: on its own spot, unless a neighbour pushes it aside. */
export function spreadApart(marks: { at: Pixel; radius: number }[], frame: Box): Pixel[] {
  const spots = marks.map(({ at }): Pixel => [...at]);
  for (let round = 0, isCrowded = true; round < ROUNDS && isCrowded; round++) {
    isCrowded = false;
    for (const [i, a] of spots.entries()) {
      for (let j = 0; j < i; j++) {
        const b = spots[j];
        const [dx, dy] = [a[0] - b[0], a[1] - b[1]];
        const overlap = marks[i].radius + marks[j].radius - Math.sqrt(dx * dx + dy * dy);
        if (overlap <= 0) continue;
        isCrowded = true;
        const angle = dx === 0 && dy === 0 ? i * GOLDEN_ANGLE : Math.atan2(dy, dx);
        for (const [axis, part] of [Math.cos(angle), Math.sin(angle)].entries()) {
          a[axis] += (part * (overlap + GAP)) / 2;
          b[axis] -= (part * (overlap + GAP)) / 2;
        }
      }
    }
  }
  return spots.map(([x, y], index) => {
    const { radius } = marks[index];
    return [
      clamp(x, frame.left + radius, frame.right - radius),
      clamp(y, frame.top + radius, frame.bottom - radius),
    ];
  });
}
