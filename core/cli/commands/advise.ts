import type { Command } from 'commander';
import type { DayAdvice } from '../../advice/index.ts';
import type { Station } from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import {
  describeBasis,
  describeComeBack,
  describeHeadline,
  describeFigures,
  describeReasons,
} from '../../present/describe/advice.ts';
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

/** The area, tonnes, hours and money that are known, on one line. */
function figures(
  { words, session }: Context,
  { quantities }: DayAdvice,
  { managedAreaM2 }: Station,
): string {
  const named = describeFigures(words, quantities, session.lake.facts().currency).map((figure) =>
    figure.join(' '),
  );
  if (managedAreaM2 === null) return named.join(' · ');
  return `${words.adviceScreen.overAll(words.format.area(managedAreaM2))}: ${named.join(' · ')}`;
}

export function addAdvise(program: Command): void {
  addLakeCommand(program, 'advise', "a day's harvest at one station")
    .requiredOption('--station <name>', 'the station')
    .option('--growing <m2>', 'growing cover (default: estimated from the records); not saved')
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
        const { advice, areaM2, cover, estimate, verdict } = given;
        const warnings = given.warnings.map((warning) => words.warnings.message(warning, areaM2));
        const why = describeReasons(words, given);
        const headline = describeHeadline(words, given);
        const isWork = verdict === 'work' || verdict === 'optional';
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
            verdict,
            coverSource: estimate.source,
            lowM2: estimate.low * areaM2,
            highM2: estimate.high * areaM2,
            gainShare: advice.gain.share,
            quantities: given.quantities,
            comeBack: given.comeBack,
          },
          text: [
            headline,
            ...(isWork
              ? [words.advice.left(advice, areaM2), figures(context, given, station)]
              : []),
            ...why,
            describeComeBack(words, given),
            describeBasis(words, given),
          ].filter(Boolean),
        };
      }),
    );
}
