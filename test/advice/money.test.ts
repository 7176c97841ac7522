import { expect, test } from 'vitest';
import { withCurrency } from '../../core/present/formats.ts';

test.each([
  ['13.5', '$', '$13.50'],
  ['1,213.5', 'EUR', '1,213.50 EUR'],
  ['0.25', '£', '£0.25'],
  ['0.004', '$', '$0.004'],
  ['3,200', '円', '3,200 円'],
  ['40', '', '40'],
])('%s in "%s" is written %s', (amount, currency, written) => {
  expect(withCurrency(amount, currency)).toBe(written);
});
