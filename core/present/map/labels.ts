// Where names go on the map, so that none hides another or a mark.
import type { Box, Pixel } from './project.ts';

export const LABEL_SIZE = 12;
const GAP = 3;
/** In order of preference: right, left, above, below, then the corners. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [0.75, -0.75],
  [-0.75, -0.75],
  [0.75, 0.75],
  [-0.75, 0.75],
];

export interface Labelled {
  text: string;
  at: Pixel;
  radius: number;
}

/** A guess, since no font can be measured here. Japanese characters are square. */
export function textWidth(text: string): number {
  const ems = [...text].map((character) =>
    character >= '\u2e80' ? 1 : /[A-Z%mw]/.test(character) ? 0.76 : 0.56,
  );
  return LABEL_SIZE * ems.reduce((total, em) => total + em, 0);
}

const boxAround = ([x, y]: Pixel, halfWidth: number, halfHeight: number): Box => ({
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const within = (a: Box, b: Box): boolean =>
  a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

/** Each label's middle, or null where there is no room. Earlier ones choose first. */
export function placeLabels(marks: Labelled[], frame: Box, reserved: Box[]): (Pixel | null)[] {
  const taken = [
    ...reserved,
    ...marks.map(({ at, radius }) => boxAround(at, radius * 0.9, radius * 0.9)),
  ];
  return marks.map(({ text, at: [x, y], radius }) => {
    if (text === '') return null;
    const [halfWidth, halfHeight] = [textWidth(text) / 2, LABEL_SIZE * 0.6];
    for (const [dx, dy] of SIDES) {
      const middle: Pixel = [
        x + dx * (radius + GAP) + Math.sign(dx) * halfWidth,
        y + dy * (radius + GAP) + Math.sign(dy) * halfHeight,
      ];
      const box = boxAround(middle, halfWidth, halfHeight);
      if (!within(box, frame) || taken.some((other) => overlap(box, other))) continue;
      taken.push(box);
      return middle;
    }
    return null;
  });
}
