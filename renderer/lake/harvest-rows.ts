// The rows of the round's grid. The crew reports whole beds; harvests are stored on the strip.
import { areaDecimals } from '../../core/present/formats.ts';
import { workedAreaM2 } from '../../core/records/allowance.ts';
import { tidy } from '../../core/records/cover-units.ts';
import { KG_PER_TONNE } from '../../core/records/records.ts';
import { typedNumber, type Typed } from '../../core/records/typing.ts';
import type { Input, IssuedRound, StoredStation } from '../../core/service/views.ts';

export const CELLS = ['cut', 'collect', 'hours', 'tonnes', 'money'] as const;
export type CellName = (typeof CELLS)[number];

export interface HarvestRow {
  station: StoredStation;
  typed: Record<CellName, string>;
  planned?: Planned;
}

type Planned = IssuedRound['stops'][number];
type Shared = Pick<Input<'addHarvests'>['harvests'][number], 'date' | 'method' | 'disposalSite'>;

/** Weight and cost are left empty: the plan only guesses them, and a record must not. */
export function plannedRow(station: StoredStation, planned?: Planned): HarvestRow {
  const area = (m2 = 0): string => (m2 > 0 ? String(Number(m2.toFixed(areaDecimals(m2)))) : '');
  const hours = planned?.hours
    ? String(Number(planned.hours.toFixed(planned.hours < 1 ? 2 : 1)))
    : '';
  const typed = {
    cut: area(planned?.cutM2),
    collect: area(planned?.collectM2),
    hours,
    tonnes: '',
    money: '',
  };
  return { station, planned, typed };
}

/** Null where the cell is empty. */
export function readCell(
  { station, typed, planned }: HarvestRow,
  name: CellName,
): Typed<number> | null {
  if (typed[name].trim() === '') return null;
  if (name !== 'cut' && name !== 'collect') return typedNumber(typed[name]);
  // An area left as planned is taken unrounded: rounding up could pass the bed's area, or the cap.
  const isAsPlanned = planned && typed[name] === plannedRow(station, planned).typed[name];
  if (isAsPlanned) return { value: planned[`${name}M2`] };
  return typedNumber(typed[name], { max: workedAreaM2(station) });
}

/** One for each row with any area worked. */
export function harvestsIn(rows: HarvestRow[], shared: Shared): Input<'addHarvests'>['harvests'] {
  return rows.flatMap((row) => {
    const { id, areaM2 } = row.station;
    const [cut, collect, hours, tonnes, money] = CELLS.map(
      (name) => readCell(row, name)?.value ?? null,
    );
    if (!cut && !collect) return [];
    const onStrip = (m2: number | null): number =>
      Math.min(areaM2, tidy(((m2 ?? 0) / workedAreaM2(row.station)) * areaM2));
    return {
      ...shared,
      stationId: id,
      areaM2,
      cutM2: onStrip(cut),
      collectedM2: onStrip(collect),
      crewHours: hours,
      wetWeightKg: tonnes === null ? null : tidy(tonnes * KG_PER_TONNE),
      cost: money,
      advised: row.planned && {
        cutM2: onStrip(row.planned.cutM2),
        collectM2: onStrip(row.planned.collectM2),
      },
    };
  });
}
