import type { CoverUnit, DecimalMark } from '../../records/import/choices.ts';
import type { RowProblem } from '../../records/problems/import.ts';
import { MAX_AREA_M2 } from '../../records/records.ts';
import { isBlank, type Row, textOf } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import { namesOf } from '../layout/fields.ts';
import { type Amount, isMissing, parseAmount, valueWith } from '../values/numbers.ts';
import { M2_PER_UNIT, splitUnit, unitInTitle, unitNamed } from '../values/units.ts';
import { cellAt, type Context, isProblem, placeOf, problemAt } from './context.ts';
import { settleMark } from './decimal-mark.ts';

/** A spreadsheet's arithmetic can leave a full strip a hair above its area. */
const ROUNDING = 1e-12;

/** Drops the noise of binary arithmetic, so that 7% of 480 m² is 33.6 m². */
function scaled(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(14));
}

/** Reads areas and cover in m². While a question is open, the numbers are only stand-ins. */
export class AmountReader {
  /** The unit that each column was read in. */
  readonly units = new Map<Column, CoverUnit>();
  private readonly context: Context;
  private readonly titleUnit: CoverUnit | undefined;
  private mark: DecimalMark | undefined;

  constructor(context: Context) {
    this.context = context;
    const stated = new Set(context.titles.flatMap((title) => unitInTitle(title) ?? []));
    this.titleUnit = stated.size === 1 ? [...stated][0] : undefined;
  }

  area(row: Row, column: Column): number | RowProblem {
    const { findings } = this.context;
    const amount = this.amount(row, column);
    if (isProblem(amount)) return amount;
    let unit = amount.unit ?? column.unit;
    if (!unit) {
      // A bare "area" beside cover in hectares is in hectares.
      const cover = this.context.layout.slots[0].growing.unit ?? findings.answer('unit');
      unit = cover && M2_PER_UNIT[cover] ? cover : 'm2';
      findings.mention({ code: 'areaUnitAssumed', column: column.name, unit });
    }
    this.units.set(column, unit);
    const m2 = scaled(amount.value, M2_PER_UNIT[unit] ?? 0);
    return m2 > 0 && m2 <= MAX_AREA_M2 ? m2 : problemAt({ code: 'impossibleArea' }, row, column);
  }

  /** With no strip area, the cell is still checked, and its questions are still asked. */
  cover(row: Row, column: Column, areaM2: number | null): number | RowProblem {
    if (isBlank(cellAt(row, column))) return 0;
    const amount = this.amount(row, column);
    if (isProblem(amount)) return amount;
    const unit = this.unitOf(amount, row, column);
    if (isProblem(unit)) return unit;
    if (unit === null) return 0;
    if (!this.units.has(column)) this.units.set(column, unit);
    const whole =
      unit === 'squares' ? this.examined(row, amount.value, column) : unit === 'percent' ? 100 : 1;
    if (isProblem(whole)) return whole;
    if (areaM2 === null) return 0;
    const m2 = scaled(amount.value, M2_PER_UNIT[unit] ?? areaM2 / whole);
    if (m2 <= areaM2 * (1 + ROUNDING)) return Math.min(m2, areaM2);
    return problemAt({ code: 'moreThanStrip', areaM2, unit }, row, column);
  }

  private examined(row: Row, occupied: number, cover: Column): number | RowProblem {
    const { layout, header, findings } = this.context;
    const column = layout.fields.examined;
    if (!column) {
      findings.ask({ code: 'whichColumn', field: 'examined', headers: namesOf(header.columns) });
      return Infinity;
    }
    const amount = isMissing(cellAt(row, column)) ? { value: 0 } : this.amount(row, column);
    if (isProblem(amount)) return amount;
    if (amount.value > 0 && occupied <= amount.value) return amount.value;
    return problemAt({ code: 'impossibleSquares' }, row, amount.value > 0 ? cover : column);
  }

  /** The cell's own unit wins, then the row's, the header's, the user's and the title's. */
  private unitOf(amount: Amount, row: Row, column: Column): CoverUnit | RowProblem | null {
    const { findings, layout } = this.context;
    const { unit: units, kind, examined } = layout.fields;
    let stated = amount.unit;
    if (!stated && units && !column.unit && !isBlank(cellAt(row, units))) {
      stated = unitNamed(textOf(cellAt(row, units)));
      if (!stated) return problemAt({ code: 'unreadableUnit' }, row, units);
    }
    stated ??= column.unit ?? (kind ? splitUnit(textOf(cellAt(row, kind))).unit : null);
    const chosen = findings.given.unit;
    // With no count of squares examined, the user may say that each square is 1 m².
    if (stated === 'squares' && !examined && chosen === 'm2') return chosen;
    if (stated) {
      if (chosen && chosen !== stated) {
        findings.mention({ code: 'unitInFileWins', column: column.name, unit: stated, chosen });
      }
      return stated;
    }
    if (chosen) return chosen;
    if (examined) return 'squares';
    if (this.titleUnit) {
      findings.mention({ code: 'unitFromTitle', unit: this.titleUnit });
      return this.titleUnit;
    }
    const earlier = findings.answer('unit');
    // Nothing is nothing in any unit.
    if (!earlier && amount.value > 0) findings.ask({ code: 'whichUnit', ...placeOf(row, column) });
    return earlier ?? null;
  }

  private amount(row: Row, column: Column): Amount | RowProblem {
    const amount = parseAmount(cellAt(row, column));
    if ('code' in amount) return problemAt(amount, row, column);
    if (amount.withDecimalComma === undefined) return amount;
    const place = placeOf(row, column);
    this.mark ??= settleMark(this.context, place);
    const value = valueWith(amount, this.mark);
    const { findings } = this.context;
    if (value >= 1000 && findings.inEffect.decimal && !findings.given.decimal) {
      findings.mention({ code: 'thousandsMark', ...place });
    }
    return { ...amount, value };
  }
}
