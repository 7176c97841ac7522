// One page for the boat: the map, the stops in order, and room to write what was done.
import { html } from 'hono/html';
import { clamp } from '../model/statistics.ts';
import type { LakePlan } from '../plan/index.ts';
import { WORDS, type Words } from '../present/catalogue.ts';
import { describeAmounts, describePlan, describeRestrictions } from '../present/describe/plan.ts';
import { shortened } from '../records/text.ts';
import type { Printing } from './contents.ts';
import { credits, heading, listedName, unbroken, type Markup } from './markup.ts';
import { printedPage } from './page.ts';
import { mapFigure, planTable, type MoreColumns } from './work-order-parts.ts';

/** With more stops than this, the rows lose their positions and their room to write. */
const ROOMY_STOPS = 10;
/** In CSS pixels: what the map and the table's rows share on Letter, the shorter paper. */
const HEIGHTS = { shared: 590, roomyRow: 36, denseRow: 16, map: [160, 420] } as const;
const MAX_LIST_LENGTH = 220;

export interface WorkOrder extends Printing {
  plan: LakePlan;
}

function crewColumns({ plan, format }: Words, isRoomy: boolean): MoreColumns {
  return {
    columns: [plan.coverChange, plan.doneColumn],
    cells({ cover, removal, position }) {
      const change = plan.fromTo(format.percent(cover.x1), format.percent(cover.x1 - removal.u1));
      const at = position && `${position.latitude.toFixed(5)}, ${position.longitude.toFixed(5)}`;
      return [
        html`${unbroken(change)}${isRoomy && html`<br /><span class="small unbroken">${at ?? '\u00a0'}</span>`}`,
        '☐',
      ];
    },
  };
}

function listed(title: string, items: string[]): Markup | false {
  return (
    items.length > 0 &&
    html`<p><strong>${title}:</strong> ${shortened(items.join('; '), MAX_LIST_LENGTH)}</p>`
  );
}

function sheet(words: Words, order: WorkOrder): Markup {
  const { plan, lake } = order;
  const { stops, map, roundKm } = plan;
  const isRoomy = stops.length <= ROOMY_STOPS;
  const rowsHeight = stops.length * (isRoomy ? HEIGHTS.roomyRow : HEIGHTS.denseRow);
  const closed = plan.leftOut.flatMap((each) =>
    each.why === 'closed' ? `${listedName(each.station)} – ${words.plan.closed(each.closed)}` : [],
  );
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
    ${map && mapFigure(words, map, clamp(HEIGHTS.shared - rowsHeight, ...HEIGHTS.map))}
    ${stops.length > 0 && planTable(words, plan, lake.currency, { kind: isRoomy ? '' : 'dense', more: crewColumns(words, isRoomy) })}
    ${listed(words.plan.doNotWork, closed)}
    ${listed(
      words.plan.surveyNext,
      plan.surveyNext.slice(0, 5).map(({ station }) => listedName(station)),
    )}
    <div class="blanks">
      <span>${words.common.date}</span><span>${words.plan.crew}</span
      ><span>${words.plan.disposal}</span>
    </div>
    <p class="small">${words.plan.orderHint} ${describeRestrictions(words, plan)}</p>
    ${credits(words, order)}
  </section>`;
}

export function renderWorkOrder(order: WorkOrder): Promise<string> {
  const words = WORDS[order.language];
  return printedPage(order, `${words.plan.workOrder} · ${order.lake.name}`, [sheet(words, order)]);
}
