// GPX and KML as GeoJSON features. The converter skips a coordinate that it cannot read, and reads
// 35,45 as 35, so every coordinate is checked and written plainly first.
import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser, ParseError, type Document, type Element } from '@xmldom/xmldom';
import type { Feature, Geometry } from 'geojson';
import { typedDegrees } from '../../records/positions.ts';
import { Refusal } from '../../records/refusal.ts';
import { shortened } from '../../records/text.ts';

const SHOWN_LENGTH = 60;

function parse(text: string): Document {
  const parser = new DOMParser({
    onError(level, message) {
      if (level !== 'warning') throw new Error(message);
    },
  });
  // The declaration has served, and may stand after blank lines, where XML forbids it.
  const body = text.replace(/<\?xml\s[^>]*\?>/, '');
  // A track's heights and times would treble the memory that it takes.
  const bare = body.replace(/<(ele|time)>[^<\n]*<\/\1>/g, '');
  try {
    return parser.parseFromString(bare, 'text/xml');
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new Refusal({
      code: 'mapDamaged',
      format: 'XML',
      line: error.locator?.lineNumber || null,
    });
  }
}

function unreadable(element: Element, value: string): Refusal {
  const line = element.lineNumber ?? null;
  return new Refusal({ code: 'mapCoordinate', line, value: shortened(value.trim(), SHOWN_LENGTH) });
}

const named = (document: Document, name: string): Element[] => [
  ...document.getElementsByTagName(name),
];

function gpxFeatures(document: Document): Feature[] {
  for (const point of ['wpt', 'rtept', 'trkpt'].flatMap((name) => named(document, name))) {
    for (const name of ['lat', 'lon']) {
      const text = point.getAttribute(name) ?? '';
      const isPlain = text.trim() !== '' && Number.isFinite(Number(text));
      const degrees = isPlain ? Number(text) : typedDegrees(text).value;
      if (degrees === undefined) throw unreadable(point, `${name}="${text}"`);
      point.setAttribute(name, String(degrees));
    }
  }
  // A route is a list of places to visit, and never a shore.
  const features = gpx(document).features.filter(
    ({ properties }) => properties?._gpxType !== 'rte',
  );
  if (features.some(({ geometry }) => geometry.type === 'Point')) return features;
  const stops = named(document, 'rtept').map((point): Feature => ({
    type: 'Feature',
    properties: { name: point.getElementsByTagName('name').item(0)?.textContent },
    geometry: {
      type: 'Point',
      coordinates: ['lon', 'lat'].map((name) => Number(point.getAttribute(name))),
    },
  }));
  return [...features, ...stops];
}

function kmlFeatures(document: Document): Feature<Geometry | null>[] {
  for (const list of named(document, 'coordinates')) {
    const text = list.textContent ?? '';
    const tuples = text
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/)
      .filter(Boolean);
    const wrong = tuples.find((tuple) => {
      const parts = tuple.split(',');
      return (
        parts.length < 2 ||
        parts.length > 3 ||
        parts.some((part) => !part || !Number.isFinite(+part))
      );
    });
    if (wrong) throw unreadable(list, wrong);
    if (list.parentNode?.nodeName === 'Point' && tuples.length !== 1) throw unreadable(list, text);
    list.textContent = tuples.join(' ');
  }
  // The frame of a picture laid on the ground is no shore.
  return kml(document).features.filter(
    ({ properties }) => properties?.['@geometry-type'] !== 'groundoverlay',
  );
}

export function xmlFeatures(text: string): Feature<Geometry | null>[] {
  // The converter knows elements only by their bare names.
  const prefix = /<(\w+):(?:kml|gpx)[\s>]/.exec(text)?.[1];
  const document = parse(prefix ? text.replace(new RegExp(`(</?)${prefix}:`, 'g'), '$1') : text);
  const root = document.documentElement?.nodeName ?? '';
  if (root === 'gpx') return gpxFeatures(document);
  if (['kml', 'Document', 'Folder', 'Placemark'].includes(root)) return kmlFeatures(document);
  throw new Refusal({ code: 'notAMap' });
}
