// Cover classes and rake ratings, as percent cover.
import { typedNumber } from '../typing.ts';

/** The percent cover that each class stands for. */
export type Scale = Record<string, number>;

/** The middles of classes 1, 2, … that have these upper bounds. */
function middles(...bounds: number[]): Scale {
  const classes = bounds.map((bound, at) => [at + 1, ((bounds[at - 1] ?? 0) + bound) / 2]);
  return { 0: 0, ...Object.fromEntries(classes) };
}

export const SCALES = {
  // r and + have no range of cover, so their values are a convention. 2m, 2a and 2b divide class 2.
  'braun-blanquet': {
    ...middles(5, 25, 50, 75, 100),
    ...{ r: 0.1, '+': 0.5, '2m': 2.5, '2a': 10, '2b': 20 },
  },
  daubenmire: middles(5, 25, 50, 75, 95, 100),
  presence: { 0: 0, 1: 100 },
  rake3: middles(100 / 3, 200 / 3, 100),
  rake5: middles(20, 40, 60, 80, 100),
} satisfies Record<string, Scale>;
export type ScaleName = keyof typeof SCALES;
export const SCALE_NAMES = Object.keys(SCALES) as ScaleName[];

/** These rate one point, not a strip. */
export const POINT_SCALES: ScaleName[] = ['presence', 'rake3', 'rake5'];

/** "0=0, 1=12.5, 2=50". Where decimals follow a comma, semicolons part the classes. Null if it is not that. */
export function typedScale(text: string): Scale | null {
  const pairs = text.normalize('NFKC').split(/[;；]/.test(text) ? ';' : /[,、]/);
  const scale = new Map<string, number>();
  for (const pair of pairs.filter((part) => part.trim() !== '')) {
    const [, name, percent = ''] = /^\s*(\S.*?)\s*[=:]([^=:%]+)%?\s*$/.exec(pair) ?? [];
    const { value } = typedNumber(percent, { max: 100 });
    if (value === undefined || scale.has(name)) return null;
    scale.set(name, value);
  }
  return scale.size > 0 ? Object.fromEntries(scale) : null;
}

export function scaleText(scale: Scale): string {
  const classes = Object.entries(scale).sort(([, a], [, b]) => a - b);
  return classes.map(([name, percent]) => `${name}=${Number(percent.toFixed(1))}`).join(', ');
}
