import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readMapFile } from '../../core/exchange/geo/read-map-file.ts';
import { planToGeoJson, planToGpx } from '../../core/exchange/geo/write-plan.ts';
import { planRound } from '../../core/plan/index.ts';
import { WORDS } from '../../core/present/catalogue.ts';
import { hours, lakeDay, station } from './support/made-up.ts';

const [GPX, KML, GEOJSON] = ['gpx', 'kml', 'geojson'].map((format) =>
  readFileSync(new URL(`../fixtures/maps/lake.${format}`, import.meta.url), 'utf8'),
);
const at = (latitude, longitude) => ({ latitude, longitude });
const LAKE = {
  points: [
    { name: 'Baie d’Été', position: at(46.012, 7.021) },
    { name: 'Reeds & rushes', position: at(46.004, 7.038) },
    { name: 'Launch', position: at(46.001, 7.011) },
  ],
  shoreline: [
    [
      [7.01, 46],
      [7.04, 46],
      [7.04, 46.015],
      [7.01, 46.015],
      [7.01, 46],
    ],
  ],
};

const read = (content, names = []) => readMapFile(Buffer.from(content), names);
const geometry = (type, coordinates) => JSON.stringify({ type, coordinates });
const points = (...properties) =>
  JSON.stringify(
    properties.map((each) => ({
      type: 'Feature',
      properties: each,
      geometry: { type: 'Point', coordinates: [7, 46] },
    })),
  );

