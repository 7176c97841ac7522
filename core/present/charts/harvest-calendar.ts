// At what growing cover a cut pays, through the year.
import type { SeriesOption } from 'echarts';
import type { HarvestCalendar } from '../../advice/index.ts';
import { dayOfYear, YEAR_DAYS } from '../../model/season.ts';
import { dayNumber, type CalendarDate } from '../../records/dates.ts';
import {
  axis,
  axisLabels,
  DASHED,
  frame,
  labelledTarget,
  line,
  monthAxis,
  shapes,
  type ChartOption,
  type Look,
  type Point,
} from './frame.ts';

export interface CalendarView {
  calendar: HarvestCalendar;
  target: number;
  /** The month that the axis starts with; 1 for January. */
  startMonth?: number;
  /** The growing cover to mark. */
  today?: { date: CalendarDate; cover: number };
}

/** Any two years of 365 days will do for the axis. */
const NEW_YEAR = dayNumber('2001-01-01');

/** A column for each span, which slopes to meet its neighbours wherever they have as many spans. */
function columns(days: HarvestCalendar['days'], part: 'advised' | 'worthwhile'): Point[][] {
  return days.slice(1).flatMap((to, step) => {
    const from = days[step];
    const between = (left: number, right: number, a = from[part], b = a): Point[][] =>
      a.map(([low, high], span) => [
        [NEW_YEAR + left, low],
        [NEW_YEAR + right, b[span][0]],
        [NEW_YEAR + right, b[span][1]],
        [NEW_YEAR + left, high],
      ]);
    if (from[part].length === to[part].length)
      return between(from.day, to.day, from[part], to[part]);
    const middle = (from.day + to.day) / 2;
    return [...between(from.day, middle), ...between(middle, to.day, to[part])];
  });
}

export function calendarChart(
  look: Look,
  { calendar: { days }, target, startMonth = 1, today }: CalendarView,
): ChartOption {
  const { palette, words } = look;
  const { cutPays, cutOptional, coverNow, uncutCover, growingShareAxis } = words.charts;
  const first = dayOfYear(`2001-${String(startMonth).padStart(2, '0')}-01`);
  const [from, to] = [NEW_YEAR + first, NEW_YEAR + first + YEAR_DAYS];
  // The axis cuts one season out of two calendar years.
  const twoYears = [
    ...days,
    ...days.slice(1).map((each) => ({ ...each, day: each.day + YEAR_DAYS })),
  ];
  const [, light, strong] = palette.ramps.growing;
  const uncut = twoYears.flatMap(({ day, uncut }): Point[] =>
    uncut === null ? [] : [[NEW_YEAR + day, uncut]],
  );
  const mark = (date: CalendarDate, cover: number): SeriesOption => ({
    type: 'scatter',
    name: coverNow,
    data: [[from + ((dayOfYear(date) - first + YEAR_DAYS) % YEAR_DAYS), cover]],
    symbolSize: 13,
    z: 5,
    silent: true,
    itemStyle: { color: palette.ink, opacity: 1, borderColor: palette.paper, borderWidth: 2 },
  });
  return {
    ...frame(look, [
      cutPays,
      cutOptional,
      ...(uncut.length > 0 ? [uncutCover] : []),
      ...(today ? [coverNow] : []),
    ]),
    grid: { left: 60, right: 8, top: 32, bottom: 26 },
    xAxis: monthAxis(look, from, to),
    yAxis: {
      ...axis(look, growingShareAxis, 1),
      interval: 0.25,
      nameGap: 44,
      axisLabel: { ...axisLabels(look), formatter: (share: number) => words.format.percent(share) },
    },
    series: [
      shapes(cutOptional, columns(twoYears, 'advised'), light),
      shapes(cutPays, columns(twoYears, 'worthwhile'), strong),
      line(uncutCover, uncut, { color: palette.growing, width: 2, type: DASHED }),
      labelledTarget(look, from, to, target),
      ...(today ? [mark(today.date, today.cover)] : []),
    ],
  };
}
