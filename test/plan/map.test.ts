import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { WORDS } from '../../core/present/catalogue.ts';
import { drawMap } from '../../core/present/map/draw.ts';

const SIZE = { width: 500, height: 400 };
const mark = (station, latitude, longitude, more = {}) => ({
  stationId: station,
  station,
  position: { latitude, longitude },
  cover: { x1: 0.5, x2: 0.1 },
  stop: null,
  closed: false,
  ...more,
});

function drawn(stations, more = {}) {
  const svg = drawMap({ stations, launch: null, shoreline: null, ...more }, WORDS.en, SIZE);
  const document = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
    svg,
    'image/svg+xml',
  );
  const all = (name) => [...document.getElementsByTagName(name)];
  const placeOf = (name) =>
    all('title')
      .find(({ textContent }) => textContent.startsWith(`${name} ·`))
      .parentNode.getAttribute('transform')
      .match(/[-\d.]+/g)
      .map(Number);
  return { svg, all, placeOf };
}

test.each([7, 179.99])(
  'north is up, and the scale bar is true both ways at 60° north, %d° east',
  (east) => {
    // There, 0.01° of latitude and 0.02° of longitude are both 1,112 m.
    const further = ((east + 180.02) % 360) - 180;
    const { svg, placeOf } = drawn([
      mark('O', 60, east),
      mark('N', 60.01, east),
      mark('E', 60, further),
    ]);
    const [, pixels, metres] = /M0 -5V0H([\d.]+)V-5[^]*?>(\d+) m</.exec(svg);
    const [o, n, e] = ['O', 'N', 'E'].map(placeOf);
    expect(((o[1] - n[1]) * metres) / pixels / 1112).toBeCloseTo(1, 2);
    expect(((e[0] - o[0]) * metres) / pixels / 1112).toBeCloseTo(1, 2);
  },
);

test('names stay text, and a stop shows its number', () => {
  const name = '<script>&"';
  const { all } = drawn([mark(name, 46, 7, { stop: { number: 7, areaM2: 10 } })]);
  expect(all('script')).toEqual([]);
  expect(all('text').map(({ textContent }) => textContent)).toEqual(
    expect.arrayContaining([name, '7']),
  );
});

test('marks on the same spot are drawn side by side', () => {
  const { placeOf } = drawn([mark('A', 46, 7), mark('B', 46, 7)]);
  const [a, b] = ['A', 'B'].map(placeOf);
  expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeGreaterThanOrEqual(20);
});

test('one station, a heap of them, a vast shore or a shore alone all draw within the frame', () => {
  const shoreline = [
    [
      [6, 45],
      [8, 45],
      [8, 47],
      [6, 45],
    ],
  ];
  const pair = [mark('A', 46, 7), mark('B', 46.001, 7.001)];
  for (const [stations, more] of [
    [[pair[0]]],
    [[pair[0], mark('B', 46, 7)]],
    [pair, { shoreline }],
    [[], { shoreline }],
  ]) {
    const { svg, placeOf } = drawn(stations, more);
    expect(svg).not.toMatch(/NaN|Infinity|undefined|false|null/);
    for (const [x, y] of stations.map(({ station }) => placeOf(station))) {
      expect(Math.min(x, y, SIZE.width - x, SIZE.height - y)).toBeGreaterThan(20);
    }
  }
  const { placeOf } = drawn(pair, { shoreline });
  expect(placeOf('A')[1] - placeOf('B')[1]).toBeGreaterThan(40);
});
