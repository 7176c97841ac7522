import type { RowProblem } from '../../records/problems/import.ts';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '../../records/records.ts';
import { stationKey } from '../../records/text.ts';
import { excerpt, isTyped, type Row, textOf } from '../cells.ts';
import type { Slot } from '../layout/across.ts';
import { isOwnExport } from '../layout/header.ts';
import { memoize } from '../memoize.ts';
import { isMissing } from '../values/numbers.ts';
import { cellAt, type Context, problemAt, textAt } from './context.ts';

/** A station's name without invisible padding; '' for a dash or "n/a". NA may be the North Arm. */
function nameIn(text: string): string {
  if (text.length > MAX_NOTE_LENGTH) return text;
  const name = text.replace(/^[\s\p{Cc}\u200b]+|[\s\p{Cc}\u200b]+$/gu, '');
  return isMissing(name) && !/^\p{L}+$/u.test(name) ? '' : name;
}

/** Reads the station that a record belongs to, under the name that it has or will have in the lake. */
export class StationReader {
  readonly keyOf = memoize(stationKey);
  /** The names that were read as others. */
  readonly renamed = new Map<string, string>();
  private readonly context: Context;
  private readonly nameIn: (text: string) => string;
  private readonly meant = memoize((name: string) => this.meaningOf(name));

  constructor(context: Context) {
    this.context = context;
    this.nameIn = isOwnExport(context.header) ? (text) => text : memoize(nameIn);
  }

  /** Null where the user has said that the name is no station. */
  read(row: Row, slot?: Slot): string | RowProblem | null {
    const written = this.written(row, slot);
    if (typeof written !== 'string') return written;
    const { station, lake } = this.context.layout.fields;
    const name = lake ? `${textAt(row, lake)} ${written}`.trim() : written;
    if (name.length <= MAX_NAME_LENGTH) return this.meant(name);
    const column = (station ?? slot?.growing)?.name ?? '';
    return {
      code: 'textTooLong',
      max: MAX_NAME_LENGTH,
      row: row.number,
      column,
      value: excerpt(name),
    };
  }

  private written(row: Row, slot?: Slot): string | RowProblem {
    const { findings, layout } = this.context;
    const column = layout.fields.station;
    if (findings.given.station !== undefined && (column || slot?.station)) {
      findings.mention({ code: 'choiceNotUsed', choice: 'station' });
    }
    if (slot?.station !== undefined || !column)
      return slot?.station ?? findings.given.station ?? '';
    const cell = cellAt(row, column);
    if (isTyped(cell, 'date')) return problemAt({ code: 'stationIsDate' }, row, column);
    if (isTyped(cell, 'error') && /^[#=]/.test(cell.text))
      return problemAt({ code: 'formulaError' }, row, column);
    return this.nameIn(textOf(cell)) || problemAt({ code: 'stationMissing' }, row, column);
  }

  private meaningOf(name: string): string | null {
    const { findings, lake } = this.context;
    const key = this.keyOf(name);
    // An earlier answer gives way once the name is a station's own.
    const isGiven = Object.keys(findings.given.stationNames ?? {})
      .map(this.keyOf)
      .includes(key);
    if (lake.names.has(key) && !isGiven) return name;
    const answer = findings.answerFor('stationNames', name);
    if (answer === null) return null;
    const station = answer ?? lake.formerNames.get(key) ?? name;
    if (this.keyOf(station) !== key) this.renamed.set(name, station);
    return station;
  }
}
