// The practice lake's made-up stations.
import type { StoredStation } from '../../../store/rows.ts';

export interface Bed {
  name: 'marina' | 'beach' | 'bay' | 'cove' | 'outlet' | 'course' | 'shoal';
  size: Record<'areaM2' | 'managedAreaM2' | 'workM2PerHour' | 'wetKgPerM2', number>;
  terms: Pick<StoredStation, 'setupHours'> & Partial<Pick<StoredStation, 'priority' | 'prices'>>;
  /** Degrees anticlockwise from east, and the share of the way from the lake's middle to its shore. */
  place: [bearing: number, reach: number];
  plants: {
    /** Growth a day at low cover, in the height of the season. */
    vigour: number;
    /** The share of the strip that they can fill. */
    room: number;
    /** The share of drifting plants that leave in a day: low where the wind gathers them. */
    flushing: number;
  };
  /** The cover at which crews cut in earlier seasons, if they did. */
  cutFrom?: number;
  /** Days since the crew came, where it has come this season. */
  cutDaysAgo?: number;
}

export const BEDS: Bed[] = [
  {
    name: 'marina',
    size: { areaM2: 200, managedAreaM2: 4000, workM2PerHour: 600, wetKgPerM2: 2.5 },
    terms: { setupHours: 0.25, prices: { chokedHectareDay: 450 } },
    place: [245, 0.88],
    plants: { vigour: 0.105, room: 0.9, flushing: 0.08 },
    cutFrom: 0.5,
  },
  {
    name: 'beach',
    size: { areaM2: 300, managedAreaM2: 1500, workM2PerHour: 250, wetKgPerM2: 1.5 },
    terms: { setupHours: 0.5, prices: { chokedHectareDay: 450 } },
    place: [305, 0.9],
    plants: { vigour: 0.09, room: 0.7, flushing: 0.2 },
    cutFrom: 0.4,
    cutDaysAgo: 14,
  },
  {
    name: 'bay',
    size: { areaM2: 500, managedAreaM2: 12000, workM2PerHour: 1200, wetKgPerM2: 3 },
    terms: { setupHours: 1 },
    place: [85, 0.85],
    plants: { vigour: 0.1, room: 0.95, flushing: 0.14 },
    cutFrom: 0.65,
  },
  {
    name: 'cove',
    size: { areaM2: 400, managedAreaM2: 6000, workM2PerHour: 600, wetKgPerM2: 2 },
    terms: { setupHours: 0.75 },
    place: [160, 0.88],
    plants: { vigour: 0.075, room: 0.45, flushing: 0.15 },
  },
  {
    name: 'outlet',
    size: { areaM2: 250, managedAreaM2: 5000, workM2PerHour: 700, wetKgPerM2: 2 },
    terms: { setupHours: 0.75, priority: 2 },
    place: [5, 0.92],
    plants: { vigour: 0.1, room: 0.45, flushing: 0.01 },
    cutFrom: 0.36,
  },
  {
    name: 'course',
    size: { areaM2: 1000, managedAreaM2: 18000, workM2PerHour: 1500, wetKgPerM2: 2.5 },
    terms: { setupHours: 0.5 },
    place: [205, 0.6],
    plants: { vigour: 0.09, room: 0.8, flushing: 0.2 },
    cutFrom: 0.55,
  },
  {
    name: 'shoal',
    size: { areaM2: 480, managedAreaM2: 4000, workM2PerHour: 800, wetKgPerM2: 1.5 },
    terms: { setupHours: 0.75 },
    place: [40, 0.6],
    plants: { vigour: 0.065, room: 0.35, flushing: 0.25 },
  },
];
