// The plan's table and map, for the work order and the lake's report.
import { html, raw } from 'hono/html';
import type { LakePlan, MapView, Stop } from '../plan/index.ts';
import type { Words } from '../present/catalogue.ts';
import { unitsOf, workCells } from '../present/describe/plan.ts';
import { drawMap } from '../present/map/draw.ts';
import { listedName, table, unbroken, type Cell, type Column, type Markup } from './markup.ts';

/** The width of the page's text, in CSS pixels. */
const PAGE_WIDTH = 686;

export interface MoreColumns {
  columns: Column[];
  cells(stop: Stop): Cell[];
  underName(stop: Stop): Cell;
}

export function planTable(
  words: Words,
  plan: LakePlan,
  currency: string,
  { kind = '', more }: { kind?: string; more?: MoreColumns } = {},
): Markup {
  const units = unitsOf(plan);
  const amounts = [
    words.plan.cut,
    words.plan.collect,
    ...units.map((unit) => words.plan.units[unit]),
  ];
  const columns: Column[] = [
    ['#'],
    words.common.station,
    ...amounts.map((name): Column => [name]),
    ...(more?.columns ?? []),
  ];
  const rows = plan.stops.map((stop, index) => [
    unbroken(String(index + 1)),
    html`<strong>${listedName(stop.station)}</strong>${more?.underName(stop)}`,
    ...workCells(words, stop, units, currency),
    ...(more?.cells(stop) ?? []),
  ]);
  const total = [
    '',
    words.plan.total,
    ...workCells(words, plan.totals, units, currency),
    ...(more?.columns.map(() => '') ?? []),
  ];
  return table(columns, rows, { total, kind });
}

export function mapFigure(words: Words, map: MapView, height: number, width = PAGE_WIDTH): Markup {
  return html`<figure style="margin-bottom: 2mm">
    ${raw(drawMap(map, words, { width, height }))}
  </figure>`;
}
