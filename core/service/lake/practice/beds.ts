// The practice lake's made-up stations, and where they lie.
import type { Station } from '../../../records/records.ts';
import type { Position, Shoreline } from '../../../records/site.ts';

export type BedName = 'marina' | 'beach' | 'bay' | 'cove' | 'outlet' | 'course' | 'shoal';

export interface Bed {
  name: BedName;
  station: Pick<Station, 'areaM2' | 'priority' | 'setupHours'> & {
    managedAreaM2: number;
    workM2PerHour: number;
    wetKgPerM2: number;
  };
  /** Degrees anticlockwise from east, and the share of the way from the lake's middle to its shore. */
  place: [bearing: number, reach: number];
  /** Growth a day at low cover, in the height of the season. */
  vigour: number;
  /** The share of the strip that plants can fill. */
  room: number;
  /** The share of drifting plants that leave in a day: low where the wind gathers them. */
  flushing: number;
  /** The cover at which earlier crews cut. */
  cutFrom: number;
  /** Days since the crew last came, where it has come this season. */
  cutDaysAgo?: number;
}

type Row = [BedName, ...Bed['place'], number, number, number, number, number, number];

// prettier-ignore
const STATIONS: Row[] = [
  // name, bearing, reach, strip m², managed m², m² an hour, kg a m², priority, set-up hours
  ['marina', 255, 0.88,  200,  3000,  600, 2.5, 2, 0.25],
  ['beach',  305, 0.9,   300,  1500,  250, 1.5, 3, 0.5],
  ['bay',     85, 0.85,  500, 12000, 1200, 3,   1, 1],
  ['cove',   160, 0.88,  400,  6000,  600, 2,   1, 0.75],
  ['outlet',   5, 0.92,  250,  2500,  500, 2,   2, 0.75],
  ['course', 205, 0.6,  1000, 18000, 1500, 2.5, 1, 0.5],
  ['shoal',   40, 0.55,  480,  4000,  800, 1.5, 1, 0.75],
];

const PLANTS: Record<BedName, Omit<Bed, 'name' | 'station' | 'place'>> = {
  marina: { vigour: 0.105, room: 0.9, flushing: 0.12, cutFrom: 0.5 },
  beach: { vigour: 0.1, room: 0.8, flushing: 0.2, cutFrom: 0.4, cutDaysAgo: 14 },
  bay: { vigour: 0.1, room: 0.95, flushing: 0.14, cutFrom: 0.65 },
  cove: { vigour: 0.075, room: 0.45, flushing: 0.15, cutFrom: 1 },
  outlet: { vigour: 0.09, room: 0.6, flushing: 0.025, cutFrom: 0.45 },
  course: { vigour: 0.09, room: 0.8, flushing: 0.2, cutFrom: 0.55 },
  shoal: { vigour: 0.065, room: 0.35, flushing: 0.25, cutFrom: 1 },
};

export const BEDS: Bed[] = STATIONS.map(
  ([
    name,
    bearing,
    reach,
    areaM2,
    managedAreaM2,
    workM2PerHour,
    wetKgPerM2,
    priority,
    setupHours,
  ]) => ({
    name,
    place: [bearing, reach],
    station: { areaM2, managedAreaM2, workM2PerHour, wetKgPerM2, priority, setupHours },
    ...PLANTS[name],
  }),
);

const METRES_A_DEGREE = 111_200;
const HALF_LENGTH_M = 1700;
const HALF_WIDTH_M = 1050;
const ISLAND_M = 150;
const LAUNCH_BEARING = 265;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Metres east and north of the lake's middle. */
function offsetOf(bearing: number, reach: number): [east: number, north: number] {
  const angle = radians(bearing);
  const bays =
    1 + 0.14 * Math.sin(3 * angle + 3.4) + 0.07 * Math.sin(5 * angle) + 0.03 * Math.cos(9 * angle);
  return [
    reach * bays * HALF_LENGTH_M * Math.cos(angle),
    reach * bays * HALF_WIDTH_M * Math.sin(angle),
  ];
}

export interface Places {
  positionOf(bed: Bed): Position;
  launch: Position;
  shoreline: Shoreline;
}

/** The lake lies in the open Pacific, so that nobody can take it for a real one. */
export function placesIn(hemisphere: 'north' | 'south'): Places {
  const middle = { latitude: hemisphere === 'north' ? 40 : -40, longitude: -145 };
  const degrees = (from: number, metres: number): number =>
    Number((from + metres / METRES_A_DEGREE).toFixed(5));
  const at = ([east, north]: [number, number]): Position => ({
    latitude: degrees(middle.latitude, north),
    longitude: degrees(middle.longitude, east / Math.cos(radians(middle.latitude))),
  });
  const ring = (step: number, offset: (bearing: number) => [number, number]): Shoreline[number] =>
    Array.from({ length: 360 / step + 1 }, (_, i) => {
      const { longitude, latitude } = at(offset((i * step) % 360));
      return [longitude, latitude];
    });
  const [islandEast, islandNorth] = offsetOf(30, 0.38);
  return {
    positionOf: ({ place }) => at(offsetOf(...place)),
    launch: at(offsetOf(LAUNCH_BEARING, 1)),
    shoreline: [
      ring(4, (bearing) => offsetOf(bearing, 1)),
      ring(20, (bearing) => [
        islandEast + ISLAND_M * Math.cos(radians(bearing)),
        islandNorth + ISLAND_M * 0.6 * Math.sin(radians(bearing + 20)),
      ]),
    ],
  };
}
