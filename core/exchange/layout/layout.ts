import type { ColumnRole, ImportField, TableShape } from '../../model/import-choices.ts';
import { type Row, textOf } from '../cells.ts';
import type { Findings } from '../findings.ts';
import { isDate } from '../values/dates.ts';
import { isNumber } from '../values/numbers.ts';
import { dateColumns, dateSlots, type Slot, stationColumns, stationSlots } from './across.ts';
import type { Column } from './columns.ts';
import { chosenFields, type Fields, matchFields, namesOf } from './fields.ts';
import { FORM_DATE_RANK, isFormMetadata, kindOf } from './header-words.ts';

/** Where in each row the parts of a survey stand. No slots: a question must be answered first. */
export interface Layout {
  shape: TableShape;
  fields: Fields;
  slots: Slot[];
}

const COMMON: ColumnRole[] = ['year', 'area', 'examined', 'observer', 'note', 'review', 'unit'];
const ROLES: Record<TableShape, ColumnRole[]> = {
  rows: ['station', 'date', 'month', 'day', 'growing', 'drifting', ...COMMON],
  datesAcross: ['station', ...COMMON],
  stationsAcross: ['date', 'month', 'day', ...COMMON],
};

function shapeOf(columns: Column[], chosen: Fields, findings: Findings): TableShape {
  if (chosen.growing) return 'rows';
  const answered = findings.answer('shape');
  if (answered) return answered;
  if (!chosen.date && dateColumns(columns).length > 0) return 'datesAcross';
  const hasStation = chosen.station || findings.given.station !== undefined;
  const free = columns.map((column) =>
    column === chosen.date ? { ...column, match: { role: 'date' as const, rank: 9 } } : column,
  );
  return !hasStation && stationColumns(free, false).length > 0 ? 'stationsAcross' : 'rows';
}

/** A date in three columns outranks a form's own timestamp, and a whole date needs no parts. */
function settleDate(fields: Fields, chosen: Fields, free: Column[], findings: Findings): void {
  const isFormDate = !chosen.date && (fields.date?.match?.rank ?? Infinity) <= FORM_DATE_RANK;
  const holdsDates = ({ samples }: Column): boolean =>
    samples.filter((cell) => isDate(cell) && !isNumber(cell)).length > samples.length / 2;
  const dated = free.filter((column) => !isFormMetadata(column.own) && holdsDates(column));
  const isDayOfMonth =
    fields.month && fields.date?.samples.every((cell) => /^\d\d?$/.test(textOf(cell)));
  if (isDayOfMonth && !fields.day) {
    fields.day = fields.date;
    delete fields.date;
  } else if (!chosen.date && fields.month && (chosen.month || isFormDate)) {
    delete fields.date;
  } else if (fields.date && isFormDate && dated.length > 0) {
    findings.ask({
      code: 'severalColumns',
      field: 'date',
      headers: namesOf([...dated, fields.date]),
    });
  } else if (fields.date && isFormDate) {
    findings.mention({ code: 'formDateUsed', column: fields.date.name });
  } else if (!('date' in fields) && !fields.month) {
    const unnamed = dated.find(({ own, index }) => own === '' || (index === 0 && !fields.growing));
    const date = fields.day && holdsDates(fields.day) ? fields.day : unnamed;
    if (date) fields.date = date;
  }
  if (fields.date) {
    delete fields.month;
    delete fields.day;
  }
}

/** With dates across, the corner's header is seldom "station": the one column of names is it. */
function findRowLabels(fields: Fields, free: Column[], slots: Slot[], findings: Findings): void {
  const labels = free.filter(
    ({ index, samples }) => index < slots[0].growing.index && samples.length > 0,
  );
  const worded = labels.filter(({ samples }) => !samples.every(isNumber));
  const rivals = worded.length > 0 ? worded : labels;
  if (rivals.length === 1) fields.station = rivals[0];
  if (rivals.length > 1) {
    findings.ask({ code: 'severalColumns', field: 'station', headers: namesOf(rivals) });
  }
}

function slotsAcross(shape: TableShape, free: Column[]): Slot[] {
  if (shape === 'datesAcross') return dateSlots(dateColumns(free));
  return shape === 'stationsAcross' ? stationSlots(stationColumns(free, true)) : [];
}

export function readLayout(columns: Column[], body: Row[], findings: Findings): Layout {
  const chosen = chosenFields(columns, findings);
  const shape = shapeOf(columns, chosen, findings);
  const fields = { ...chosen };
  const isNamed = (column: Column): boolean => Object.values(chosen).includes(column);
  let slots = slotsAcross(
    shape,
    columns.map((column) =>
      isNamed(column) ? { ...column, own: '', above: '', date: null, samples: [] } : column,
    ),
  );
  const across = new Set(slots.flatMap(({ growing, drifting }) => [growing, drifting]));
  const others = columns.filter((column) => !across.has(column));
  const free = (): Column[] => others.filter((column) => !Object.values(fields).includes(column));
  const askFor = (field: ImportField): void => {
    if (findings.questions.some((asked) => 'field' in asked && asked.field === field)) return;
    findings.ask({ code: 'whichColumn', field, headers: namesOf(columns) });
  };
  if (shape !== 'rows' && slots.length === 0) {
    findings.ask({ code: 'shapeDoesNotFit', shape });
    return { shape, fields, slots };
  }

  matchFields(fields, ROLES[shape], { columns: others, body }, findings);
  if (!fields.drifting && !slots.some(({ drifting }) => drifting)) {
    const isKind = ({ samples, match }: Column): boolean =>
      match?.role !== 'note' &&
      samples.filter((cell) => kindOf(textOf(cell))).length >= Math.max(1, samples.length / 2);
    const kind = free().find(isKind);
    if (kind) fields.kind = kind;
  }
  if (shape === 'datesAcross') {
    if (!('station' in fields)) findRowLabels(fields, free(), slots, findings);
  } else {
    settleDate(fields, chosen, free(), findings);
    if (!fields.date && !fields.month && findings.given.date === undefined) askFor('date');
  }
  if (shape === 'rows') {
    if (fields.growing)
      slots = [{ growing: fields.growing, drifting: fields.drifting ?? undefined }];
    else askFor('growing');
  }
  const isUnsettled = findings.questions.length > 0;
  if (shape === 'stationsAcross') {
    findings.mention({ code: 'stationsAcross', headers: slots.map(({ station }) => `${station}`) });
  } else if (!fields.station && findings.given.station === undefined) {
    const isAsked = findings.questions.some(
      (asked) => 'field' in asked && asked.field === 'station',
    );
    const mayBeNames =
      !('station' in fields) &&
      free().some(
        ({ samples, own }) =>
          !isFormMetadata(own) && !samples.every((cell) => isNumber(cell) || isDate(cell)),
      );
    if (mayBeNames) askFor('station');
    else if (!isAsked) findings.ask({ code: 'whichStation' });
  }
  const ignored = free().filter(({ own, samples }) => samples.length > 0 && !isFormMetadata(own));
  if (ignored.length > 0) findings.mention({ code: 'ignoredColumns', headers: namesOf(ignored) });
  return { shape, fields, slots: isUnsettled ? [] : slots };
}
