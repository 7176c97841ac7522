// A station's surveys, harvests and storms over time, with the growth model's curves.
import type { DefaultLabelFormatterCallbackParams as TooltipPoint, SeriesOption } from 'echarts';
import type { Curves } from '../../calibration/index.ts';
import { dateOfDay, dayNumber, type CalendarDate } from '../../records/dates.ts';
import type { Harvest, Survey } from '../../records/records.ts';
import {
  axis,
  axisLabels,
  bandBetween,
  frame,
  line,
  shapes,
  targetLine,
  type ChartOption,
  type Look,
  type Point,
} from './frame.ts';

export interface SeasonData {
  /** Everything is drawn as on a strip of this area, whatever it was measured on. */
  areaM2: number;
  target: number;
  surveys: Survey[];
  harvests: Harvest[];
  storms: CalendarDate[];
  active: Curves | null;
  proposed: Curves | null;
}

const MARGIN_SHARE = 0.03;
const MIN_MARGIN_DAYS = 4;
const MAX_TICKS = 7;
const TICK_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 600];
const CROWDED = 80;
/** Shares of the strip at which the cover axis may end. */
const AXIS_TOPS = [0.05, 0.1, 0.25, 0.5, 0.75];
const HEADROOM = 1.1;

/** The first days of months, or whole days where the span is short. */
function ticksBetween(from: number, to: number): { days: number[]; monthly: boolean } {
  const all = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const firsts = all.filter((day) => dateOfDay(day).endsWith('-01'));
  if (firsts.length < 3)
    return { days: all.filter((_, i) => i % Math.ceil(all.length / 5) === 2), monthly: false };
  const step = TICK_MONTHS.find((months) => firsts.length / months <= MAX_TICKS) ?? 1200;
  const monthCount = (date: string): number =>
    Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
  return { days: firsts.filter((day) => monthCount(dateOfDay(day)) % step === 0), monthly: true };
}

