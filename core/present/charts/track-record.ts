// Past forecasts against what was then found, beside "same as last survey" on the same scales.
import type { SeriesOption } from 'echarts';
import type { TrackRecord } from '../describe/lake-fit.ts';
import { axis, frame, line, type ChartOption, type Look } from './frame.ts';

const AXIS_TOPS = [5, 10, 20, 40, 60, 80];
const CROWDED = 60;

export function trackChart(look: Look, { forecasts }: TrackRecord): ChartOption {
  const { palette } = look;
  const { lakeFit: words } = look.words;
  const panels = [
    { name: words.forecast, color: palette.accent, said: forecasts.map((f) => f.forecast.median) },
    { name: words.lastSurvey, color: palette.quiet, said: forecasts.map((f) => f.lastSurvey) },
  ];
  const highest = Math.max(...forecasts.map((f) => f.found), ...panels.flatMap((p) => p.said));
  const top = AXIS_TOPS.find((percent) => percent >= 100 * highest) ?? 100;
  const scale = { interval: top / 2, splitLine: { show: false } };
  const diagonal = line(
    words.exactlyRight,
    [
      [0, 0],
      [top, top],
    ],
    { color: palette.ink, width: 1, type: [4, 3] },
  );
  return {
    ...frame(look, [words.exactlyRight]),
    grid: [
      { left: 52, right: '51%', top: 36, bottom: 44 },
      { left: '57%', right: 14, top: 36, bottom: 44 },
    ],
    xAxis: panels.map(({ name }, gridIndex) => ({
      ...axis(look, look.words.common.inUnit(name, '%'), top),
      ...scale,
      gridIndex,
    })),
    yAxis: panels.map((_, gridIndex) => ({
      ...axis(look, gridIndex === 0 ? look.words.common.inUnit(words.found, '%') : '', top),
      ...scale,
      nameGap: 34,
      gridIndex,
    })),
    series: panels.flatMap(({ name, color, said }, index): SeriesOption[] => {
      const panel = { xAxisIndex: index, yAxisIndex: index };
      return [
        { ...diagonal, ...panel },
        {
          ...panel,
          type: 'scatter',
          name,
          silent: true,
          symbolSize: forecasts.length > CROWDED ? 5 : 8,
          itemStyle: { color, opacity: 0.6 },
          data: forecasts.map(({ found }, i) => [100 * said[i], 100 * found]),
        },
      ];
    }),
  };
}
