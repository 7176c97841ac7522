// The points and lines in GeoJSON, whose form is checked on the way.
import { z } from 'zod';
import { Refusal } from '../../records/refusal.ts';
import type { Shoreline } from '../../records/site.ts';
import { shortened } from '../../records/text.ts';

const MAX_DEPTH = 20;
const SHOWN_LENGTH = 60;
/** Reference systems in degrees that are within a few metres of WGS 84. */
const IN_DEGREES = /CRS:?84|\D(4326|4979|4269|4258|4283|7844|4167|4612|6668|4674|4490)$/;
/** How deep in its coordinates each kind of geometry holds its lines. */
const LINE_DEPTHS = new Map([
  ['LineString', 0],
  ['MultiLineString', 1],
  ['Polygon', 1],
  ['MultiPolygon', 2],
]);

const node = z.object({
  type: z.string(),
  id: z.unknown().optional(),
  properties: z.record(z.string(), z.unknown()).nullish().catch(null),
  crs: z
    .object({ properties: z.object({ name: z.string() }) })
    .nullish()
    .catch(null),
  features: z.array(z.unknown()).optional(),
  geometries: z.array(z.unknown()).optional(),
  geometry: z.unknown().optional(),
  coordinates: z.array(z.unknown()).optional(),
});

type Pair = Shoreline[number][number];
export type Properties = Record<string, unknown>;

export interface Shapes {
  points: { pair: Pair; properties: Properties }[];
  lines: Shoreline;
}

function unreadable(value: unknown): Refusal {
  return new Refusal({
    code: 'mapCoordinate',
    line: null,
    value: shortened(JSON.stringify(value), SHOWN_LENGTH),
  });
}

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw unreadable(value);
}

function pairOf(value: unknown): Pair {
  const [x, y] = listOf(value).map((part) =>
    typeof part === 'string' && part.trim() ? Number(part) : part,
  );
  if (typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y)) return [x, y];
  throw unreadable(value);
}

function linesIn(value: unknown, depth: number): Shoreline {
  return depth === 0
    ? [listOf(value).map(pairOf)]
    : listOf(value).flatMap((part) => linesIn(part, depth - 1));
}

export function shapesIn(geoJson: unknown): Shapes {
  const shapes: Shapes = { points: [], lines: [] };
  function visit(value: unknown, inherited: Properties, depth: number): void {
    const { data } = node.safeParse(value);
    if (!data && depth === 0) throw new Refusal({ code: 'notAMap' });
    if (!data || depth > MAX_DEPTH)
      throw new Refusal({ code: 'mapDamaged', format: 'GeoJSON', line: null });
    const { type, id, crs, features, geometries, geometry, coordinates } = data;
    if (crs && !IN_DEGREES.test(crs.properties.name)) throw new Refusal({ code: 'mapNotDegrees' });
    const properties = type === 'Feature' ? { id, ...data.properties } : inherited;
    const lineDepth = LINE_DEPTHS.get(type);
    const parts = {
      Feature: geometry ? [geometry] : [],
      FeatureCollection: features,
      GeometryCollection: geometries,
    };
    if (coordinates && (type === 'Point' || type === 'MultiPoint')) {
      for (const point of type === 'Point' ? [coordinates] : coordinates)
        shapes.points.push({ pair: pairOf(point), properties });
    } else if (coordinates && lineDepth !== undefined) {
      // The round of an exported plan is no shore.
      if (properties.kind !== 'round')
        for (const line of linesIn(coordinates, lineDepth)) shapes.lines.push(line);
    } else {
      const inner = Object.hasOwn(parts, type) && parts[type as keyof typeof parts];
      if (!inner)
        throw new Refusal(
          depth === 0
            ? { code: 'notAMap' }
            : { code: 'mapShape', type: shortened(type, SHOWN_LENGTH) },
        );
      for (const part of inner) visit(part, properties, depth + 1);
    }
  }
  visit(Array.isArray(geoJson) ? { type: 'FeatureCollection', features: geoJson } : geoJson, {}, 0);
  return shapes;
}
