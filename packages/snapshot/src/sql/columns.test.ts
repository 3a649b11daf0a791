import { ETH, EUR, getCurrency, USD } from '@exactmoney/currencies';
import { money } from 'exactmoney/bigint';
import { expect, test } from 'vitest';
import { large, table } from '../../../../tests/support/table.js';
import { fromColumns, toColumns } from './columns.js';

const row = { amount: '1999', currency: 'USD', exponent: 2, scale: 2 };
const whole = { scale: 'exponent' };

table('toColumns', toColumns, [
  ['USD 19.99', row],
  [
    'USD 19.99',
    { prefix: 'price_' },
    { price_amount: '1999', price_currency: 'USD', price_exponent: 2, price_scale: 2 },
  ],
  [
    'JPY -5',
    { prefix: 'unitPrice', ...whole },
    { unitPriceAmount: '-5', unitPriceCurrency: 'JPY', unitPriceExponent: 0 },
  ],
  ['USD 19.9900', { ...whole, currency: getCurrency }, { amount: '1999', currency: 'USD' }],
  ['ETH 1', { ...whole, currency: ETH }, { amount: '1000000000000000000', currency: 'ETH' }],
  ['LSD 267@1', { amount: '267', currency: 'LSD', exponent: 1, base: '20,12', scale: 1 }],
  ['MGA5 7@1', { amount: '7', currency: 'MGA5', exponent: 1, base: '5', scale: 1 }],
  ['USD 19.995', whole, 'ROUNDING_REQUIRED'],
  ['USD 19.99', { currency: EUR }, 'CURRENCY_MISMATCH'],
  ['USD 19.99', { currency: () => ({ ...USD, exponent: 3 }) }, 'CURRENCY_MISMATCH'],
  ['USD 19.99', { scale: 2 }, 'INVALID_ARGUMENT'],
  [row, 'INVALID_ARGUMENT'],
]);

table(
  'fromColumns',
  function (given, options) {
    return this.money(fromColumns(given, options));
  },
  [
    [row, 'USD 19.99'],
    [{ amount: 1999n, currency: 'USD   ', exponent: '2', scale: 3n, base: null }, 'USD 1.999'],
    [{ pAmount: -1999, pCurrency: 'USD', pExponent: 2 }, { prefix: 'p', ...whole }, 'USD -19.99'],
    [{ amount: 1999, currency: 'usd' }, { ...whole, currency: USD }, 'USD 19.99'],
    [{ amount: 1999, currency: 'KWD' }, { ...whole, currency: getCurrency }, 'KWD 1.999'],
    // The row's own exponent wins over today's table, where ISK has none.
    [{ amount: 1999, currency: 'ISK', exponent: 2 }, { ...whole, currency: getCurrency }, 'ISK 19.99'],
    [{ amount: '267', currency: 'LSD', exponent: 1, base: '20,12', scale: 1 }, 'LSD 267@1'],
    [{ ...row, amount: '9007199254740993' }, large('USD 90071992547409.93')],
    [{ amount: 1999, currency: 'USD' }, whole, 'INVALID_SNAPSHOT'],
    [{ ...row, scale: 4 }, whole, 'INVALID_SNAPSHOT'],
    // Null is absent wherever the options say what stands in for the column, and nowhere else.
    [{ ...row, scale: null }, whole, 'USD 19.99'],
    [{ ...row, exponent: null, scale: 3 }, { currency: USD }, 'USD 1.999'],
    [
      { ...row, currency: 'KWD', exponent: null, scale: null, base: null },
      { ...whole, currency: getCurrency },
      'KWD 1.999',
    ],
    [{ ...row, precision: null, cents: null, currency_code: null }, 'USD 19.99'],
    [{ ...row, scale: null }, { currency: USD }, 'INVALID_SNAPSHOT'],
    [{ ...row, exponent: null }, whole, 'INVALID_SNAPSHOT'],
    [row, { currency: EUR }, 'CURRENCY_MISMATCH'],
    [{ amount: 1, currency: 'ABC', scale: 2 }, { currency: () => undefined }, 'UNKNOWN_CURRENCY'],
    [{ ...row, scale: 1e9 }, 'LIMIT_EXCEEDED'],
    [undefined, 'INVALID_SNAPSHOT'],
  ],
);

