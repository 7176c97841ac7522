// An axis of days since 1970 that stays legible from a week to decades.
import { dateOfDay } from '../../records/dates.ts';
import { axis, axisLabels, type Look } from './frame.ts';

const TICK_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 600];

/** The first days of months, or whole days where the span is short. */
function ticksBetween(
  from: number,
  to: number,
  most: number,
): { days: number[]; monthly: boolean } {
  const all = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const firsts = all.filter((day) => dateOfDay(day).endsWith('-01'));
  if (firsts.length < 3)
    return {
      days: all.filter((_, i) => i % Math.ceil(all.length / (most - 2)) === 2),
      monthly: false,
    };
  const step = TICK_MONTHS.find((months) => firsts.length / months <= most) ?? 1200;
  const monthCount = (date: string): number =>
    Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
  return { days: firsts.filter((day) => monthCount(dateOfDay(day)) % step === 0), monthly: true };
}

export function dateAxis(look: Look, from: number, to: number, mostTicks: number): object {
  const { format } = look.words;
  const ticks = ticksBetween(from, to, mostTicks);
  const label = ticks.monthly ? format.monthAndYear : format.date;
  return {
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
  };
}
