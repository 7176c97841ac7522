import type { SeriesOption } from 'echarts';
import type { Band, Outlook, StormWeight } from '../../advice/index.ts';
import {
  axis,
  bandBetween,
  DASHED,
  frame,
  line,
  shapes,
  targetLine,
  type ChartOption,
  type Look,
  type Point,
} from './frame.ts';

const DAYS_BETWEEN_TICKS = 15;

const curve = (name: string, data: Point[], color: string, isDashed: boolean): SeriesOption =>
  line(name, data, { color, width: 2.5, type: isDashed ? DASHED : 'solid' });

export function outlookChart(
  look: Look,
  {
    outlook,
    of,
    areaM2,
    target,
  }: { outlook: Outlook; of: 'growing' | 'drifting'; areaM2: number; target: number },
): ChartOption {
  const { palette, words } = look;
  const { followingAdvice, neverHarvesting, daysAhead, growingAxis, driftingAxis } = words.charts;
  const points = (shares: number[]): Point[] =>
    shares.map((share, i) => [outlook.days[i], share * areaM2]);
  const future = (
    name: string,
    { low, median, high }: Band,
    color: string,
    isDashed: boolean,
  ): SeriesOption[] => [
    shapes('', [bandBetween(points(low), points(high))], color, 0.18),
    curve(name, points(median), color, isDashed),
  ];
  const lastDay = outlook.days[outlook.days.length - 1];
  const hasTarget = of === 'growing';
  return {
    ...frame(look, [followingAdvice, neverHarvesting, ...(hasTarget ? [words.common.target] : [])]),
    grid: { left: 56, right: 16, top: 44, bottom: 44 },
    xAxis: {
      ...axis(look, daysAhead, lastDay),
      interval: DAYS_BETWEEN_TICKS,
      splitLine: { show: false },
    },
    yAxis: {
      ...axis(look, hasTarget ? growingAxis : driftingAxis, areaM2),
      interval: areaM2 / 4,
      nameGap: 38,
    },
    series: [
      ...future(neverHarvesting, outlook.never[of], palette.quiet, true),
      ...future(followingAdvice, outlook.advice[of], palette[of], false),
      ...(hasTarget ? [targetLine(look, 0, lastDay, target * areaM2)] : []),
    ],
  };
}

export function stormChart(look: Look, weights: StormWeight[]): ChartOption {
  const { ordinary, worstCase, stormSize, likelihood } = look.words.charts;
  return {
    ...frame(look, [ordinary, worstCase]),
    grid: { left: 56, right: 16, top: 32, bottom: 44 },
    xAxis: axis(look, stormSize, 100),
    yAxis: { ...axis(look, likelihood), nameGap: 36 },
    series: [
      curve(
        ordinary,
        weights.map((w) => [w.z * 100, w.ordinary]),
        look.palette.quiet,
        true,
      ),
      curve(
        worstCase,
        weights.map((w) => [w.z * 100, w.worstCase]),
        look.palette.accent,
        false,
      ),
    ],
  };
}
