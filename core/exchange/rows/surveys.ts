import type { CoverUnit } from '../../records/import/choices.ts';
import type { SurveyFromFile } from '../../records/import/reading.ts';
import type { RowProblem } from '../../records/problems/import.ts';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '../../records/records.ts';
import { stationKey } from '../../records/text.ts';
import { checkSize, excerpt, isBlank, isTyped, type Row, textOf } from '../cells.ts';
import type { Slot } from '../layout/across.ts';
import type { Column } from '../layout/columns.ts';
import { isOwnExport } from '../layout/header.ts';
import { kindOf } from '../layout/header-words.ts';
import { memoize } from '../memoize.ts';
import { isMissing } from '../values/numbers.ts';
import { AmountReader } from './amount-reader.ts';
import { cellAt, type Context, isProblem, problemAt } from './context.ts';
import { DateReader } from './date-reader.ts';

export interface Surveys {
  surveys: SurveyFromFile[];
  units: Map<Column, CoverUnit>;
}

const PROGRESS_ROWS = 10_000;

/** A station's name without invisible padding; '' for a dash or "n/a". NA may be the North Arm. */
function nameIn(text: string): string {
  if (text.length > MAX_NOTE_LENGTH) return text;
  const name = text.replace(/^[\s\p{Cc}\u200b]+|[\s\p{Cc}\u200b]+$/gu, '');
  return isMissing(name) && !/^\p{L}+$/u.test(name) ? '' : name;
}

/** Turns records into surveys, one slot of one row at a time. */
class SurveyReader {
  readonly amounts: AmountReader;
  readonly keyOf = memoize(stationKey);
  private readonly context: Context;
  private readonly dates: DateReader;
  private readonly knownAreas: Record<string, number>;
  private readonly areasAbove = new Map<string, number>();
  private readonly nameIn: (text: string) => string;

  constructor(context: Context, knownAreas: Record<string, number>) {
    this.context = context;
    this.knownAreas = knownAreas;
    this.amounts = new AmountReader(context);
    this.dates = new DateReader(context);
    this.nameIn = isOwnExport(context.header) ? (text) => text : memoize(nameIn);
  }

  /** Null where there is no survey: nothing was measured, or a problem or question was raised. */
  read(row: Row, slot: Slot): SurveyFromFile | null {
    const { findings, layout } = this.context;
    const station = this.station(row, slot);
    const hasDrifting = slot.drifting !== undefined && this.isMeasured(row, slot.drifting);
    if (!this.isMeasured(row, slot.growing)) {
      findings.tally(hasDrifting ? 'driftingAlone' : 'blankCover', row.number);
      if (typeof station === 'string') this.noteArea(row, station);
      return null;
    }
    const date = this.dates.read(row, slot);
    const area = typeof station === 'string' ? this.area(row, station) : null;
    const areaM2 = isProblem(area) ? null : area;
    const growingM2 = this.amounts.cover(row, slot.growing, areaM2);
    const driftingM2 =
      slot.drifting && hasDrifting ? this.amounts.cover(row, slot.drifting, areaM2) : null;
    const observer = this.text(row, layout.fields.observer, MAX_NAME_LENGTH);
    const note = this.text(row, layout.fields.note, MAX_NOTE_LENGTH);
    const refuse = (problem: RowProblem): null => {
      findings.reject(problem);
      return null;
    };
    if (isProblem(station)) return refuse(station);
    if (isProblem(date)) return refuse(date);
    if (isProblem(area)) return refuse(area);
    if (isProblem(growingM2)) return refuse(growingM2);
    if (isProblem(driftingM2)) return refuse(driftingM2);
    if (isProblem(observer)) return refuse(observer);
    if (isProblem(note)) return refuse(note);
    if (date === null || areaM2 === null) return null;
    return { station, date, areaM2, growingM2, driftingM2, observer, note, row: row.number };
  }

  private isMeasured(row: Row, column: Column): boolean {
    const cell = cellAt(row, column);
    return isBlank(cell)
      ? this.context.findings.answer('blanksAreZero') === true
      : !isMissing(cell);
  }

