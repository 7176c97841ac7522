import type { Command } from 'commander';
import {
  ANSWER_NAMES,
  lakeAnswers,
  stationAnswers,
  type AnswerName,
  type OwnAnswers,
} from '../../model/answers.ts';
import { costSource, settingsAt } from '../../model/station-terms.ts';
import { run } from '../../service/routes/index.ts';
import { stationNamed } from '../../service/routes/stations.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import { action, addLakeCommand, warn, type CommonOptions, type Context } from '../context.ts';
import { pairs } from '../flags.ts';

const HELP = `
Names:
  target, floor, capacity   shares of the strip, such as 0.25 or 25%; capacity=none is no limit
  lambdaZ, lambdaN, delta   visits, storms and discount, a day, such as 1/30
  p, psi                    aversion to risk and to uncertainty
  visit                     the price of sending the crew to a station
  hour or m2                the price of the work, by the hour or by the m²
  chokedHectareDay          what it is worth to avoid one day of a choked hectare
  c0, c1                    the equation's own costs, in place of prices
  workM2PerHour             the crew's rate
  seasonCapM2, currency     for the whole lake only

NAME=default takes a value back to the lake's, or to the study's.`;

const SHARES: AnswerName[] = ['target', 'floor', 'capacity'];

/** Undefined takes the answer back. */
function valueOf(context: Context, name: AnswerName, text: string): OwnAnswers[AnswerName] {
  if (text === 'default') return undefined;
  if (name === 'currency') return text;
  if (text === 'none' || text === 'null') {
    if (name === 'capacity') return null;
    if (name === 'seasonCapM2' || name === 'workM2PerHour') return undefined;
  }
  if (text.endsWith('%') && SHARES.includes(name))
    return context.number(name, text.slice(0, -1)) / 100;
  const [, top = text, bottom] = /^(.+)\/(.+)$/.exec(text) ?? [];
  const divisor = bottom === undefined ? 1 : context.number(name, bottom, { aboveMin: true });
  const aboveMin = name === 'chokedHectareDay' || name === 'workM2PerHour';
  return context.number(name, top, { aboveMin }) / divisor;
}

/** Every answer as it holds there. One that nobody has given is null. */
function inForce(lake: Lake, station?: StoredStation): Record<string, unknown> {
  const facts = lake.facts();
  const own = station ? stationAnswers(station) : {};
  const pricesOwnWork = 'hour' in own || 'm2' in own;
  return {
    ...Object.fromEntries(ANSWER_NAMES.map((name) => [name, null])),
    ...lakeAnswers(facts),
    ...(pricesOwnWork && { hour: null, m2: null }),
    ...own,
    ...settingsAt(facts, station),
  };
}

export function addSettings(program: Command): void {
  addLakeCommand(program, 'settings [NAME=VALUE...]', 'show or change aims, prices and limits')
    .option('--station <name>', 'for one station (default: the whole lake)')
    .addHelpText('after', HELP)
    .action(
      action(async (context, options: CommonOptions & { station?: string }, ...given) => {
        const { words, session } = context;
        const changes = pairs(words, 'settings', given, ANSWER_NAMES).map(
          ([name, text]) => [name, valueOf(context, name, text)] as const,
        );
        const lake = await (changes.length > 0 ? context.openToWrite() : context.openToRead());
        const chosen = (): StoredStation | undefined =>
          options.station === undefined ? undefined : stationNamed(lake, options.station);
        if (changes.length > 0) {
          await run(session, 'changeSettings', {
            stationId: chosen()?.id ?? null,
            set: Object.fromEntries(changes.filter(([, value]) => value !== undefined)),
            unset: changes.filter(([, value]) => value === undefined).map(([name]) => name),
          });
        }
        const [facts, station] = [lake.facts(), chosen()];
        const values = inForce(lake, station);
        const own = station ? stationAnswers(station) : lakeAnswers(facts);
        const source = costSource(facts, station);
        if (source === 'study' && (values.visit ?? values.hour ?? values.chokedHectareDay) !== null)
          warn(`! ${words.costs.incompleteCommand}`);
        return {
          json: { station: station?.name ?? null, ...values, costSource: source, own },
          text: [
            ...Object.entries(values).map(([name, value]) => `${name}=${value ?? 'none'}`),
            words.costs.sources[source],
            ...(source === 'money' && !station ? [words.costs.forOneHectare] : []),
          ],
        };
      }),
    );
}
