// Cover that is written as classes, or as ratings of sampling points.
import { POINT_SCALES, SCALES, scaleText } from '../../records/import/scales.ts';
import { plain, textOf } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import { growingColumns, unusedColumns } from '../layout/layout.ts';
import { scaleNamedIn } from '../layout/topics.ts';
import {
  isClassSymbol,
  looksLikeCode,
  saysNo,
  saysNothing,
  saysUnsampled,
  saysYes,
} from '../values/marks.ts';
import { isMissing } from '../values/numbers.ts';
import { unknownBracket } from '../values/units.ts';
import { type Context, textAt } from './context.ts';

export interface Classes {
  names: string[];
  percentOf(text: string): number | undefined;
}

export interface Rating {
  /** Null where cover is written as amounts. */
  classes: Classes | null;
  /** Each row is one point of a survey. */
  points: boolean;
}

/** Domin's scale is the longest in common use. */
const TOP_CLASS = 10;
const NO_CLASSES: Classes = { names: [], percentOf: () => 0 };

const classOf = (text: string): string => plain(text).replace(/(?<=^\d+)[.,]0+$/, '');

function writtenValues({ records }: Context, columns: Column[]): string[] {
  const texts = new Set<string>();
  for (const column of columns) {
    for (const row of records) {
      // Amounts soon show themselves by their variety.
      if (texts.add(textAt(row, column)).size > 60) return [...texts];
    }
  }
  const isOther = (text: string): boolean =>
    isMissing(text) || saysUnsampled(text) || looksLikeCode(text);
  return [...texts].filter((text) => !isOther(text));
}

/** What the headers, the titles or the cells themselves suggest. */
function suggested(
  context: Context,
  columns: Column[],
  values: string[],
): 'classes' | 'points' | null {
  const numbers = values
    .map((text) => Number(classOf(text).replace(',', '.')))
    .filter(Number.isFinite);
  const areUpTo = (top: number): boolean =>
    numbers.every((value) => Number.isInteger(value) && value <= top);
  if (
    values.length === 0 ||
    numbers.some((value) => value > TOP_CLASS) ||
    values.some((text) => /\d ?[%m]$/.test(text) && text !== '2m')
  )
    return null;
  const hasUnit = columns.some(({ unit }) => unit);
  const inHeader = columns.map(({ name }) => scaleNamedIn(name)).find(Boolean);
  if (inHeader && (!hasUnit || areUpTo(TOP_CLASS))) return inHeader;
  const methods = unusedColumns(context.header.columns, context.layout)
    .flatMap(({ samples }) => samples.slice(0, 1).map(textOf))
    .filter((text) => /braun|daubenmire|domin\b/i.test(text));
  const nearby = [...context.titles, ...methods].map(scaleNamedIn).find(Boolean);
  if (nearby && areUpTo(TOP_CLASS) && (nearby === 'classes' || !hasUnit)) return nearby;
  if (hasUnit) return null;
  const isTick = (text: string): boolean => saysYes(text) || saysNo(text);
  if (values.every(isTick) && values.some((text) => text !== '1' && saysYes(text))) return 'points';
  const isHinted = values.some(isClassSymbol) || columns.some(({ name }) => unknownBracket(name));
  return isHinted && areUpTo(6) && numbers.some((value) => value > 0) ? 'classes' : null;
}

export function settleRating(context: Context): Rating {
  const { findings, layout } = context;
  const columns = layout.slots.flatMap(growingColumns);
  const values = writtenValues(context, columns);
  const suggestion = suggested(context, columns, values);
  const answer = findings.answer('scale');
  if (answer === undefined && suggestion) {
    const points = suggestion === 'points';
    findings.ask({
      code: 'whichScale',
      column: columns[0].name,
      values: values.toSorted(),
      points,
    });
    return { classes: NO_CLASSES, points };
  }
  const ratesPoints =
    typeof answer === 'object'
      ? suggestion === 'points'
      : POINT_SCALES.some((name) => name === answer);
  const points = findings.answer('points') ?? ratesPoints;
  if (points) findings.inEffect.points = true;
  if (answer === undefined || answer === 'none') return { classes: null, points };

  const scale = typeof answer === 'object' ? answer : SCALES[answer];
  const percents = new Map(
    Object.entries(scale).map(([name, percent]) => [classOf(name), percent]),
  );
  if (answer !== 'presence') findings.mention({ code: 'classMiddles', scale: scaleText(scale) });
  const percentOf = (text: string): number | undefined => {
    const percent = percents.get(classOf(text));
    if (percent !== undefined) return percent;
    if (answer !== 'presence') return text === '0' || (points && saysNothing(text)) ? 0 : undefined;
    // Any rake rating above 0 says that there were plants.
    if (saysYes(text) || Number(text) > 0 || text === '+') return 100;
    return saysNo(text) ? 0 : undefined;
  };
  return { classes: { names: Object.keys(scale), percentOf }, points };
}