test.each([
  ...[null, undefined, 'NaN', NaN, 19.99, '19.00', '', 2 ** 53].map((value) => ['amount', value]),
  ...[null, '', '   ', 840].map((value) => ['currency', value]),
  ...[null, undefined, -1, 'two'].map((value) => ['exponent', value]),
  ...[null, undefined, -1, 1.5].map((value) => ['scale', value]),
  ...['1', 1, '', '20,', '-5'].map((value) => ['base', value]),
])('a damaged %s of %o is refused by name', (field, value) => {
  const stored = Object.fromEntries(
    Object.entries({ ...row, [field]: value }).map(([key, cell]) => [`p_${key}`, cell]),
  );
  expect(() => fromColumns(stored, { prefix: 'p_' })).toThrow(
    expect.objectContaining({ code: 'INVALID_SNAPSHOT', message: expect.stringContaining(`p_${field}`) }),
  );
});

test("a number above 2^53 is refused with the drivers' cures", () => {
  expect(() => fromColumns({ ...row, amount: 2 ** 60 })).toThrow(/supportBigNumbers.*safeIntegers/);
});

test.each([
  ['number', '9007199254740991', 9007199254740991, '9007199254740992'],
  ['number', '-9007199254740991', -9007199254740991, '-9007199254740992'],
  ['bigint', '9223372036854775807', 9223372036854775807n, '9223372036854775808'],
  ['bigint', '-9223372036854775808', -9223372036854775808n, '-9223372036854775809'],
])('amountAs %s holds %s and no more', (amountAs, last, written, past) => {
  const wei = (amount) => money({ amount, currency: ETH, scale: 18 });
  const columns = toColumns(wei(last), { amountAs });
  expect(columns.amount).toBe(written);
  expect(fromColumns(columns, { amountAs }).amount).toBe(last);
  expect(() => toColumns(wei(past), { amountAs })).toThrow(expect.objectContaining({ code: 'OVERFLOW' }));
});

test('amountAs judges the amount as it is stored, after padding', () => {
  const ten = money({ amount: '10', currency: ETH, scale: 0 });
  expect(toColumns(ten, { amountAs: 'bigint' }).amount).toBe(10n);
  expect(() => toColumns(ten, { amountAs: 'bigint', ...whole })).toThrow(/64-bit/);
});

test('an unknown amountAs is refused by both functions', () => {
  expect(() => toColumns(money('1', USD), { amountAs: 'int' })).toThrow(/amountAs.*'number' or 'bigint'/);
  expect(() => fromColumns(row, { amountAs: null })).toThrow(/amountAs/);
});

test.each([
  [
    { price_amount: '1' },
    undefined,
    'amount is missing. Select it or, if you mean "price_amount", pass the prefix "price_".',
  ],
  [
    { priceAmount: '1' },
    'price_',
    'price_amount is missing. Select it or, if you mean "priceAmount", pass the prefix "price".',
  ],
  [{ name: 'Tea' }, 'price_', 'price_amount is missing. Select it.'],
])('a row %j read with the prefix %s names the cause', (given, prefix, message) => {
  expect(() => fromColumns(given, { prefix })).toThrow(
    expect.objectContaining({ code: 'INVALID_SNAPSHOT', message }),
  );
});

test('a row may give its columns only when asked for them', () => {
  const lazy = new Proxy({}, { get: (_, name) => row[name] });
  expect(fromColumns(lazy)).toEqual({ amount: '1999', currency: USD, scale: 2 });
});
