// GPX, KML, KMZ and GeoJSON are told apart by what they hold, never by their names.
import { MAX_MAP_POINTS, type MapFile } from '../../records/map-file.ts';
import { MAX_NAME_LENGTH } from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import { shortened, stationKey } from '../../records/text.ts';
import { mapText } from './map-text.ts';
import { shapesIn, type Properties } from './shapes.ts';
import { shorelineOf } from './shoreline.ts';
import { xmlFeatures } from './xml-features.ts';

/** Best first. */
const NAME_FIELDS = [
  /^name$|^名[称前]$/i,
  /^(station|site)|地点/i,
  /name|title|label|名/i,
  /^(id|code|no)$/i,
];

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const line = /\(line (\d+)/.exec(String(error))?.[1];
    throw new Refusal({ code: 'mapDamaged', format: 'GeoJSON', line: line ? Number(line) : null });
  }
}

function geoJsonOf(text: string): unknown {
  if (/^\s*[{[]/.test(text)) return parsedJson(text);
  if (/^\s*</.test(text)) return xmlFeatures(text);
  throw new Refusal({ code: text === '' ? 'mapEmpty' : 'notAMap' });
}

function textOf(value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'number') return '';
  return shortened(
    String(value)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .normalize(),
    MAX_NAME_LENGTH,
  );
}

/**
 * The field that names the points: of those called so, the one that holds the most stations' names.
 * Any other field must hold names that are more than numbers, which a count or a depth could match.
 */
function nameField(points: Properties[], stationNames: string[]): string {
  const known = new Set(stationNames.map(stationKey));
  const fields = [...new Set(points.flatMap(Object.keys))].map((field) => {
    const rank = NAME_FIELDS.findIndex((pattern) => pattern.test(field));
    const names = points.map((point) => textOf(point[field])).filter(Boolean);
    const telling = rank >= 0 && rank < 3 ? names : names.filter((name) => Number.isNaN(+name));
    const matches = telling.filter((name) => known.has(stationKey(name))).length;
    return { field, rank, matches, isUsable: matches > 0 || (rank >= 0 && names.length > 0) };
  });
  const place = (rank: number): number => (rank < 0 ? NAME_FIELDS.length : rank);
  const usable = fields.filter(({ isUsable }) => isUsable);
  return (
    usable.sort((a, b) => b.matches - a.matches || place(a.rank) - place(b.rank)).at(0)?.field ?? ''
  );
}

export function readMapFile(bytes: Uint8Array, stationNames: string[]): MapFile {
  const { points, lines } = shapesIn(geoJsonOf(mapText(bytes)));
  if (points.length > MAX_MAP_POINTS)
    throw new Refusal({ code: 'mapTooManyPoints', count: points.length });
  const isBeyondDegrees = (pair: number[]): boolean => pair.some((value) => Math.abs(value) > 180);
  const isOnGrid = points.length > 0 && points.every(({ pair }) => isBeyondDegrees(pair));
  if (isOnGrid || lines.some((line) => line.some(isBeyondDegrees)))
    throw new Refusal({ code: 'mapNotDegrees' });
  const shoreline = shorelineOf(lines);
  if (points.length + shoreline.length === 0) throw new Refusal({ code: 'mapEmpty' });
  const field = nameField(
    points.map(({ properties }) => properties),
    stationNames,
  );
  return {
    points: points.map(({ pair: [longitude, latitude], properties }, index) => ({
      name: textOf(properties[field]) || `#${index + 1}`,
      position: { latitude, longitude },
    })),
    shoreline,
  };
}
