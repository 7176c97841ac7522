import { Option, type Command } from 'commander';
import type { CalibrationMethod } from '../../calibration/index.ts';
import { GROWTH_NAMES, type Growth } from '../../model/parameters.ts';
import { describeCheck, describeGrowth, PLAIN_NAMES } from '../../present/describe/growth.ts';
import { run } from '../../service/routes/index.ts';
import { stationNamed } from '../../service/routes/stations.ts';
import { action, addLakeCommand, type CommonOptions, type Context } from '../context.ts';
import { pairs, repeatable } from '../flags.ts';

interface CalibrateOptions extends CommonOptions {
  station: string;
  method: CalibrationMethod;
  adopt?: boolean;
  fix?: string[];
  skipSeason?: string[];
}

function heldParameters(context: Context, given: string[]): Partial<Growth> {
  const held = pairs(context.words, '--fix', given, GROWTH_NAMES);
  return Object.fromEntries(held.map(([name, text]) => [name, context.number('--fix', text)]));
}

export function addCalibrate(program: Command): void {
  addLakeCommand(program, 'calibrate', "fit a station's growth model to its surveys")
    .requiredOption('--station <name>', 'the station')
    .addOption(
      new Option('--method <method>', "published is the study's own fit")
        .choices(['exact', 'published'])
        .default('exact'),
    )
    .option('--fix <name=value>', 'hold r, d, alpha or Q fixed; repeatable', repeatable)
    .option('--skip-season <year>', 'leave a season out; repeatable', repeatable)
    .option('--adopt', 'make the result the active parameters')
    .action(
      action(async (context, options: CalibrateOptions) => {
        const { words, session } = context;
        const station = stationNamed(await context.openToRead(), options.station);
        const proposal = await run(session, 'refit', {
          stationId: station.id,
          method: options.method,
          fixed: heldParameters(context, options.fix ?? []),
          excludedSeasons: (options.skipSeason ?? []).map((year) =>
            context.number('--skip-season', year, { whole: true }),
          ),
        });
        if (options.adopt) {
          await session.backUpDaily();
          await run(session, 'adopt', { proposalIds: [proposal.proposalId] });
        }
        const { growth, plain, calibration } = proposal;
        const checks = (calibration?.checks ?? []).map((check) => ({
          name: check.name,
          status: check.status,
          detail: describeCheck(words, check),
        }));
        return {
          json: {
            station: station.name,
            method: options.method,
            parameters: growth,
            intervals: calibration?.intervals,
            plain,
            noise: calibration?.noise,
            squaredError: calibration?.squaredError,
            checks,
            adopted: options.adopt === true,
          },
          text: [
            ...PLAIN_NAMES.map((name) => {
              const { value, range } = describeGrowth(words, name, proposal, station.areaM2);
              return `${words.growth.plain[name]}: ${value}${range && ` (${range})`}`;
            }),
            ...GROWTH_NAMES.map(
              (name) => `${words.growth.names[name]}: ${words.format.significant(growth[name])}`,
            ),
            '',
            ...checks.map(
              ({ name, status, detail }) =>
                `[${words.checks.statuses[status]}] ${words.checks.names[name]}: ${detail}`,
            ),
            '',
            options.adopt ? words.commandLine.adopted : words.commandLine.notAdopted,
          ],
        };
      }),
    );
}
