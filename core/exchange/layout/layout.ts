import type { ImportField, TableShape } from '../../records/import/choices.ts';
import type { ColumnRole } from '../../records/import/reading.ts';
import { type Row, textOf } from '../cells.ts';
import type { Findings } from '../findings.ts';
import { isDate } from '../values/dates.ts';
import { isNumber } from '../values/numbers.ts';
import {
  dateColumns,
  dateSlots,
  hasStationsAcross,
  type Slot,
  stationColumns,
  stationSlots,
} from './across.ts';
import type { Column } from './columns.ts';
import { settleDateFields } from './date-fields.ts';
import { chosenFields, type Fields, matchFields, namesOf } from './fields.ts';
import { isFormMetadata, kindOf } from './header-words.ts';

/** Where in each row the parts of a survey stand. */
export interface Layout {
  shape: TableShape;
  fields: Fields;
  slots: Slot[];
  /** False while a question about the columns keeps the cells from being read. */
  readable: boolean;
}

const COMMON: ColumnRole[] = ['year', 'area', 'examined', 'observer', 'note', 'review', 'unit'];
const ROLES: Record<TableShape, ColumnRole[]> = {
  rows: ['station', 'date', 'month', 'day', 'growing', 'drifting', ...COMMON],
  datesAcross: ['station', ...COMMON],
  stationsAcross: ['date', 'month', 'day', ...COMMON],
};

export function coverColumns({ slots }: Pick<Layout, 'slots'>): Column[] {
  return slots.flatMap(({ growing, drifting }) => (drifting ? [growing, drifting] : [growing]));
}

function shapeOf(unchosen: Column[], chosen: Fields, findings: Findings): TableShape {
  if (chosen.growing) return 'rows';
  const answered = findings.answer('shape');
  if (answered) return answered;
  if (!chosen.date && dateColumns(unchosen).length > 0) return 'datesAcross';
  if (chosen.station || findings.given.station !== undefined) return 'rows';
  return hasStationsAcross(unchosen, Boolean(chosen.date ?? chosen.month))
    ? 'stationsAcross'
    : 'rows';
}

function slotsAcross(shape: TableShape, unchosen: Column[]): Slot[] {
  if (shape === 'datesAcross') return dateSlots(dateColumns(unchosen));
  return shape === 'stationsAcross' ? stationSlots(stationColumns(unchosen)) : [];
}

/** A column that says "growing" or "drifting" of each row's one cover value. */
function holdsKinds({ samples }: Column): boolean {
  const kinds = samples.filter((cell) => kindOf(textOf(cell)));
  return kinds.length > 0 && kinds.length >= samples.length / 4;
}

function holdsWords({ samples }: Column): boolean {
  return !samples.every((cell) => isNumber(cell) || isDate(cell));
}

/** With dates across, the corner is seldom headed "station": the one column of names is it. */
function rowLabels(free: Column[], slots: Slot[]): Column[] {
  const filled = free.filter(({ samples }) => samples.length > 0);
  const before = filled.filter(({ index }) => index < slots[0].growing.index);
  const labels = slots[0].growing.index === 0 ? filled.filter(holdsWords) : before;
  return labels.some(holdsWords) ? labels.filter(holdsWords) : labels;
}

export function readLayout(columns: Column[], body: Row[], findings: Findings): Layout {
  const chosen = chosenFields(columns, findings);
  const unchosen = columns.filter((column) => !Object.values(chosen).includes(column));
  const shape = shapeOf(unchosen, chosen, findings);
  const fields = { ...chosen };
  const slots = slotsAcross(shape, unchosen);
  if (shape !== 'rows' && slots.length === 0) {
    findings.ask({ code: 'shapeDoesNotFit', shape });
    return { shape, fields, slots, readable: false };
  }
  const across = new Set(coverColumns({ slots }));
  const others = unchosen.filter((column) => !across.has(column));
  const free = (): Column[] => others.filter((column) => !Object.values(fields).includes(column));
  const isAsked = (field: ImportField): boolean =>
    findings.questions.some((question) => 'field' in question && question.field === field);
  const askFor = (field: ImportField): void => {
    if (!isAsked(field)) findings.ask({ code: 'whichColumn', field, headers: namesOf(columns) });
  };

  matchFields(fields, ROLES[shape], { columns: others, body }, findings);
  if (shape === 'rows') {
    if (fields.growing)
      slots.push({ growing: fields.growing, drifting: fields.drifting ?? undefined });
    else askFor('growing');
  }
  const headersGiveKind = slots.some(({ growing, drifting }) => drifting ?? kindOf(growing.own));
  const kind = headersGiveKind ? undefined : free().find(holdsKinds);
  if (kind) fields.kind = kind;
  if (shape !== 'datesAcross') {
    settleDateFields(fields, chosen, free(), findings);
    if (!fields.date && !fields.month && findings.given.date === undefined) askFor('date');
  } else if (fields.station === undefined && !isAsked('station')) {
    const labels = rowLabels(free(), slots);
    if (labels.length === 1) fields.station = labels[0];
  }
  const readable = findings.questions.length === 0;

  const ignored = free().filter(({ own, samples }) =>
    own === '' ? samples.length > 0 : !isFormMetadata(own),
  );
  if (shape === 'stationsAcross') {
    findings.mention({ code: 'stationsAcross', headers: slots.map(({ station }) => `${station}`) });
  } else if (!fields.station && findings.given.station === undefined) {
    if (fields.station === undefined && ignored.some(holdsWords)) askFor('station');
    else if (!isAsked('station')) findings.ask({ code: 'whichStation' });
  }
  if (ignored.length > 0) findings.mention({ code: 'ignoredColumns', headers: namesOf(ignored) });
  return { shape, fields, slots, readable };
}
