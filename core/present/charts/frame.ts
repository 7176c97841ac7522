// What every chart has in common.
import type { CustomSeriesOption, EChartsOption, LineSeriesOption, SeriesOption } from 'echarts';
import { dateOfDay, monthOf } from '../../records/dates.ts';
import type { Words } from '../catalogue.ts';
import type { Palette } from './palette.ts';

export type ChartOption = EChartsOption;
export type Point = [x: number, y: number];

export interface Look {
  words: Words;
  palette: Palette;
}

export const DASHED = [7, 4];
const MID_MONTH = '-15';

export const FONT =
  "BlinkMacSystemFont, 'Segoe UI', 'Hiragino Sans', 'Yu Gothic UI', 'Noto Sans CJK JP', system-ui, sans-serif";

export function frame({ palette }: Look, legend: string[]): ChartOption {
  return {
    animation: false,
    useUTC: true,
    textStyle: { fontFamily: FONT, color: palette.ink },
    legend: {
      data: legend,
      top: 0,
      left: 0,
      padding: [2, 0],
      itemGap: 12,
      itemHeight: 12,
      selectedMode: false,
      textStyle: { color: palette.ink, fontSize: 12 },
    },
  };
}

export function axisLabels({ words, palette }: Look): object {
  const formatter = (value: number): string => words.format.significant(value, 3);
  return { color: palette.quiet, hideOverlap: true, formatter };
}

/** A value axis from zero to `max`. */
export function axis(look: Look, name: string, max?: number): object {
  const { palette } = look;
  return {
    type: 'value',
    name,
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: { color: palette.quiet, fontSize: 12 },
    min: 0,
    max,
    axisLine: { show: true, lineStyle: { color: palette.quiet } },
    axisLabel: axisLabels(look),
    splitLine: { lineStyle: { color: palette.rule } },
  };
}

/** Days since 1970, with a tick where each month starts and its name under its middle. */
export function monthAxis(look: Look, from: number, to: number): object {
  const days = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const every = (dayOfMonth: string): number[] =>
    days.filter((day) => dateOfDay(day).endsWith(dayOfMonth));
  return {
    ...axis(look, '', to),
    min: from,
    splitLine: { show: false },
    axisTick: { show: true, customValues: every('-01') },
    axisLabel: {
      ...axisLabels(look),
      customValues: every(MID_MONTH),
      formatter: (day: number) => look.words.charts.shortMonth(monthOf(dateOfDay(day))),
    },
  };
}

/** Polygons in data coordinates, drawn as one path: separate shapes would show seams, and swell a PDF. */
export function shapes(
  name: string,
  polygons: Point[][],
  color: string,
  opacity = 1,
): CustomSeriesOption {
  return {
    type: 'custom',
    name,
    silent: true,
    clip: true,
    z: 1,
    itemStyle: { color, opacity },
    data: polygons.length > 0 ? [polygons[0][0]] : [],
    renderItem: (_params, api) => {
      const pixel = (point: Point): string =>
        api
          .coord(point)
          .map((value) => value.toFixed(1))
          .join(' ');
      const pathData = polygons.map((polygon) => `M${polygon.map(pixel).join('L')}Z`).join('');
      return { type: 'path', shape: { pathData }, style: { fill: color, opacity } };
    },
  };
}

export function bandBetween(low: Point[], high: Point[]): Point[] {
  return [...low, ...high.toReversed()];
}

export function line(
  name: string,
  data: Point[],
  lineStyle: LineSeriesOption['lineStyle'],
): SeriesOption {
  // The legend would otherwise draw a dot on the line, in a colour of its own.
  return {
    type: 'line',
    name,
    data,
    lineStyle,
    silent: true,
    symbol: 'none',
    itemStyle: { opacity: 0 },
  };
}

export function targetLine(
  { words, palette }: Look,
  from: number,
  to: number,
  m2: number,
): SeriesOption {
  return line(
    words.common.target,
    [
      [from, m2],
      [to, m2],
    ],
    { color: palette.quiet, width: 1, type: [2, 3] },
  );
}

/** Named on the line itself, which spares the legend an entry. */
export function labelledTarget(look: Look, from: number, to: number, level: number): SeriesOption {
  const { words, palette } = look;
  return {
    ...(targetLine(look, from, to, level) as LineSeriesOption),
    z: 3,
    endLabel: {
      show: true,
      formatter: words.common.target,
      color: palette.ink,
      textBorderColor: palette.paper,
      textBorderWidth: 3,
      align: 'right',
      verticalAlign: 'bottom',
      distance: -4,
      padding: [0, 0, 3, 0],
      opacity: 1,
    },
  };
}
