import type { Command } from 'commander';
import { z } from 'zod';
import { checkRange, DEFAULT_MU, plantModel, type PlantModel } from '../../model/parameters.ts';
import { Refusal } from '../../records/refusal.ts';
import { parsed } from '../../service/routes/route.ts';
import { addedDiscountAt, bestHarvest, valueAt } from '../../solver/index.ts';
import { action, addCommand, readIn, warn, type Context } from '../context.ts';

const caseSchema = z.object({
  model: z.record(z.string(), z.unknown()),
  points: z.array(z.tuple([z.number(), z.number()])),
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
      given.points.forEach((point, i) => point.forEach((x) => checkRange(`points.${i}`, x, 0, 1)));

      const policy = await context.session.compute.run('solve', {
        model,
        scheme: given.scheme ?? undefined,
      });
      const { converged, residual, errorEstimate } = policy;
      if (!converged) {
        warn(context.words.problem({ code: 'notConverged', residual }));
        process.exitCode = 1;
      }
      const points = given.points.map(([x1, x2]) => {
        const { u1, u2, cost } = bestHarvest(policy, x1, x2);
        const addedDiscount = addedDiscountAt(policy, x1, x2);
        return { x1, x2, value: valueAt(policy, x1, x2), u1, u2, addedDiscount, bestCost: cost };
      });
      const row = (point: object): string =>
        Object.values(point)
          .map((value: number) => Number(value.toPrecision(8)))
          .join('\t');
      return {
        json: { converged, residual, errorEstimate, points },
        text: ['x1\tx2\tvalue\tu1\tu2\taddedDiscount\tbestCost', ...points.map(row)],
      };
    }),
  );
}