test.each([
  ['GPX', GPX],
  ['KML', KML],
  ['GeoJSON', GEOJSON],
  ['KMZ', zipSync({ 'icon.png': new Uint8Array(9), 'doc.kml': Buffer.from(KML) })],
  ['a byte-order mark', `\ufeff${GEOJSON}`],
  ['UTF-16', iconv.encode(KML, 'utf-16be', { addBOM: true })],
  ['a declared code page', iconv.encode(GPX.replace('UTF-8', 'windows-1252'), 'windows-1252')],
  ['blank lines first', `\r\n\r\n${GPX}`],
  ['decimal commas in GPX', GPX.replace(/(l(?:at|on)="\d+)\./g, '$1,')],
  ['spaces after commas in KML', KML.replace(/(\d),/g, '$1, ')],
  [
    'prefixed elements',
    KML.replace(/<(\/?)(?=[A-Za-z])/g, '<$1kml:').replace('xmlns=', 'xmlns:kml='),
  ],
  ['a NUL after a name', GEOJSON.replace('Launch', 'Launch\\u0000')],
  ['numbers in quotes', GEOJSON.replace('[7.021, 46.012', '["7.021", "46.012"')],
])('%s gives the same lake', (_name, content) => {
  expect(read(content)).toEqual(LAKE);
});

test.each([
  ['nothing', '', { code: 'mapEmpty' }],
  [
    'only a link',
    '<kml><NetworkLink><Link><href>more.kml</href></Link></NetworkLink></kml>',
    { code: 'mapEmpty' },
  ],
  ['a sheet', 'station,lat,lon\nA,46,7', { code: 'notAMap' }],
  ['other JSON', '{"type": "Topology"}', { code: 'notAMap' }],
  ['other XML', '<osm/>', { code: 'notAMap' }],
  ['a zip of something else', zipSync({ 'lake.shp': new Uint8Array(9) }), { code: 'notAMap' }],
  ['half a GPX file', GPX.slice(0, GPX.indexOf('<trk>')), { code: 'mapDamaged' }],
  ['half a GeoJSON file', GEOJSON.slice(0, 400), { code: 'mapDamaged' }],
  [
    'a waypoint with no latitude',
    GPX.replace('lat="46.004" ', ''),
    { code: 'mapCoordinate', line: 4 },
  ],
  [
    'a slip in a number',
    GPX.replace('46.004', '46.0o4'),
    { code: 'mapCoordinate', value: 'lat="46.0o4"' },
  ],
  [
    'decimal commas in KML',
    KML.replace('7.038,46.004', '7,038,46,004'),
    { code: 'mapCoordinate', line: 7 },
  ],
  ['an unknown shape', GEOJSON.replace('"Point"', '"POINT"'), { code: 'mapShape', type: 'POINT' }],
  ['a missing number', geometry('Point', [7, null]), { code: 'mapCoordinate' }],
  ['grid metres', geometry('Point', [2_600_000, 1_200_000]), { code: 'mapNotDegrees' }],
  [
    'the Tokyo datum, 400 m off',
    GEOJSON.replace('OGC:1.3:CRS84', 'EPSG::4301'),
    { code: 'mapNotDegrees' },
  ],
  ['an undeclared code page', iconv.encode(GEOJSON, 'windows-1252'), { code: 'mapEncoding' }],
  [
    'too many points',
    geometry('MultiPoint', Array(2001).fill([7, 46])),
    { code: 'mapTooManyPoints' },
  ],
  ['over 10 MB', new Uint8Array(10 * 2 ** 20 + 1), { code: 'mapTooLarge' }],
  [
    'over 10 MB once unpacked',
    zipSync({ 'doc.kml': new Uint8Array(11 * 2 ** 20) }, { level: 1 }),
    { code: 'mapTooLarge' },
  ],
])('%s is refused by name', (_name, content, problem) => {
  expect(() => read(content)).toThrow(
    expect.objectContaining({ problem: expect.objectContaining(problem) }),
  );
});

test('points are named from the field that holds the stations’ names, never from a number that happens to match', () => {
  const names = (content, known) => read(content, known).points.map(({ name }) => name);
  expect(names(points({ name: 'wp1', 場所: '北岸' }), ['北岸'])).toEqual(['北岸']);
  expect(names(points({ depth: 2, Name: 'North' }), ['1', '2'])).toEqual(['North']);
  expect(names(points({ site_no: 2 }, {}), ['2'])).toEqual(['2', '#2']);
});

describe('a shoreline', () => {
  test('is joined from pieces that run either way', () => {
    const pieces = [
      [
        [1, 1],
        [2, 1],
      ],
      [
        [2, 2],
        [2, 1],
      ],
      [
        [1, 1],
        [2, 2],
      ],
    ];
    expect(read(geometry('MultiLineString', pieces)).shoreline).toEqual([
      [
        [1, 1],
        [2, 1],
        [2, 2],
        [1, 1],
      ],
    ]);
  });

  test('is thinned to 5,000 points, and closed where a track nearly meets itself', () => {
    const track = Array.from({ length: 20_000 }, (_, k) => [
      7 + Math.cos(k / 3190) / 10,
      46 + Math.sin(k / 3190) / 10,
    ]);
    const [ring, ...others] = read(geometry('LineString', track)).shoreline;
    expect(others).toEqual([]);
    expect(ring.length).toBeLessThanOrEqual(5000);
    expect(ring.length).toBeGreaterThan(3000);
    expect(ring.at(-1)).toEqual(ring[0]);
  });
});

describe('an exported plan', () => {
  const awkward = '<b>"A" & 北</b>';
  const day = lakeDay(
    [
      station('far', { position: at(-46, 7.2) }),
      station(awkward, { position: at(-46, 7.1) }),
      station('idle', { position: at(-46, 7.3), verdict: 'nothing' }),
      station('nowhere'),
    ],
    { launch: at(-46, 7) },
  );
  const plan = planRound(day, hours(null));

  test('as GPX has the stops as waypoints, and the round as a route', () => {
    const text = planToGpx(plan, 'A & B', WORDS.en);
    expect(read(text)).toEqual({
      points: [
        { name: 'Launch', position: at(-46, 7) },
        { name: awkward, position: at(-46, 7.1) },
        { name: 'far', position: at(-46, 7.2) },
      ],
      shoreline: [],
    });
    expect(
      [...text.matchAll(/<rtept lat="-46.000000" lon="(.*?)"/g)].map(([, lon]) => +lon),
    ).toEqual([7, 7.1, 7.2, 7]);
    expect(text).toContain('<desc>2. Cut 6,000 m²</desc>');
  });

  test('as GeoJSON has every station, longitude first', () => {
    const text = planToGeoJson(plan, 'Lake', WORDS.en);
    expect(JSON.parse(text).features).toMatchObject([
      {
        geometry: { coordinates: [7.1, -46] },
        properties: { name: awkward, stop: 1, cutM2: 6000, hours: 12, tonnes: 18 },
      },
      { properties: { name: 'far', stop: 2 } },
      { geometry: null, properties: { name: 'nowhere', stop: 3 } },
      { properties: { name: 'idle', leftOut: 'nothing', growingShare: 0.6 } },
      { properties: { kind: 'launch' } },
      {
        geometry: {
          type: 'LineString',
          coordinates: [
            [7, -46],
            [7.1, -46],
            [7.2, -46],
            [7, -46],
          ],
        },
      },
    ]);
    expect(read(text).shoreline).toEqual([]);
  });
});
