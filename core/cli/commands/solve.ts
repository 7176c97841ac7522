import type { Command } from 'commander';
import { z } from 'zod';
import { checkRange, DEFAULT_MU, plantModel, type PlantModel } from '../../model/parameters.ts';
import { variesThroughYear, YEAR_DAYS } from '../../model/season.ts';
import { Refusal } from '../../records/refusal.ts';
import { parsed } from '../../service/routes/route.ts';
import { addedDiscountAt, bestHarvest, policyOn, type Span, valueAt } from '../../solver/index.ts';
import { action, addCommand, readIn, warn, type Context } from '../context.ts';

const caseSchema = z.object({
  model: z.record(z.string(), z.unknown()),
  points: z.array(z.tuple([z.number(), z.number(), z.number().optional()])),
  scheme: z
    .discriminatedUnion('kind', [
      z.object({ kind: z.literal('converged') }),
      z.object({ kind: z.literal('uniform'), cells: z.number(), nodes: z.number() }),
    ])
    .nullish(),
});

function readJson({ words }: Context, path: string): unknown {
  const bytes = readIn(path);
  // Windows tools save JSON with a byte-order mark, and some as UTF-16.
  const marks: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };
  const text = new TextDecoder(marks[bytes.toString('hex', 0, 2)]).decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = words.commandLine.notJson((error as SyntaxError).message);
    throw new Refusal({ code: 'badField', field: path, detail });
  }
}

/** The shortest span that holds all the days: the year less the longest gap between them. */
function spanOf(days: number[]): Span {
  const sorted = days.map((day) => (day + YEAR_DAYS) % YEAR_DAYS).sort((a, b) => a - b);
  const spans = sorted.map((from, k) => ({
    from,
    days: k === 0 ? sorted[sorted.length - 1] - from : sorted[k - 1] + YEAR_DAYS - from,
  }));
  return spans.sort((a, b) => a.days - b.days)[0] ?? { from: 0, days: 0 };
}

export function addSolve(program: Command): void {
  addCommand(
    program,
    'solve <case.json>',
    'solve a model, and print F and the harvest at given points',
  ).action(
    action(async (context, _options, path) => {
      const given = parsed(caseSchema, readJson(context, path));
      // plantModel checks each value by name, its type included.
      const values = { mu: DEFAULT_MU, capacity: null, floor: 0, ...given.model } as PlantModel;
      const model = plantModel(values, { ...values, floor: values.floor ?? 0 }, values.mu);
      const days = given.points.map(([x1, x2, day], i) => {
        const field = `points.${i}`;
        for (const x of [x1, x2]) checkRange(field, x, 0, 1);
        if (day === undefined && variesThroughYear(model) && given.scheme?.kind !== 'uniform') {
          throw new Refusal({ code: 'needsDay', field });
        }
        return checkRange(`${field}.2`, day ?? 0, -YEAR_DAYS, 2 * YEAR_DAYS);
      });

      const { compute } = context.session;
      const year = await (given.scheme?.kind === 'uniform'
        ? compute.run('solve', { model, scheme: given.scheme })
        : compute.run('solveYear', { model, span: spanOf(days) }));
      const { converged, residual, errorEstimate } = year;
      const errors = 'errors' in year ? { errors: year.errors } : {};
      if (!converged) {
        warn(context.words.problem({ code: 'notConverged', residual }));
        process.exitCode = 1;
      }
      const dated = given.points.some(([, , day]) => day !== undefined);
      const points = given.points.map(([x1, x2, day], i) => {
        const policy = policyOn(year, days[i]);
        const { u1, u2, cost } = bestHarvest(policy, x1, x2);
        const addedDiscount = addedDiscountAt(policy, x1, x2);
        const value = valueAt(policy, x1, x2);
        const when = dated ? { day: day ?? 0 } : {};
        return { x1, x2, value, u1, u2, addedDiscount, bestCost: cost, ...when };
      });
      const row = (point: object): string =>
        Object.values(point)
          .map((value: number) => Number(value.toPrecision(8)))
          .join('\t');
      return {
        json: { converged, residual, errorEstimate, ...errors, points },
        text: [
          `x1\tx2\tvalue\tu1\tu2\taddedDiscount\tbestCost${dated ? '\tday' : ''}`,
          ...points.map(row),
        ],
      };
    }),
  );
}
