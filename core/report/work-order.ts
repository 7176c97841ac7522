// One page for the boat: the map, the stops in order, and room to write what was done.
import { html } from 'hono/html';
import { clamp, sum } from '../model/statistics.ts';
import type { LakePlan } from '../plan/index.ts';
import { WORDS, type Words } from '../present/catalogue.ts';
import { describeAmounts, describePlan, describeRestrictions } from '../present/describe/plan.ts';
import { textWidth } from '../present/map/labels.ts';
import type { Printing } from './contents.ts';
import { credits, heading, listedName, unbroken, type Markup } from './markup.ts';
import { printedPage } from './page.ts';
import { mapFigure, planTable, type MoreColumns } from './work-order-parts.ts';

/** In CSS pixels. The map gives way to the rest, so that the page stays one on Letter, the shorter paper. */
const HEIGHTS = {
  shared: 590,
  map: [150, 440],
  roomyMap: 230,
  roomyRow: 39,
  denseRow: 16,
  line: 18,
} as const;
const WIDTHS = { name: 170, line: 640 };
const CLOSURES_SPELT_OUT = 2;
const SURVEYS_LISTED = 4;

export interface WorkOrder extends Printing {
  plan: LakePlan;
}

function crewColumns({ plan, format }: Words, isRoomy: boolean): MoreColumns {
  return {
    columns: [plan.coverChange, plan.doneColumn],
    cells: ({ cover, removal }) => [
      removal.u1 > 0
        ? unbroken(plan.fromTo(format.percent(cover.x1), format.percent(cover.x1 - removal.u1)))
        : '',
      '☐',
    ],
    underName({ position }) {
      const at = position
        ? `${position.latitude.toFixed(5)}, ${position.longitude.toFixed(5)}`
        : '\u00a0';
      return isRoomy ? html`<br /><span class="small unbroken">${at}</span>` : '';
    },
  };
}

/** The closed stations, every one of them, and the first few to survey. */
function notesOn(
  { plan: words }: Words,
  { leftOut, surveyNext }: LakePlan,
): { title: string; text: string }[] {
  const closed = leftOut.filter((each) => each.why === 'closed');
  const why = (each: (typeof closed)[number]): string =>
    closed.length > CLOSURES_SPELT_OUT ? '' : ` – ${words.closed(each.closed)}`;
  return [
    {
      title: words.doNotWork,
      text: closed.map((each) => listedName(each.station) + why(each)).join('; '),
    },
    {
      title: words.surveyNext,
      text: surveyNext
        .slice(0, SURVEYS_LISTED)
        .map(({ station }) => listedName(station))
        .join('; '),
    },
  ].filter(({ text }) => text !== '');
}

/** Rows lose their positions and their room to write before the map gets too small. */
function layOut(
  { stops, map }: LakePlan,
  notes: string[],
): { isRoomy: boolean; mapHeight: number } {
  const lines = (text: string, width: number): number => Math.ceil(textWidth(text) / width);
  const wrapped = sum(stops.map(({ station }) => lines(listedName(station), WIDTHS.name) - 1));
  const noteLines = sum(notes.map((note) => lines(note, WIDTHS.line)));
  const left = (row: number): number =>
    HEIGHTS.shared - stops.length * row - wrapped * HEIGHTS.denseRow - noteLines * HEIGHTS.line;
  const isRoomy = left(HEIGHTS.roomyRow) >= (map ? HEIGHTS.roomyMap : 0);
  return {
    isRoomy,
    mapHeight: clamp(left(isRoomy ? HEIGHTS.roomyRow : HEIGHTS.denseRow), ...HEIGHTS.map),
  };
}

function sheet(words: Words, order: WorkOrder): Markup {
  const { plan, lake } = order;
  const { stops, map, roundKm } = plan;
  const notes = notesOn(words, plan);
  const restrictions = describeRestrictions(words, plan);
  const { isRoomy, mapHeight } = layOut(plan, [
    ...notes.map(({ title, text }) => title + text),
    restrictions,
  ]);
  const totals = [
    words.format.area(plan.totals.areaM2),
    ...describeAmounts(words, plan.totals, lake.currency),
    ...(roundKm ? [words.map.roundKm(roundKm)] : []),
  ];
  return html`<section class="sheet">
    ${heading(words, order, words.plan.workOrder, lake.name, [words.plan.forDay(plan.date)])}
    <div class="answer">
      <p class="headline">${describePlan(words, plan)}</p>
      ${stops.length > 0 && html`<p>${totals.join(' · ')}</p>`}
    </div>
    ${map && mapFigure(words, map, mapHeight)}
    ${stops.length > 0 && planTable(words, plan, lake.currency, { kind: isRoomy ? '' : 'dense', more: crewColumns(words, isRoomy) })}
    ${notes.map(({ title, text }) => html`<p><strong>${title}:</strong> ${text}</p>`)}
    <div class="blanks">
      <span>${words.common.date}</span><span>${words.plan.crew}</span
      ><span>${words.plan.disposal}</span>
    </div>
    <p class="small">${words.plan.orderHint} ${restrictions}</p>
    ${credits(words, order)}
  </section>`;
}

export function renderWorkOrder(order: WorkOrder): Promise<string> {
  const words = WORDS[order.language];
  return printedPage(order, `${words.plan.workOrder} · ${order.lake.name}`, [sheet(words, order)]);
}
