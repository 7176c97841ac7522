import type { Removal } from '../model/parameters.ts';
import type { Station } from '../records/records.ts';
import type { RealQuantities } from './types.ts';

const KG_PER_TONNE = 1000;

/**
 * A harvest scaled from the strip to the managed area. Where that is not given, the weight, time
 * and price are those of the strip's own harvest.
 */
export function realQuantities(station: Station, { u1, u2 }: Removal): RealQuantities {
  const { managedAreaM2, wetKgPerM2, workM2PerHour, pricePerM2 } = station;
  const m2 = (u1 + u2) * (managedAreaM2 ?? station.areaM2);
  return {
    areaM2: managedAreaM2 === null ? null : m2,
    tonnes: wetKgPerM2 === null ? null : (m2 * wetKgPerM2) / KG_PER_TONNE,
    hours: workM2PerHour ? m2 / workM2PerHour : null,
    money: pricePerM2 === null ? null : m2 * pricePerM2,
  };
}
