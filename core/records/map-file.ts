import type { NamedPosition } from './positions.ts';
import type { Shoreline } from './site.ts';

export const MAX_MAP_FILE_MB = 10;
export const MAX_MAP_FILE_BYTES = MAX_MAP_FILE_MB * 1024 * 1024;
export const MAX_MAP_POINTS = 2000;
/** A longer shoreline is thinned to this, which is finer than a screen or a page can show. */
export const MAX_SHORE_POINTS = 5000;

/** What a GPX, KML or GeoJSON file holds. Its coordinates are numbers, but not yet judged. */
export interface MapFile {
  points: NamedPosition[];
  shoreline: Shoreline;
}

/** What to do with positions that look wrong: take the likely mend, keep them, or leave them out. */
export const DOUBT_ANSWERS = ['mend', 'keep', 'skip'] as const;
export type DoubtAnswer = (typeof DOUBT_ANSWERS)[number];

export const PLAN_FORMATS = ['gpx', 'geojson'] as const;
export type PlanFormat = (typeof PLAN_FORMATS)[number];
