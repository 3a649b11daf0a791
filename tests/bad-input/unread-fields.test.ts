import { allocate } from '@exactmoney/allocate';
import { multiply } from '@exactmoney/core';
import { defineCurrency, GBP, JPY, USD } from '@exactmoney/currencies';
import { fromColumns, fromJson, fromMongo } from '@exactmoney/snapshot';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { outcome, table } from '../support/table.js';

table(
  'a further field of the object form',
  function (fields) {
    return this.money({ amount: 1999, currency: USD, ...fields });
  },
  [
    ...[
      { precision: 4 },
      { decimals: '18' },
      { fraction_digits: 0 },
      { Scale: 4 },
      { exponent: 3 },
      { currency_minor_unit: 4 },
      { currencyDecimals: 0 },
      { amount_scale: 3 },
      { scale: 2, precision: 4 },
      { divisor: 1000 },
      { amount_cents: 199_900 },
      { centAmount: 5 },
      { currencyCode: 'EUR' },
      { amount: 'JPY 500' },
      { amount: Uint32Array.of(1999) },
    ].map((fields) => [fields, 'INVALID_SNAPSHOT']),
    ...[
      { precision: 2 },
      { currency_minor_unit: 2 },
      { currency_minor_unit: 'cent', currency_decimal_separator: ',' },
      { precision: 'high' },
      { decimals: null },
      { divisor: 100 },
      { amountInCents: '1999' },
      { currency_code: 'usd' },
      { id: 7, note: 'x' },
    ].map((fields) => [fields, 'USD 19.99']),
    [{ scale: 4, precision: 4, exponent: 2 }, 'USD 0.1999'],
  ],
);

describe.each(calculators)('on $name', ({ money }) => {
  const row = { amount: 1999, currency: USD };

  test('options after the object form are refused', () => {
    for (const input of [row, money('500', JPY)]) {
      for (const rest of [[undefined, { scale: 4 }], [0, { rounding: 'floor' }], ['EUR']]) {
        expect(outcome(() => money(input, ...rest))).toBe('INVALID_ARGUMENT');
      }
      expect(outcome(() => money(input, { scale: 4 }))).toBe('INVALID_AMOUNT');
    }
  });

  test('what a map passes after it is not', () => {
    const byName = { tea: row };
    const made = [...[row].map(money), ...Array.from([row], money), money(row, 'tea', byName)];
    expect(made.map(String)).toEqual(['19.99', '19.99', '19.99']);
  });
});

const [{ money }] = calculators;
const one = money('1', USD);

test.each([
  [() => money({ amount: 1999, currency: USD, precision: 4 }), /"precision" is not read. Use scale\./],
  [() => fromJson({ amount: '1', currency: USD, scale: 2, decimals: 6 }), /"decimals".*scale/],
  [
    () =>
      fromColumns(
        { p_amount: 1, p_currency: 'USD', p_decimals: 6 },
        { prefix: 'p_', scale: 'exponent', currency: USD },
      ),
    /decimals".*scale/,
  ],
  [() => fromMongo({ amount: '1999', currency: 'USD', exponent: 2, divisor: 10 }), /"divisor"/],
  [() => multiply(one, 2, { roundingMode: 'floor' }), /"roundingMode" is not read. Use rounding\./],
  [() => multiply(one, 2, { decimal_places: 2 }), /Use scale\./],
  [() => allocate(one, [1], { how: 'first' }), /Use method or scale or increment or caps\./],
  [() => defineCurrency({ code: 'TKN', exponent: 2, decimals: 18 }), /Use exponent\./],
])('%s says which name is meant', (call, message) => {
  expect(call).toThrow(message);
});

test("a row's other columns are not about a prefixed amount", () => {
  const row = { priceAmount: 1999, priceCurrency: 'USD', priceExponent: 2, priceScale: 2, precision: 4 };
  expect(fromColumns(row, { prefix: 'price' }).scale).toBe(2);
});

test('a row in pence does not open as pounds', () => {
  const open = (code) =>
    outcome(() => money(fromColumns({ amount: 4082, currency: code }, { currency: GBP, scale: 'exponent' })));
  expect(['gbp', 'GBp'].map(open)).toEqual(['GBP 40.82', 'CURRENCY_MISMATCH']);
});
