// Latitudes and longitudes as people give them, and the slips that they make.
import type { PositionDoubt } from './problems/plan.ts';
import type { Position } from './site.ts';
import { foldWidth } from './text.ts';
import type { Typed } from './typing.ts';

export type { PositionDoubt };

export interface NamedPosition {
  name: string;
  position: Position;
}

export const EARTH_RADIUS_M = 6_371_008.8;
/** Further than this from the rest of the lake, a position is asked about. */
const FAR_M = 100_000;
/** Nobody cuts water plants nearer the poles than this. */
const LIKELY_LATITUDES = [-60, 75] as const;
/** Enough of a long list to tell where most of it lies. */
const SAMPLE = 100;

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const DEGREES = new RegExp(
  String.raw`^([+-])?${NUMBER}(?:[°º度\s]\s*(?:${NUMBER}(?:['′’分\s]\s*(?:${NUMBER}\s*(?:["″”秒]|'')?)?)?)?)?$`,
);
const HEMISPHERE = /^([NSEW]|[北南]緯|[東西]経)\s*|\s*([NSEW])$/i;

/** 35.45, -35,45, 35°27'12"N, 35 27.2 S or 北緯35度27分12秒. */
export function typedDegrees(typed: string): Typed<number> {
  const text = foldWidth(typed)
    .trim()
    .replace('。', '.')
    .replace(/^[−ー]/, '-');
  if (text === '') return { problem: { code: 'typedNothing' } };
  const refused = { problem: { code: 'typedNotANumber', text: typed } } as const;
  const hemisphere = HEMISPHERE.exec(text)?.[0].trim();
  const match = DEGREES.exec(text.replace(HEMISPHERE, ''));
  if (!match || (hemisphere && match[1])) return refused;
  const parts = match
    .slice(2)
    .filter((part) => part !== undefined)
    .map((part) => Number(part.replace(',', '.')));
  const onlyLastHasFraction = parts.slice(0, -1).every(Number.isInteger);
  if (!onlyLastHasFraction || parts.slice(1).some((part) => part >= 60)) return refused;
  const size = parts.reduce((sum, part, place) => sum + part / 60 ** place, 0);
  const negative = match[1] === '-' || /^[SW南西]/i.test(hemisphere ?? '');
  return { value: negative && size > 0 ? -size : size };
}

/** Along the globe, by the haversine formula. */
export function metresBetween(a: Position, b: Position): number {
  const radians = Math.PI / 180;
  const haversine = (degrees: number): number => Math.sin((degrees * radians) / 2) ** 2;
  const cosines = Math.cos(a.latitude * radians) * Math.cos(b.latitude * radians);
  const h = haversine(b.latitude - a.latitude) + cosines * haversine(b.longitude - a.longitude);
  return 2 * EARTH_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(h)));
}

export function swapped({ latitude, longitude }: Position): Position {
  return { latitude: longitude, longitude: latitude };
}

export function positionOf(site: Record<keyof Position, number | null>): Position | null {
  const { latitude, longitude } = site;
  return latitude === null || longitude === null ? null : { latitude, longitude };
}

/** 0, 0 is what a receiver writes before it has a fix. */
export function isOnGlobe({ latitude, longitude }: Position): boolean {
  const inRange = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return inRange && (latitude !== 0 || longitude !== 0);
}

function isLikely(position: Position): boolean {
  const [south, north] = LIKELY_LATITUDES;
  return isOnGlobe(position) && position.latitude >= south && position.latitude <= north;
}

/** The position with the most others near it, and those others. */
function mainCluster(positions: Position[]): Position[] {
  const step = Math.ceil(positions.length / SAMPLE);
  const sample = positions.filter((_, index) => index % step === 0);
  return sample
    .map((centre) => sample.filter((other) => metresBetween(centre, other) <= FAR_M))
    .reduce((largest, cluster) => (cluster.length > largest.length ? cluster : largest), []);
}

function doubtAbout({ name, position }: NamedPosition, lake: Position[]): PositionDoubt | null {
  const away = (from: Position): number =>
    lake.reduce((least, other) => Math.min(least, metresBetween(from, other)), Infinity);
  const fits = (tried: Position): boolean =>
    lake.length === 0 ? isLikely(tried) : isOnGlobe(tried) && away(tried) <= FAR_M;
  if (fits(position)) return null;
  const possible = isOnGlobe(position);
  const meant = swapped(position);
  if (fits(meant)) return { code: 'positionSwapped', name, position, meant, possible };
  if (!possible) return { code: 'positionImpossible', name, position };
  if (lake.length === 0) return null;
  const { latitude, longitude } = position;
  const otherSigns = [
    { latitude, longitude: -longitude },
    { latitude: -latitude, longitude },
    { latitude: -latitude, longitude: -longitude },
  ];
  const km = away(position) / 1000;
  return { code: 'positionFar', name, position, km, meant: otherSigns.find(fits) ?? null };
}

/** Positions are judged against those that the lake has, or else against most of their own list. */
export function positionDoubts(named: NamedPosition[], known: Position[]): PositionDoubt[] {
  const given = named.map(({ position }) => position);
  const lake = known.length > 0 ? known : mainCluster(given.filter(isLikely));
  return named.flatMap((each) => doubtAbout(each, lake) ?? []);
}
