import type { Command } from 'commander';
import { today } from '../../records/dates.ts';
import { FORECAST_DAYS } from '../../service/routes/forecast.ts';
import { run } from '../../service/routes/index.ts';
import { stationNamed } from '../../service/routes/stations.ts';
import { action, addLakeCommand, warn, type CommonOptions } from '../context.ts';

const WEEK = 7;
/** A longer forecast is listed by the week; --json always has every day. */
const LISTED_DAILY = 14;

interface ForecastOptions extends CommonOptions {
  station?: string;
  date?: string;
  days: string;
}

export function addForecast(program: Command): void {
  addLakeCommand(program, 'forecast', 'forecast the cover, with no further harvest')
    .option('--station <name>', 'one station (default: each that has a survey)')
    .option('--date <date>', 'forecast from this day, with the records up to it (default: today)')
    .option('--days <count>', 'how many days ahead', String(FORECAST_DAYS.default))
    .action(
      action(async (context, options: ForecastOptions) => {
        const { common, format, lakeFit: words } = context.words;
        const date = options.date === undefined ? today() : context.date('--date', options.date);
        const rules = { whole: true, min: 1, max: FORECAST_DAYS.max };
        const days = context.number('--days', options.days, rules);
        const lake = await context.openToRead();
        const stationId =
          options.station === undefined ? undefined : stationNamed(lake, options.station).id;
        const forecasts = await run(context.session, 'forecast', { stationId, date, days });
        if (forecasts.some(({ refitted }) => refitted)) warn(words.refittedUntil(date));
        if (forecasts.some(({ method }) => method === 'default'))
          warn(
            `${words.notice({ code: 'notFitted' })} ${context.words.commandLine.useFlag('calibrate --all --adopt')}`,
          );

        const isListed = (_: unknown, index: number): boolean =>
          days <= LISTED_DAILY || (index + 1) % WEEK === 0 || index + 1 === days;
        const rows = forecasts.flatMap(({ station, days }) =>
          days
            .filter(isListed)
            .map(({ date, growingM2, lowM2, highM2, driftingM2 }) => [
              station,
              date,
              format.amount(growingM2),
              common.range(format.amount(lowM2), format.amount(highM2)),
              format.amount(driftingM2),
            ]),
        );
        const amounts = [common.growing, words.range, common.drifting];
        const header = [common.station, common.date, ...amounts.map((n) => common.inUnit(n, 'm²'))];
        return {
          json: forecasts.map(({ station, method, refitted, days }) => ({
            station,
            method,
            refitted,
            days,
          })),
          text:
            rows.length > 0
              ? [header, ...rows].map((cells) => cells.join('\t'))
              : [words.nothingToForecast(date)],
        };
      }),
    );
}
