// A season's account, for a permit office or next year's budget.
import { html } from 'hono/html';
import type { Words } from '../../present/catalogue.ts';
import { seasonOf } from '../../records/dates.ts';
import type { Printing, SeasonSummary } from '../contents.ts';
import { credits, heading, type Markup } from '../markup.ts';
import { coverAgainstTarget, coverAroundHarvests } from './cover.ts';
import { totals, workTables } from './work.ts';

function nextSeason(
  { seasonReport: said, format }: Words,
  { hours, leftOut }: SeasonSummary['nextSeason'],
  name: string,
): Markup {
  const title = html`<h2>${said.nextSeason(name)}</h2>`;
  if (!hours)
    return html`${title}
      <p>${said.noHours}</p>`;
  const [low, median, high] = [hours.low, hours.median, hours.high].map((value) =>
    format.significant(Math.round(value), 2),
  );
  return html`${title}
    <p>
      <strong>${said.hours(low, high, median)}</strong>
      ${leftOut.length > 0 ? said.hoursLeaveOut(leftOut) : ''}
    </p>
    <p class="small">${said.hoursMethod}</p>`;
}

export function seasonReport(words: Words, print: Printing, summary: SeasonSummary): Markup {
  const { name, currency, seasonStartMonth } = print.lake;
  const [season, next] = [0, 1].map((later) =>
    words.common.season(summary.season + later, seasonStartMonth),
  );
  const isUnderWay = seasonOf(print.date, seasonStartMonth) === summary.season;
  const facts = [
    words.report.forSeason(season),
    ...(isUnderWay ? [words.report.soFar(print.date)] : []),
  ];
  return html`<section class="sheet">
    ${heading(words, print, words.report.kinds.season, name, facts)}
    <div class="answer">${totals(words, summary, currency)}</div>
    ${nextSeason(words, summary.nextSeason, next)} ${workTables(words, summary, currency)}
    ${coverAgainstTarget(words, summary, seasonStartMonth)} ${coverAroundHarvests(words, summary)}
    ${credits(words, print)}
  </section>`;
}
