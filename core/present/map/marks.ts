// The map's symbols. Each is drawn about the origin, and differs from the others in shape.
import { html } from 'hono/html';
import type { MapStation } from '../../plan/index.ts';
import type { Palette } from '../charts/palette.ts';
import type { Pixel } from './project.ts';

export type Svg = ReturnType<typeof html>;

export interface MapColours extends Palette {
  land: string;
  water: string;
  shallows: string;
  shore: string;
}

export const px = (value: number): number => Math.round(value * 10) / 10;

export const placed = ([x, y]: Pixel, mark: Svg): Svg =>
  html`<g transform="translate(${px(x)} ${px(y)})">${mark}</g>`;

/** A part of a ring, clockwise from the top. */
function arc(radius: number, width: number, from: number, share: number, colour: string): Svg {
  const around = 2 * Math.PI * radius;
  return html`<circle
    r="${px(radius)}"
    fill="none"
    stroke="${colour}"
    stroke-width="${px(width)}"
    stroke-dasharray="${px(share * around)} ${px(around + 1)}"
    transform="rotate(${px(360 * from - 90)})"
  />`;
}

/** A ring that fills with cover. A stop holds its number, and a closed station a cross. */
export function stationMark(
  { cover, stop, closed }: Pick<MapStation, 'cover' | 'stop' | 'closed'>,
  radius: number,
  colours: MapColours,
): Svg {
  const width = radius * (stop ? 0.3 : 0.42);
  const [middle, inner] = [radius - width / 2, radius - width];
  const growing = Math.min(1, cover?.x1 ?? 0);
  const drifting = Math.min(1 - growing, cover?.x2 ?? 0);
  const arm = px(inner * 0.6);
  const digits = String(stop?.number).length;
  return html`<circle
      r="${px(radius + 0.5)}"
      fill="${colours.paper}"
      stroke="${colours.quiet}"
      stroke-dasharray="${cover ? 'none' : '2 2'}"
    />
    ${arc(middle, width, 0, growing, colours.ramps.growing[3])}${arc(middle, width, growing, drifting, colours.ramps.drifting[3])}
    ${stop && html`<circle r="${px(inner - 1)}" fill="${colours.accent}" /><text dy="0.36em" text-anchor="middle" font-weight="700" font-size="${px(inner * (digits > 2 ? 0.85 : 1.2))}" fill="${colours.paper}">${stop.number}</text>`}
    ${closed && html`<path d="M${-arm} ${-arm}L${arm} ${arm}M${-arm} ${arm}L${arm} ${-arm}" stroke="${colours.ink}" stroke-width="1.8" />`}`;
}

export const LAUNCH_RADIUS = 10;

/** An anchor. */
export function launchMark({ ink, paper }: MapColours): Svg {
  return html`<rect x="-9" y="-9" width="18" height="18" rx="4" fill="${ink}" stroke="${paper}" />
    <path
      d="M0 -6V6M-3 -3H3M-5.5 1.5Q-4.5 6 0 6Q4.5 6 5.5 1.5"
      fill="none"
      stroke="${paper}"
      stroke-width="1.5"
      stroke-linecap="round"
    />`;
}

/** The round, with an arrow on each leg that has room for one. */
export function roundLine(points: Pixel[], { accent }: MapColours): Svg {
  const arrows = points.slice(1).map(([x, y], index) => {
    const [dx, dy] = [x - points[index][0], y - points[index][1]];
    if (Math.hypot(dx, dy) < 50) return '';
    const degrees = px((Math.atan2(dy, dx) * 180) / Math.PI);
    // Past the middle, so that the way out and the way back do not share a spot.
    return placed(
      [x - 0.42 * dx, y - 0.42 * dy],
      html`<path d="M-5 -4.5L5 0L-5 4.5L-3 0Z" fill="${accent}" transform="rotate(${degrees})" />`,
    );
  });
  return html`<polyline
      points="${points.map((point) => point.map(px).join()).join(' ')}"
      fill="none"
      stroke="${accent}"
      stroke-width="1.6"
      stroke-dasharray="5 3"
      stroke-linejoin="round"
    />${arrows}`;
}
