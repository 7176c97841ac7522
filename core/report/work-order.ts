// One page for the boat: the map, the stops in order, and room to write what was done.
import { html } from 'hono/html';
import { clamp, sum } from '../model/statistics.ts';
import type { LakePlan } from '../plan/index.ts';
import { WORDS, type Words } from '../present/catalogue.ts';
import {
  describeAmounts,
  describePlan,
  describeRestrictions,
  unitsOf,
  workCells,
} from '../present/describe/plan.ts';
import { textWidth } from '../present/map/labels.ts';
import type { Printing } from './contents.ts';
import {
  credits,
  heading,
  listedName,
  table,
  unbroken,
  type Column,
  type Markup,
} from './markup.ts';
import { printedPage } from './page.ts';
import { mapFigure, planTable, type MoreColumns } from './work-order-parts.ts';

/** In CSS pixels. The map gives way to the rest, so that the page stays one on Letter, the shorter paper. */
const HEIGHTS = {
  shared: 590,
  map: [150, 440],
  goodMap: 240,
  roomyRow: 39,
  denseRow: 16,
  line: 18,
} as const;
const WIDTHS = { name: 170, pairedName: 140, line: 640 };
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

type Rows = 'roomy' | 'dense' | 'twoColumns';

/** The rows give up their room to write, and then their lesser columns, before the map gets too small. */
function layOut({ stops, map }: LakePlan, notes: string[]): { rows: Rows; mapHeight: number } {
  const lines = (text: string, width: number): number => Math.ceil(textWidth(text) / width);
  const nameLines = (width: number): number =>
    sum(stops.map(({ station }) => lines(listedName(station), width)));
  const free = HEIGHTS.shared - sum(notes.map((note) => lines(note, WIDTHS.line))) * HEIGHTS.line;
  const dense = free - nameLines(WIDTHS.name) * HEIGHTS.denseRow;
  const left: Record<Rows, number> = {
    roomy: dense - stops.length * (HEIGHTS.roomyRow - HEIGHTS.denseRow),
    dense,
    twoColumns: free - Math.ceil(nameLines(WIDTHS.pairedName) / 2) * HEIGHTS.denseRow,
  };
  const rows =
    (['roomy', 'dense'] as const).find((each) => left[each] >= (map ? HEIGHTS.goodMap : 0)) ??
    'twoColumns';
  return { rows, mapHeight: clamp(left[rows], ...HEIGHTS.map) };
}

function inTwoColumns(words: Words, plan: LakePlan): Markup {
  const units = unitsOf(plan).filter((unit) => unit === 'hours');
  const amounts = [
    words.plan.cut,
    words.plan.collect,
    ...units.map((unit) => words.plan.units[unit]),
  ];
  const columns: Column[] = [['#'], words.common.station, ...amounts.map((name): Column => [name])];
  const rows = plan.stops.map((stop, index) => [
    String(index + 1),
    listedName(stop.station),
    ...workCells(words, stop, units, ''),
  ]);
  const half = Math.ceil(rows.length / 2);
  return html`<div class="pair">
    ${[rows.slice(0, half), rows.slice(half)].map((part) => html`<div>${table(columns, part, { kind: 'dense' })}</div>`)}
  </div>`;
}

function stopsTable(words: Words, { plan, lake }: WorkOrder, rows: Rows): Markup {
  if (rows === 'twoColumns') return inTwoColumns(words, plan);
  const more = crewColumns(words, rows === 'roomy');
  return planTable(words, plan, lake.currency, { kind: rows === 'roomy' ? '' : 'dense', more });
}

function sheet(words: Words, order: WorkOrder): Markup {
  const { plan, lake } = order;
  const { stops, map, roundKm } = plan;
  const notes = notesOn(words, plan);
  const smallPrint = [
    describeRestrictions(words, plan),
    ...plan.guesses.map((guess) => words.plan.guesses[guess]),
  ].join(' ');
  const { rows, mapHeight } = layOut(plan, [
    ...notes.map(({ title, text }) => title + text),
    smallPrint,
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
    ${map && mapFigure(words, map, mapHeight)} ${stops.length > 0 && stopsTable(words, order, rows)}
    ${notes.map(({ title, text }) => html`<p><strong>${title}:</strong> ${text}</p>`)}
    <div class="blanks">
      <span>${words.common.date}</span><span>${words.plan.crew}</span
      ><span>${words.plan.disposal}</span>
    </div>
    <p class="small">${words.plan.orderHint} ${smallPrint}</p>
    ${credits(words, order)}
  </section>`;
}

export function renderWorkOrder(order: WorkOrder): Promise<string> {
  const words = WORDS[order.language];
  return printedPage(order, `${words.plan.workOrder} · ${order.lake.name}`, [sheet(words, order)]);
}
