// One station's growing cover through a season, over the seasons before it. Drawn small.
import { YEAR_DAYS } from '../../model/season.ts';
import { dayNumber, type CalendarDate } from '../../records/dates.ts';
import {
  axis,
  axisLabels,
  frame,
  line,
  monthAxis,
  targetLine,
  type ChartOption,
  type Look,
  type Point,
} from './frame.ts';

export interface SeasonsCompared {
  start: CalendarDate;
  target: number;
  /** Days into the season, and the share of the strip. The season in hand comes first. */
  seasons: Point[][];
}

export function seasonsChart(look: Look, { start, target, seasons }: SeasonsCompared): ChartOption {
  const { palette, words } = look;
  const from = dayNumber(start);
  const [now, ...earlier] = seasons.map((points) =>
    points.map(([day, share]): Point => [from + day, share]),
  );
  return {
    ...frame(look, []),
    grid: { left: 4, right: 8, top: 8, bottom: 20, outerBoundsMode: 'same' },
    xAxis: monthAxis(look, from, from + YEAR_DAYS),
    yAxis: {
      ...axis(look, '', 1),
      interval: 0.5,
      axisLabel: { ...axisLabels(look), formatter: (share: number) => words.format.percent(share) },
    },
    series: [
      targetLine(look, from, from + YEAR_DAYS, target),
      ...earlier.map((points) =>
        line('', points, { color: palette.quiet, width: 1, opacity: 0.55 }),
      ),
      line('', now, { color: palette.growing, width: 2.5 }),
      {
        type: 'scatter',
        data: now,
        symbolSize: 5,
        itemStyle: { color: palette.growing, opacity: 1 },
      },
    ],
  };
}
