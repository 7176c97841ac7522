// Page one of a station's report, which stands alone.
import { html } from 'hono/html';
import { harvestCalendar } from '../../advice/index.ts';
import type { Words } from '../../present/catalogue.ts';
import { calendarChart } from '../../present/charts/harvest-calendar.ts';
import { LIGHT } from '../../present/charts/palette.ts';
import { seasonAheadChart } from '../../present/charts/season-ahead.ts';
import {
  describeBasis,
  describeComeBack,
  describeFigures,
  describeHeadline,
  describeReasons,
} from '../../present/describe/advice.ts';
import { measured, unitsAttached } from '../../present/describe/records.ts';
import type { Printing, ReportedStation } from '../contents.ts';
import { chart, figures, heading, type Markup } from '../markup.ts';
import { cautions } from '../cautions.ts';

const REASONS_GIVEN = 2;

function answer(words: Words, { lake }: Printing, { advised }: ReportedStation): Markup {
  if ('code' in advised) return html`<div class="answer"><p>${words.problem(advised)}</p></div>`;
  const isWork = advised.verdict === 'work' || advised.verdict === 'optional';
  const explanation = [
    ...describeReasons(words, advised).slice(0, REASONS_GIVEN),
    describeComeBack(words, advised),
  ];
  return html`<div class="answer">
      <p class="headline">${unitsAttached(describeHeadline(words, advised))}</p>
      ${isWork ? figures(describeFigures(words, advised.quantities, lake.currency)) : ''}
      <p>${unitsAttached(explanation.join(' '))}</p>
      <p class="small">${describeBasis(words, advised)}</p>
    </div>
    ${cautions(words, advised.notices)}`;
}

function calendar(
  words: Words,
  { date, lake }: Printing,
  { year, advised, settings }: ReportedStation,
): Markup | '' {
  if (!year) return '';
  const today =
    'code' in advised || advised.verdict === 'surveyFirst'
      ? undefined
      : { date, cover: advised.cover.x1 };
  const view = {
    calendar: harvestCalendar(year),
    target: settings.target,
    startMonth: lake.seasonStartMonth,
    today,
  };
  return chart(words.report.calendar, calendarChart({ words, palette: LIGHT }, view), 760, 240);
}

export function firstPage(words: Words, print: Printing, reported: ReportedStation): Markup {
  const { station, advised } = reported;
  const facts = [
    words.report.forDay(print.date),
    `${words.common.strip} ${measured(words, station.areaM2)}`,
    ...(station.managedAreaM2 === null ? [] : [words.report.managed(station.managedAreaM2)]),
  ];
  const picture =
    'code' in advised
      ? ''
      : chart(
          words.report.picture,
          seasonAheadChart({ words, palette: LIGHT }, advised.picture),
          760,
          340,
        );
  return html`<section class="sheet">
    ${heading(words, print, words.report.kinds.station, station.name, facts)}
    ${answer(words, print, reported)} ${picture} ${calendar(words, print, reported)}
  </section>`;
}
