import type { Command } from 'commander';
import { Refusal } from '../../records/refusal.ts';
import { describeBasis, describeQuantities } from '../../present/describe/advice.ts';
import { run } from '../../service/routes/index.ts';
import { stationNamed } from '../../service/routes/stations.ts';
import { action, addLakeCommand, warn, type CommonOptions, type Context } from '../context.ts';

interface AdviseOptions extends CommonOptions {
  station: string;
  growing?: string;
  drifting?: string;
  date?: string;
}

function typedCover(
  context: Context,
  { growing, drifting }: AdviseOptions,
): { growingM2: number; driftingM2: number | null } | undefined {
  if (growing !== undefined) {
    const driftingM2 = drifting === undefined ? null : context.number('--drifting', drifting);
    return { growingM2: context.number('--growing', growing), driftingM2 };
  }
  if (drifting === undefined) return undefined;
  throw new Refusal({
    code: 'badField',
    field: '--drifting',
    detail: context.words.commandLine.needsGrowing,
  });
}

export function addAdvise(program: Command): void {
  addLakeCommand(program, 'advise', "today's harvest at one station")
    .requiredOption('--station <name>', 'the station')
    .option('--growing <m2>', 'growing cover (default: the latest survey); not saved')
    .option('--drifting <m2>', 'drifting cover (default: not measured)')
    .option('--date <yyyy-mm-dd>', 'the day to advise for (default: today)')
    .action(
      action(async (context, options: AdviseOptions) => {
        const { words, session } = context;
        const typed = typedCover(context, options);
        const date = options.date === undefined ? undefined : context.date('--date', options.date);
        const lake = await context.openToRead();
        const station = stationNamed(lake, options.station);
        const given = await run(session, 'advice', { stationId: station.id, typed, date });
        const { advice, areaM2, cover } = given;
        const warnings = given.warnings.map((warning) => words.warnings.message(warning, areaM2));
        const why = advice.why.map((reason) => words.advice.why(reason, areaM2));
        const headline = words.advice.headline(advice, areaM2);
        for (const warning of warnings) warn(`! ${warning}`);
        return {
          json: {
            station: station.name,
            date: given.date,
            surveyDate: given.surveyDate,
            areaM2,
            growingM2: cover.x1 * areaM2,
            driftingM2: given.driftingMeasured ? cover.x2 * areaM2 : null,
            cutGrowingM2: given.cutM2,
            collectDriftingM2: given.collectM2,
            headline,
            why,
            bindingLimits: advice.binding,
            warnings,
            warningCodes: given.warnings.map(({ code }) => code),
          },
          text: [
            headline,
            words.advice.left(advice, areaM2),
            describeQuantities(
              words,
              given.quantities,
              station.managedAreaM2,
              lake.facts().currency,
            ),
            ...advice.binding.map((limit) => words.advice.binding(limit, given.model, areaM2)),
            ...why,
            describeBasis(words, given),
          ].filter(Boolean),
        };
      }),
    );
}
