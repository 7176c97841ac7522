import type { RowProblem } from '../../records/problems/import.ts';
import type { Row } from '../cells.ts';
import type { AmountReader } from './amount-reader.ts';
import { type Context, isProblem } from './context.ts';
import type { StationReader } from './station-reader.ts';

/** Finds each record's strip area: in its row, elsewhere in the file, from the user, or in the lake. */
export class AreaReader {
  /** The stations for which only the user can give one, by key. */
  readonly unknown = new Map<string, string>();
  private readonly context: Context;
  private readonly stations: StationReader;
  private readonly amounts: AmountReader;
  private readonly above = new Map<string, number>();
  private first: Map<string, number> | undefined;

  constructor(context: Context, stations: StationReader, amounts: AmountReader) {
    this.context = context;
    this.stations = stations;
    this.amounts = amounts;
  }

  /** The area that the row itself gives, which also serves the station's later rows. */
  note(row: Row, station: string): number | RowProblem | null {
    const area = this.amounts.area(row);
    if (typeof area === 'number') this.above.set(this.stations.keyOf(station), area);
    return area;
  }

  /** Null where a question has been asked. */
  read(row: Row, station: string): number | RowProblem | null {
    const { findings, lake } = this.context;
    const key = this.stations.keyOf(station);
    const own = this.note(row, station);
    if (isProblem(own)) return own;
    const inFile = own ?? this.above.get(key) ?? this.firstAreas().get(key);
    const chosen =
      (findings.given.areas && findings.answerFor('areas', station)) ?? findings.given.areaM2;
    if (inFile !== undefined) {
      if (own === null)
        findings.tally(this.above.has(key) ? 'filledFromAbove' : 'areaFromBelow', row.number);
      if (chosen !== undefined && inFile !== chosen)
        findings.mention({ code: 'choiceNotUsed', choice: 'areaM2' });
      return inFile;
    }
    if (!lake.areas.has(key) && !this.unknown.has(key)) this.unknown.set(key, station);
    const area = chosen ?? lake.areas.get(key) ?? findings.answer('areaM2');
    if (area === undefined) findings.ask({ code: 'whichArea', station });
    return area ?? null;
  }

  /** The first area that the file gives for each station. */
  private firstAreas(): Map<string, number> {
    if (this.first) return this.first;
    const { records, layout } = this.context;
    this.first = new Map();
    for (const row of layout.fields.area ? records.toReversed() : []) {
      const area = this.amounts.area(row);
      if (typeof area !== 'number') continue;
      for (const slot of layout.shape === 'stationsAcross' ? layout.slots : [undefined]) {
        const station = this.stations.read(row, slot);
        if (typeof station === 'string') this.first.set(this.stations.keyOf(station), area);
      }
    }
    return this.first;
  }
}
