// The lake on one day: the plan, each station's season in small, and how the forecasts have done.
import { html } from 'hono/html';
import type { LakePlan } from '../plan/index.ts';
import type { Words } from '../present/catalogue.ts';
import { LIGHT } from '../present/charts/palette.ts';
import { seasonChart } from '../present/charts/season.ts';
import { trackChart } from '../present/charts/track-record.ts';
import { describeTrack, describeVerdict, describeYear } from '../present/describe/lake-fit.ts';
import { describeShort } from '../present/describe/advice.ts';
import { describePlan } from '../present/describe/plan.ts';
import { unitsAttached } from '../present/describe/records.ts';
import type { CalendarDate } from '../records/dates.ts';
import { cautions } from './cautions.ts';
import type { LakeSummary, Printing } from './contents.ts';
import { chart, credits, heading, smallCharts, type Markup } from './markup.ts';
import { mapFigure, planTable } from './work-order-parts.ts';

const MAP_HEIGHT = 300;

/** One span for all, so that stations can be compared by eye. */
function commonSpan(stations: LakeSummary['stations']): [CalendarDate, CalendarDate] | undefined {
  const dates = stations
    .flatMap(({ surveys, forecast }) => [surveys.at(0), surveys.at(-1), forecast.at(-1)])
    .flatMap((day) => day?.date ?? [])
    .sort();
  return dates.length > 0 ? [dates[0], dates[dates.length - 1]] : undefined;
}

/** The plan's table gives the amounts, over the managed area. Those on the strip would only confuse. */
function standing(
  words: Words,
  plan: LakePlan,
  { station, advised }: LakeSummary['stations'][number],
): string {
  const place = plan.stops.findIndex(({ stationId }) => stationId === station.id);
  if (place >= 0) return words.report.stop(place + 1);
  if ('code' in advised)
    return advised.code === 'noSurvey' ? words.report.noSurvey : words.problem(advised);
  const isWork = advised.verdict === 'work' || advised.verdict === 'optional';
  return isWork ? words.report.notThisRound : describeShort(words, advised);
}

function seasons(words: Words, { plan, stations }: LakeSummary): Markup {
  const span = commonSpan(stations);
  const panels = stations.map((reported) => {
    const { station, settings, surveys, harvests, forecast } = reported;
    const data = {
      areaM2: station.areaM2,
      target: settings.target,
      surveys,
      harvests,
      forecast,
      span,
    };
    return {
      title: station.name,
      option:
        surveys.length === 0
          ? null
          : seasonChart(
              { words, palette: LIGHT },
              { ...data, storms: [], active: null, proposed: null, small: true },
            ),
      caption: standing(words, plan, reported),
    };
  });
  return smallCharts(words.report.eachStation, words.report.eachStationKey, panels);
}

function trackRecord(words: Words, { year, track }: LakeSummary): Markup {
  const title = html`<h2>${words.report.trackRecord}</h2>`;
  if (!year || !track)
    return html`${title}
      <p>${words.report.noTrackRecord}</p>`;
  return html`<div class="whole">
    ${title}
    <p><strong>${describeVerdict(words, track.skill)}</strong> ${describeTrack(words, track)}</p>
    <p>${describeYear(words, year)}</p>
    ${track.skill ? chart(words.report.trackChart, trackChart({ words, palette: LIGHT }, track), 760, 230) : ''}
  </div>`;
}

export function lakeReport(words: Words, print: Printing, summary: LakeSummary): Markup {
  const { lake, date } = print;
  const { plan, stations, season } = summary;
  const facts = [
    words.report.forDay(date),
    words.report.forSeason(words.common.season(season, lake.seasonStartMonth)),
  ];
  const notices = stations
    .flatMap(({ advised }) => ('code' in advised ? [] : advised.notices))
    .filter(({ code }) => code === 'fit' || code === 'costs');
  return html`<section class="sheet">
    ${heading(words, print, words.report.kinds.lake, lake.name, facts)}
    <div class="answer">
      <p class="headline">
        ${stations.length > 0 ? unitsAttached(describePlan(words, plan)) : words.common.noStations}
      </p>
    </div>
    ${cautions(words, notices)} ${plan.map ? mapFigure(words, plan.map, MAP_HEIGHT) : ''}
    ${plan.stops.length > 0 ? planTable(words, plan, lake.currency) : ''} ${seasons(words, summary)}
    ${trackRecord(words, summary)}
    <p class="small">${words.report.methodText.at(-1)}</p>
    ${credits(words, print)}
  </section>`;
}
