import { describe, expect, test } from 'vitest';
import { typedCover } from '../../core/records/cover-units.ts';
import { seasonOf, today } from '../../core/records/dates.ts';
import { isSurprisingJump } from '../../core/records/doubts.ts';
import { shortened, stationKey } from '../../core/records/text.ts';
import { typedDate, typedNumber } from '../../core/records/typing.ts';

describe('a typed number', () => {
  test.each([
    ['12.5', 12.5],
    ['12,5', 12.5],
    ['１２．５', 12.5],
    ['１２，５', 12.5],
    ['１２。５', 12.5],
    [' 336 ', 336],
    [',5', 0.5],
    ['0,125', 0.125],
    ['1 200', 1200],
    ['1,200.5', 1200.5],
    ['1.200,5', 1200.5],
    ['1,200,000', 1200000],
    ['1e-3', 0.001],
    ['-0', 0],
  ])('%s is %d', (text, value) => expect(typedNumber(text)).toEqual({ value }));

  test.each([
    ['', 'typedNothing'],
    ['1,200', 'typedAmbiguous'],
    ['12 5', 'typedNotANumber'],
    ['1.2.3', 'typedNotANumber'],
    ['0x10', 'typedNotANumber'],
    ['12m', 'typedNotANumber'],
    ['Infinity', 'typedNotANumber'],
    ['1e999', 'typedAbove'],
    ['-3', 'typedBelow'],
    ['ー３', 'typedBelow'],
  ])('"%s" is refused as %s', (text, code) => expect(typedNumber(text).problem.code).toBe(code));

  test('a count has no decimals, so its comma marks thousands', () => {
    expect(typedNumber('1,200', { whole: true })).toEqual({ value: 1200 });
    expect(typedNumber('1,5', { whole: true }).problem.code).toBe('typedNotWhole');
  });
});

test('cover is turned into m² from each unit, and cannot pass the strip', () => {
  expect(typedCover('7', 'percent', 100, 480)).toEqual({ value: 33.6 });
  expect(typedCover('30', 'squares', 120, 480)).toEqual({ value: 120 });
  expect(typedCover('101', 'percent', 100, 480).problem).toEqual({ code: 'typedAbove', max: 100 });
  expect(typedCover('481', 'm2', 480, 480).problem).toEqual({ code: 'typedAbove', max: 480 });
});

test('a percent sign is read where cover is in percent, and nowhere else', () => {
  expect(typedCover('35 %', 'percent', 100, 480)).toEqual({ value: 168 });
  expect(typedCover('35%', 'm2', 480, 480).problem.code).toBe('typedNotANumber');
});

test('a slipped digit is surprising; ordinary growth and a new season are not', () => {
  expect(isSurprisingJump(0.03, 0.3, 14)).toBe(true);
  expect(isSurprisingJump(0.9, 0.2, 14)).toBe(true);
  expect(isSurprisingJump(0.1, 0.3, 14)).toBe(false);
  expect(isSurprisingJump(0, 0.05, 14)).toBe(false);
  expect(isSurprisingJump(0.9, 0, 200)).toBe(false);
});

test('dates are typed year first, and must exist', () => {
  for (const text of ['2024-02-29', '2024/2/29', '２０２４年２月２９日', '20240229'])
    expect(typedDate(text)).toEqual({ value: '2024-02-29' });
  for (const text of ['2023-02-29', '05/06/2024', '2024-13-01'])
    expect(typedDate(text).problem.code).toBe('typedNotADate');
});

test('today follows the wall clock, and a season is named by its first year', () => {
  expect(today(new Date(2024, 5, 30, 23, 59))).toBe('2024-06-30');
  expect(today(new Date(2024, 6, 1, 0, 1))).toBe('2024-07-01');
  expect([seasonOf('2024-06-30', 7), seasonOf('2024-07-01', 7)]).toEqual([2023, 2024]);
});

test('station names match across case, width and spacing only', () => {
  expect(stationKey(' Ｓｔａｔｉｏｎ　 1')).toBe(stationKey('station 1'));
  expect(stationKey('01')).not.toBe(stationKey('1'));
  expect(stationKey('西岸①')).not.toBe(stationKey('西岸1'));
  expect(shortened('North shore by the pier 12', 12)).toBe('North s…r 12');
});