/** The time axis spans the surveys given; curves and events outside it are left off. */
export function seasonChart(look: Look, data: SeasonData): ChartOption {
  const { palette, words } = look;
  const { areaM2, surveys, active, proposed } = data;
  const [first, last] = [surveys[0], surveys[surveys.length - 1]].map(({ date }) =>
    dayNumber(date),
  );
  const margin = Math.max(MIN_MARGIN_DAYS, Math.round((last - first) * MARGIN_SHARE));
  const [from, to] = [first - margin, last + margin];
  const isShown = (date: CalendarDate): boolean => dayNumber(date) >= from && dayNumber(date) <= to;
  const at = (date: CalendarDate, share: number): Point => [dayNumber(date), share * areaM2];
  const shown = <Item extends { date: CalendarDate }>(stretches: Item[][] = []): Item[][] =>
    stretches
      .map((stretch) => stretch.filter(({ date }) => isShown(date)))
      .filter((s) => s.length > 1);

  // A point that is not a number breaks the line between stretches.
  const curve = (
    name: string,
    curves: Curves | null,
    of: 'growing' | 'drifting',
    style: object,
  ): SeriesOption => {
    const stretches = shown(curves?.curve).map((stretch) => stretch.map((p) => at(p.date, p[of])));
    return line(
      name,
      stretches.flatMap((points): Point[] => [...points, [NaN, NaN]]),
      style,
    );
  };
  const size = surveys.length > CROWDED ? 5 : 9;
  const dots = (
    name: string,
    points: Point[],
    symbol: string,
    itemStyle: object,
    symbolSize = size,
  ): SeriesOption => ({
    type: 'scatter',
    name,
    z: 4,
    symbol,
    symbolSize,
    itemStyle: { opacity: 1, ...itemStyle },
    data: points,
  });
  const growing = (used: boolean): Point[] =>
    surveys
      .filter((s) => (s.leftOutBecause === null) === used)
      .map((s) => at(s.date, s.growingM2 / s.areaM2));
  const drifting = surveys.flatMap((s) =>
    s.driftingM2 === null ? [] : [at(s.date, s.driftingM2 / s.areaM2)],
  );
  const hollow = (borderColor: string): object => ({
    color: palette.paper,
    borderColor,
    borderWidth: 1.5,
  });
  const band = shown((proposed ?? active)?.band).map((stretch) =>
    bandBetween(
      stretch.map((p) => at(p.date, p.low)),
      stretch.map((p) => at(p.date, p.high)),
    ),
  );
  const harvests = data.harvests.filter((h) => isShown(h.date) && h.cutM2 + h.collectedM2 > 0);

  const curvePoints = [active, proposed].flatMap((curves) => shown(curves?.curve).flat());
  const highest = [
    ...[growing(true), growing(false), drifting, ...band].flat().map(([, m2]) => m2),
    ...curvePoints.map((p) => areaM2 * Math.max(p.growing, drifting.length > 0 ? p.drifting : 0)),
  ].reduce((a, b) => Math.max(a, b), data.target * areaM2);
  const top = AXIS_TOPS.find((share) => share * areaM2 > highest * HEADROOM) ?? 1;

  const series = [
    dots(words.common.growing, growing(true), 'circle', { color: palette.growing }),
    dots(words.common.drifting, drifting, 'diamond', hollow(palette.drifting), size + 2),
    dots(words.charts.leftOut, growing(false), 'circle', hollow(palette.quiet)),
    curve(words.charts.activeCurve, active, 'growing', {
      color: palette.growing,
      width: 2,
      type: proposed ? [7, 4] : 'solid',
    }),
    curve(words.charts.proposedCurve, proposed, 'growing', { color: palette.accent, width: 2.5 }),
    curve(
      words.charts.driftingCurve,
      drifting.length > 0 ? (proposed ?? active) : null,
      'drifting',
      { color: palette.drifting, width: 1.5, type: [6, 3, 1, 3] },
    ),
    shapes(words.charts.band, band, proposed ? palette.accent : palette.growing, 0.16),
    dots(
      words.common.harvest,
      harvests.map((h) => at(h.date, 0)),
      'triangle',
      { color: palette.ink },
      12,
    ),
    dots(
      words.common.storm,
      data.storms.filter(isShown).map((date) => at(date, top)),
      'path://M6 0L0 9h4l-2 7 8-10H6l3-6z',
      { color: palette.ink },
      14,
    ),
    targetLine(look, from, to, data.target * areaM2),
  ].filter(({ data: points }) => Array.isArray(points) && points.length > 0);

  const ticks = ticksBetween(from, to);
  const label = ticks.monthly ? words.format.monthAndYear : words.format.date;
  return {
    ...frame(
      look,
      series.map(({ name }) => String(name)),
    ),
    grid: { left: 56, right: 24, top: 52, bottom: 28 },
    tooltip: {
      renderMode: 'richText',
      formatter: (point) => {
        const { seriesName, data: shownAt } = point as TooltipPoint;
        const value = shownAt as Point;
        const isEvent = seriesName === words.common.harvest || seriesName === words.common.storm;
        return `${words.format.date(dateOfDay(value[0]))}\n${seriesName} ${isEvent ? '' : words.format.area(value[1])}`;
      },
    },
    xAxis: {
      ...axis(look, ''),
      min: from,
      max: to,
      splitLine: { show: false },
      axisTick: { show: true, customValues: ticks.days },
      axisLabel: {
        ...axisLabels(look),
        customValues: ticks.days,
        formatter: (day: number) => label(dateOfDay(day)),
      },
    },
    yAxis: {
      ...axis(look, words.charts.coverAxis, top * areaM2),
      splitNumber: 4,
      axisLabel: { ...axisLabels(look), showMaxLabel: false },
      nameGap: 38,
      axisLine: { show: false },
    },
    series,
  };
}
