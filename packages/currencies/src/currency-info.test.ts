import * as dinero from '@dinero.js/currencies';
import { expect, test } from 'vitest';
import { CHF, currencyInfo, defineCurrency, ETH } from './index.js';

test.each([
  [CHF, { code: 'CHF', name: 'Swiss Franc', kind: 'currency', number: '756', cashIncrement: '0.05' }],
  ['hrk', { code: 'HRK', name: 'Croatian Kuna', kind: 'currency', number: '191', withdrawn: '2023-01' }],
  ['XAU', { code: 'XAU', name: 'Gold', kind: 'metal', number: '959' }],
  [ETH, { code: 'ETH', name: 'Ether', kind: 'token' }],
  [dinero.MGA, { code: 'MGA', name: 'Malagasy Ariary', kind: 'currency', number: '969', cashIncrement: '1' }],
])('describes %o', (currency, expected) => {
  expect(currencyInfo(currency)).toEqual(expected);
});

test.each([
  ['CAD', '0.05'],
  ['DKK', '0.50'],
  ['HUF', '5'],
  ['SEK', '1'],
  ['NOK', '1'],
  ['CZK', '1'],
  ['IQD', '1'],
  ['USD', undefined],
  ['JPY', undefined],
  ['KWD', undefined],
  ['AUD', undefined],
])('the cash step of %s is %s', (code, step) => {
  expect(currencyInfo(code).cashIncrement).toBe(step);
});

test('changing a result does not change the next', () => {
  currencyInfo(CHF).name = 'changed';
  expect(currencyInfo(CHF).name).toBe('Swiss Franc');
});

test("knows nothing of the caller's own currency", () => {
  expect(() => currencyInfo(defineCurrency({ code: 'PTS', exponent: 0 }))).toThrow(
    expect.objectContaining({ code: 'UNKNOWN_CURRENCY' }),
  );
});
