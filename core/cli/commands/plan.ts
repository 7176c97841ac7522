import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import type { LakePlan } from '../../plan/index.ts';
import type { Words } from '../../present/catalogue.ts';
import {
  describeAmounts,
  describeGain,
  describeJob,
  describeLeftOut,
  describePlan,
  describeRestrictions,
  describeSurveyNext,
  stopTags,
} from '../../present/describe/plan.ts';
import { PAPERS, type Paper } from '../../present/paper.ts';
import { PLAN_FORMATS } from '../../records/map-file.ts';
import { Refusal } from '../../records/refusal.ts';
import { LIMIT_UNITS, type LimitUnit, type RoundWishes } from '../../records/round-wishes.ts';
import { run } from '../../service/routes/index.ts';
import { stationNamed } from '../../service/routes/stations.ts';
import type { Lake } from '../../store/lake.ts';
import { action, addLakeCommand, warn, type CommonOptions, type Context } from '../context.ts';
import { repeatable } from '../flags.ts';

interface PlanOptions extends CommonOptions, Partial<Record<LimitUnit, string>> {
  date?: string;
  force?: string[];
  keepOut?: string[];
  workOrder?: string;
  paper?: Paper;
  gpx?: string;
  geojson?: string;
}

const EXTENSIONS = { workOrder: ['.html', '.htm'], gpx: ['.gpx'], geojson: ['.geojson', '.json'] };

function checkExtensions(options: PlanOptions): void {
  for (const name of ['workOrder', ...PLAN_FORMATS] as const) {
    const [path, extensions] = [options[name], EXTENSIONS[name]];
    if (path !== undefined && !extensions.includes(extname(path).toLowerCase()))
      throw new Refusal({ code: 'wrongExtension', path, extensions: extensions.slice(0, 1) });
  }
}

function wishesOf(context: Context, lake: Lake, options: PlanOptions): RoundWishes {
  const [limit = null] = LIMIT_UNITS.flatMap((unit) =>
    options[unit] === undefined ? [] : { unit, amount: context.number(`--${unit}`, options[unit]) },
  );
  const [forced, keptOut] = [options.force, options.keepOut].map((names = []) =>
    names.map((name) => stationNamed(lake, name)),
  );
  const keptOutIds = keptOut.map(({ id }) => id);
  const both = forced.find(({ id }) => keptOutIds.includes(id));
  if (both) throw new Refusal({ code: 'forcedAndKeptOut', station: both.name });
  return { limit, forcedIds: forced.map(({ id }) => id), keptOutIds };
}

/** `cutGrowingM2` and `collectDriftingM2` are on the strip, as in every command. The rest is over the managed area. */
function asJson(words: Words, plan: LakePlan, currency: string): object {
  const { date, limit, totals, gainShare, withMore, cap, roundKm } = plan;
  return {
    date,
    limit,
    hours: totals.hours,
    stations: plan.stops.map((stop) => ({
      station: stop.station,
      cutGrowingM2: stop.removal.u1 * stop.stripM2,
      collectDriftingM2: stop.removal.u2 * stop.stripM2,
      hours: stop.hours,
      managedCutM2: stop.cutM2,
      managedCollectM2: stop.collectM2,
      tonnes: stop.tonnes,
      money: stop.money,
      shortOf: stop.shortOf,
      forced: stop.forced,
      optional: stop.optional,
    })),
    managedCutM2: totals.cutM2,
    managedCollectM2: totals.collectM2,
    tonnes: totals.tonnes,
    money: totals.money,
    gainShare,
    withMore,
    leftOut: plan.leftOut.map((each) => ({
      station: each.station,
      why: each.why,
      text: describeLeftOut(words, plan, each, currency),
    })),
    surveyNext: plan.surveyNext.map(({ station, chance }) => ({ station, chance })),
    guesses: plan.guesses,
    cap,
    roundKm,
  };
}

function asText(words: Words, plan: LakePlan, currency: string): string[] {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
  const stops = plan.stops.map((stop, index) => {
    const parts = [
      describeJob(words, stop),
      ...describeAmounts(words, stop, currency),
      ...stopTags(words, stop),
    ];
    return `${index + 1}. ${stop.station}: ${parts.join(' · ')}`;
  });
  const totals = [
    words.format.area(plan.totals.areaM2),
    ...describeAmounts(words, plan.totals, currency),
  ];
  return [
    describePlan(words, plan),
    ...stops,
    stops.length > 0 ? `${words.plan.total}: ${totals.join(' · ')}` : '',
    describeGain(words, plan, currency),
    ...section(
      words.plan.leftOut,
      plan.leftOut.map(
        (each) => `${each.station}: ${describeLeftOut(words, plan, each, currency)}`,
      ),
    ),
    ...section(
      words.plan.surveyNext,
      plan.surveyNext.map((each) => `${each.station}: ${describeSurveyNext(words, each)}`),
    ),
    describeRestrictions(words, plan),
  ].filter(Boolean);
}

const limitOption = (unit: LimitUnit, description: string): Option =>
  new Option(`--${unit} <amount>`, description).conflicts(
    LIMIT_UNITS.filter((other) => other !== unit),
  );

export function addPlan(program: Command): void {
  addLakeCommand(program, 'plan', "share the crew's work between the stations")
    .addOption(limitOption('hours', "the crew's hours (default: no limit)"))
    .addOption(limitOption('money', 'or the most to spend'))
    .addOption(limitOption('tonnes', 'or the most to land'))
    .option('--date <yyyy-mm-dd>', 'the day to plan for (default: today)')
    .option('--force <station>', 'serve this station first; repeatable', repeatable)
    .option('--keep-out <station>', 'give this station no work; repeatable', repeatable)
    .option('--work-order <file.html>', 'write the page for the crew')
    .addOption(
      new Option('--paper <size>', 'its paper size (default: as in the window)').choices(PAPERS),
    )
    .option('--gpx <file.gpx>', "write the round for the boat's plotter")
    .option('--geojson <file.geojson>', 'write the plan for a GIS')
    .action(
      action(async (context, options: PlanOptions) => {
        const { session, words } = context;
        checkExtensions(options);
        const date = options.date === undefined ? undefined : context.date('--date', options.date);
        const lake = await context.openToRead();
        const asked = { date, ...wishesOf(context, lake, options), language: words.language };
        const plan = await run(session, 'crewPlan', asked);
        // All are made before any is written, so that a refusal leaves nothing half done.
        const files = new Map<string, string | Uint8Array>();
        if (options.workOrder)
          files.set(
            options.workOrder,
            (await run(session, 'workOrder', { ...asked, paper: options.paper })).html,
          );
        for (const format of PLAN_FORMATS) {
          if (!options[format]) continue;
          const { fileId } = await run(session, 'exportPlan', { ...asked, format });
          files.set(options[format], session.files.take(fileId));
        }
        for (const [path, content] of files) context.writeOut(path, content);
        for (const guess of plan.guesses) warn(`! ${words.plan.guesses[guess]}`);
        const { currency } = lake.facts();
        return {
          json: asJson(words, plan, currency),
          text: [
            ...asText(words, plan, currency),
            ...[...files.keys()].map(words.commandLine.wrote),
          ],
        };
      }),
    );
}