  private station(row: Row, slot: Slot): string | RowProblem {
    const { findings, layout } = this.context;
    const column = layout.fields.station;
    if (findings.given.station !== undefined && (column || slot.station)) {
      findings.mention({ code: 'choiceNotUsed', choice: 'station' });
    }
    if (slot.station !== undefined && slot.station.length > MAX_NAME_LENGTH) {
      const place = { row: row.number, column: slot.growing.name, value: excerpt(slot.station) };
      return { code: 'textTooLong', max: MAX_NAME_LENGTH, ...place };
    }
    if (slot.station !== undefined || !column) return slot.station ?? findings.given.station ?? '';
    const cell = cellAt(row, column);
    if (isTyped(cell, 'date')) return problemAt({ code: 'stationIsDate' }, row, column);
    if (isTyped(cell, 'error') && /^[#=]/.test(cell.text))
      return problemAt({ code: 'formulaError' }, row, column);
    const name = this.nameIn(textOf(cell));
    if (name === '') return problemAt({ code: 'stationMissing' }, row, column);
    const fault = { code: 'textTooLong', max: MAX_NAME_LENGTH } as const;
    return name.length > fault.max ? problemAt(fault, row, column) : name;
  }

  private text(row: Row, column: Column | null | undefined, max: number): string | RowProblem {
    if (!column) return '';
    const text = textOf(cellAt(row, column));
    return text.length > max ? problemAt({ code: 'textTooLong', max }, row, column) : text;
  }

  /** The area that the row itself gives, which also serves the station's later rows. */
  private noteArea(row: Row, station: string): number | RowProblem | null {
    const column = this.context.layout.fields.area;
    if (!column || isMissing(cellAt(row, column))) return null;
    const area = this.amounts.area(row, column);
    if (!isProblem(area)) this.areasAbove.set(this.keyOf(station), area);
    return area;
  }

  private area(row: Row, station: string): number | RowProblem | null {
    const { findings } = this.context;
    const chosen = findings.given.areaM2;
    const key = this.keyOf(station);
    const own = this.noteArea(row, station);
    const inFile = own ?? this.areasAbove.get(key);
    if (inFile !== undefined) {
      if (own === null) findings.tally('filledFromAbove', row.number);
      if (chosen !== undefined && typeof inFile === 'number' && inFile !== chosen) {
        findings.mention({ code: 'choiceNotUsed', choice: 'areaM2' });
      }
      return inFile;
    }
    const known = Object.hasOwn(this.knownAreas, key) ? this.knownAreas[key] : undefined;
    const area = chosen ?? known ?? findings.answer('areaM2');
    if (area === undefined) findings.ask({ code: 'whichArea', station });
    return area ?? null;
  }
}

export function readSurveys(
  context: Context,
  knownAreas: Record<string, number>,
  onProgress: (share: number) => void,
): Surveys {
  const { records, layout, findings } = context;
  const reader = new SurveyReader(context, knownAreas);
  const keyOf = ({ station, date }: SurveyFromFile): string => date + reader.keyOf(station);
  const kindNamed = memoize(kindOf);
  const surveys: SurveyFromFile[] = [];
  const driftingRows: SurveyFromFile[] = [];
  for (const [at, row] of records.entries()) {
    if (at % PROGRESS_ROWS === 0) onProgress(at / records.length);
    if (row.leftOut) continue;
    const column = layout.fields.kind;
    const kind = column ? kindNamed(textOf(cellAt(row, column))) : 'growing';
    if (column && !kind) {
      findings.reject(problemAt({ code: 'unreadableKind' }, row, column));
      continue;
    }
    for (const slot of layout.slots) {
      const survey = reader.read(row, slot);
      if (survey) (kind === 'growing' ? surveys : driftingRows).push(survey);
    }
    checkSize(surveys.length, 0);
  }

  const seen = new Set<string>();
  for (const survey of surveys) {
    if (seen.size === seen.add(keyOf(survey)).size) findings.tally('replicateRows', survey.row);
  }
  // A row of drifting plants was read as if it were a survey; its cover joins the real one.
  const waiting = Map.groupBy(driftingRows.length > 0 ? surveys.toReversed() : [], keyOf);
  for (const drifting of driftingRows) {
    const survey = waiting.get(keyOf(drifting))?.pop();
    if (survey) survey.driftingM2 = drifting.growingM2;
    else findings.tally('driftingAlone', drifting.row);
  }
  return { surveys, units: reader.amounts.units };
}
