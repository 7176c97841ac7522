// A station's loss near a point, as a quadratic: its gradient, and Fisher's information.
import type { Innovation } from '../filter/belief.ts';
import { INFORMATION, studentBelow, studentDensity } from '../filter/student.ts';
import { DRIFTING_ONLY } from './coordinates.ts';
import { dot } from './gaussian.ts';
import type { Station } from './station.ts';

const NUDGE = 1e-5;

export interface Score {
  gradient: number[];
  information: number[][];
}

function innovationsAt(station: Station, point: number[]): Innovation[] {
  const innovations: Innovation[] = [];
  station.run(point, (innovation) => innovations.push(innovation));
  return innovations;
}

/** A reading at an edge tells only on which side of it the cover lies. */
function edgeInformation(size: number): number {
  return studentDensity(size) ** 2 / (studentBelow(size) * studentBelow(-size));
}

export function scoreAt(station: Station, point: number[]): Score {
  const base = innovationsAt(station, point);
  const gradient = point.map(() => 0);
  // For each coordinate, how it moves each reading's centre and scale, weighted by their information.
  const effects = point.map((value, k) => {
    const effect = new Float64Array(2 * base.length);
    if (!station.hasDrifting && DRIFTING_ONLY.includes(k)) return effect;
    innovationsAt(station, point.with(k, value + NUDGE)).forEach((nudged, i) => {
      const { loss, size, logScale, atEdge } = base[i];
      gradient[k] += (nudged.loss - loss) / NUDGE;
      const resized = (nudged.size - size) / NUDGE;
      const rescaled = (nudged.logScale - logScale) / NUDGE;
      if (atEdge) effect[2 * i] = Math.sqrt(edgeInformation(size)) * resized;
      else {
        effect[2 * i] = Math.sqrt(INFORMATION.centre) * (resized + size * rescaled);
        effect[2 * i + 1] = Math.sqrt(INFORMATION.logScale) * rescaled;
      }
    });
    return effect;
  });
  return { gradient, information: effects.map((a) => effects.map((b) => dot(a, b))) };
}
