import type { CoverUnit } from '../../records/import/choices.ts';
import type { RowProblem } from '../../records/problems/import.ts';
import { isBlank, type Row } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import { roleOf } from '../layout/header-words.ts';
import { coverColumns } from '../layout/layout.ts';
import { memoize } from '../memoize.ts';
import { looksLikeCode } from '../values/marks.ts';
import { type Amount, parseAmount } from '../values/numbers.ts';
import { M2_PER_UNIT, splitUnit, unitInTitle, unitNamed, unknownBracket } from '../values/units.ts';
import { cellAt, type Context, placeOf, problemAt, textAt } from './context.ts';

/** What may stand beside "Area" without being another unit: a garbled m², or a hint for the typist. */
const NO_OTHER_UNIT =
  /^(?:m(?![a-z]).{0,3}|approx.*|est.*|total|strip|plot|num.*|integer|decimal|[#\d.]+)$/i;
const ENOUGH_NUMBERS = 10_000;

/** Settles the units of areas and cover, from the cell, the row, the header, the user and the title. */
export class UnitReader {
  private readonly context: Context;
  private readonly titleUnit: CoverUnit | undefined;
  private readonly headerUnit = memoize((unit: CoverUnit) => this.meantBy(unit));
  private bareAreaUnit: CoverUnit | undefined;

  constructor(context: Context) {
    this.context = context;
    const stated = new Set(context.titles.flatMap((title) => unitInTitle(title) ?? []));
    this.titleUnit = stated.size === 1 ? [...stated][0] : undefined;
  }

  ofArea(amount: Amount, column: Column): CoverUnit {
    return amount.unit ?? column.unit ?? (this.bareAreaUnit ??= this.ofBareArea(column));
  }

  /** Null where a question has been asked, or the cover is 0. */
  ofCover(amount: Amount, row: Row, column: Column): CoverUnit | RowProblem | null {
    const { findings, layout } = this.context;
    const { unit: units, kind, examined } = layout.fields;
    const chosen = findings.given.unit;
    let stated = amount.unit;
    if (!stated && column.unit) {
      const unit = this.headerUnit(column.unit);
      if (unit !== column.unit) {
        findings.mention({
          code: 'unitOverHeader',
          column: column.name,
          unit: column.unit,
          chosen: unit,
        });
        return unit;
      }
    }
    if (!stated && units && !column.unit && !isBlank(cellAt(row, units))) {
      stated = unitNamed(textAt(row, units));
      if (!stated) return problemAt({ code: 'unreadableUnit' }, row, units);
    }
    stated ??= column.unit ?? (kind ? splitUnit(textAt(row, kind)).unit : null);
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

  private ofBareArea(column: Column): CoverUnit {
    const { findings, layout } = this.context;
    const answer = findings.answer('areaUnit');
    if (answer) return answer;
    const beside =
      unknownBracket(column.name) ?? (roleOf(column.above) === 'area' ? column.own : '');
    if (beside && !NO_OTHER_UNIT.test(beside)) {
      findings.ask({ code: 'whichAreaUnit', column: column.name });
      // A stand-in so large that no cover is objected to meanwhile.
      return 'ha';
    }
    // A bare "area" beside cover in hectares is in hectares.
    const cover = coverColumns(layout).at(0)?.unit ?? findings.answer('unit');
    const unit = cover && M2_PER_UNIT[cover] ? cover : 'm2';
    findings.mention({ code: 'areaUnitAssumed', column: column.name, unit });
    return unit;
  }

  /** What a header's unit comes to. "Percent" is often written over shares, and "share" over percentages. */
  private meantBy(unit: CoverUnit): CoverUnit {
    const { findings } = this.context;
    if (findings.answer('unitOverHeader')) return findings.answer('unit') ?? unit;
    if (unit !== 'percent' && unit !== 'share') return unit;
    const cells = this.bareNumbers(unit);
    const small = cells.filter(({ value }) => value <= 1);
    const chosen = findings.given.unit ?? findings.remembered.unit;
    if (unit === 'share')
      return chosen === 'percent' && small.length < cells.length / 2
        ? (findings.answer('unit') ?? unit)
        : unit;
    const areAllSmall = small.length === cells.length;
    const fitsShares = areAllSmall || (findings.given.unit && small.length > cells.length / 2);
    if (chosen === 'share' && fitsShares) return findings.answer('unit') ?? unit;

    const fractions = small.filter(({ value }) => value < 1);
    if (
      areAllSmall &&
      chosen !== 'percent' &&
      new Set(fractions.map(({ value }) => value)).size > 1
    ) {
      // Crews write 0.1% or 0.5% for a trace, but hardly 0.45%.
      const fine = fractions.find(
        ({ value }) => value > 0.1 && value !== 0.25 && /\.\d\d/.test(String(value)),
      );
      if (fine) findings.ask({ code: 'percentOrShare', ...placeOf(fine.row, fine.column) });
      else findings.mention({ code: 'smallPercentages', column: fractions[0].column.name });
    }
    return unit;
  }

  /** The first numbers above 0, with no unit of their own, under headers with this unit. */
  private bareNumbers(unit: CoverUnit): { value: number; row: Row; column: Column }[] {
    const { layout, records } = this.context;
    const columns = coverColumns(layout).filter((column) => column.unit === unit);
    const cells = [];
    for (const row of records) {
      for (const column of columns) {
        const amount = parseAmount(cellAt(row, column));
        if (
          'value' in amount &&
          amount.value > 0 &&
          !amount.unit &&
          !(amount.value > 100 && looksLikeCode(textAt(row, column)))
        )
          cells.push({ value: amount.value, row, column });
      }
      if (cells.length > ENOUGH_NUMBERS) break;
    }
    return cells;
  }
}
