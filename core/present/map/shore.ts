import { html } from 'hono/html';
import type { Shoreline } from '../../records/site.ts';
import { px, type MapColours, type Svg } from './marks.ts';
import type { Box, Projected } from './project.ts';

/** The ground that everything else is drawn on: water, land and the line between them. */
export function shore(
  shoreline: Shoreline,
  { at }: Projected,
  frame: Box,
  colours: MapColours,
): Svg {
  const pathOf = (lines: Shoreline): string =>
    lines
      .map(
        (line) =>
          `M${line.map(([longitude, latitude]) => at({ latitude, longitude }).map(px).join(' ')).join('L')}`,
      )
      .join('');
  const isRing = (line: Shoreline[number]): boolean => String(line[0]) === String(line.at(-1));
  // Where the main shore is open, nothing says which side of it is water.
  const longest = shoreline.reduce((a, b) => (b.length > a.length ? b : a), []);
  const isEnclosed = longest.length > 0 && isRing(longest);
  const [rings, open] = [
    pathOf(shoreline.filter(isRing)),
    pathOf(shoreline.filter((line) => !isRing(line))),
  ];
  return html`<rect
      width="${frame.right}"
      height="${frame.bottom}"
      rx="6"
      fill="${isEnclosed ? colours.land : colours.water}"
    />
    <g fill="none" stroke-linejoin="round" stroke-linecap="round">
      ${rings && html`<path d="${rings}" fill="${isEnclosed ? colours.water : colours.land}" fill-rule="evenodd" stroke="${colours.shallows}" stroke-width="5" />`}
      ${rings + open && html`<path d="${rings + open}" stroke="${colours.shore}" stroke-width="1.2" />`}
    </g>`;
}
