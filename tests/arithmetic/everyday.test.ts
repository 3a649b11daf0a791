import { allocate } from '@exactmoney/allocate';
import { priceOrder } from '@exactmoney/checkout';
import {
  add,
  convert,
  divide,
  exchangeRates,
  minusPercent,
  multiply,
  percent,
  plusPercent,
  ratio,
  round,
  sum,
} from '@exactmoney/core';
import { bindFromNumber } from '@exactmoney/core/internal';
import { BTC, ETH, EUR, JPY, USD } from '@exactmoney/currencies';
import * as exact from '@exactmoney/decimal';
import { format, formatter, formatToParts, toDecimal, toNumber } from '@exactmoney/format';
import { toJson, toSnapshot } from '@exactmoney/snapshot';
import { Decimal as PrismaDecimal } from '@prisma/client-runtime-utils';
import Big from 'big.js';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { amounts, check } from '../support/oracle.js';
import { large, LSD, outcome, table } from '../support/table.js';

const halfUp = { rounding: 'halfExpand' };
const plain = (value) => JSON.parse(JSON.stringify(value));
const over = (numerator, denominator) => ({ numerator, denominator });

table('ratio', ratio, [
  ['USD 25.00', 'USD 80.00', over(5, 16)],
  ['USD 8.25', 'USD 100.0000', over(33, 400)],
  ['USD 0.00', 'USD -3.00', over(0, 1)],
  ['USD 1.00', 'USD -3.00', over(-1, 3)],
  ['USD -6.00', 'USD -3.00', over(2, 1)],
  ['USD 90071992547409.91', 'USD 0.0001', over('900719925474099100', 1)],
  ['LSD 20@1', 'LSD 1@0', over(1, 12)],
  ['USD 1.00', 'USD 0.00', 'DIVISION_BY_ZERO'],
  ['USD 1.00', 'JPY 1', 'CURRENCY_MISMATCH'],
  ['USD 1.00', 2, 'INVALID_ARGUMENT'],
]);

test.each(calculators)('the whole times its ratio is the part, on $name', ({ money }) => {
  check(
    fc.property(amounts, amounts.filter(Boolean), (a, b) => {
      const [part, whole] = [a, b].map((amount) => money({ amount, currency: USD }));
      expect(multiply(whole, plain(ratio(part, whole)))).toEqual(part);
    }),
    100,
  );
});

table('a percentage on or off', (a, make, value) => multiply(a, make(value), halfUp), [
  ['USD 0.50', minusPercent, '7', 'USD 0.47'],
  ['USD 10.00', minusPercent, 100, 'USD 0.00'],
  ['USD 10.00', minusPercent, '112.5', 'USD -1.25'],
  ['USD 199.99', plusPercent, 8.875, 'USD 217.74'],
  ['USD 10.00', plusPercent, -5n, 'USD 9.50'],
  ['USD 10.00', plusPercent, '7%', 'INVALID_ARGUMENT'],
]);

table(
  'fromNumber',
  function (...args) {
    return bindFromNumber(this.calculator)(...args);
  },
  [
    [20, USD, 'USD 20.00'],
    [19.99, USD, 'USD 19.99'],
    [-0, USD, 'USD 0.00'],
    [1e-8, BTC, 'BTC 0.00000001'],
    [1e21, JPY, large('JPY 1000000000000000000000')],
    [1.1 * 3, USD, 'ROUNDING_REQUIRED'],
    [1.1 * 3, USD, halfUp, 'USD 3.30'],
    [1.005, USD, halfUp, 'USD 1.01'],
    [0.0345, USD, { scale: 4 }, 'USD 0.0345'],
    [0.0345, USD, { scale: 3 }, 'ROUNDING_REQUIRED'],
    [0.5, LSD, 'LSD 120@1'],
    [1, USD, { decimals: 4 }, 'INVALID_ARGUMENT'],
    ...[NaN, Infinity, '19.99', 20n, null].map((value) => [value, USD, 'INVALID_AMOUNT']),
  ],
);

table('toNumber', toNumber, [
  ['USD 19.99', 19.99],
  ['USD -0.00', 0],
  ['USD 90071992547409.91', 90071992547409.91],
  ['USD 1@400', 0],
  ['USD -123456789@30', -1.23456789e-22],
  ['LSD 1@1', 1 / 240],
]);

table(
  'a hexadecimal amount',
  function (amount) {
    return this.money({ amount, currency: ETH });
  },
  [
    ['0x0', 'ETH 0.000000000000000000'],
    ['0x00fF', 'ETH 0.000000000000000255'],
    ['0x1bc16d674ec80001', large('ETH 2.000000000000000001')],
    [`0x${'f'.repeat(9000)}`, 'LIMIT_EXCEEDED'],
    ...['0x', '0xg', '0x1.8', ' 0x1', '0b1'].map((text) => [text, 'INVALID_SNAPSHOT']),
  ],
);

table(
  'a table with prices',
  (a, currency, rates) => convert(a, currency, plain(exchangeRates(USD, rates)), halfUp),
  [
    ['BTC 1.5', USD, { BTC: 'USD 2500.10' }, 'USD 3750.15'],
    ['USD 1250.05', BTC, { BTC: 'USD 2500.10' }, 'BTC 0.50000000'],
    ['BTC 2', EUR, { BTC: 'USD 0.125', EUR: '0.8' }, 'EUR 0.20'],
    ['BTC 2', USD, { BTC: 'USD 0.00', USD: 'USD 1.00' }, 'USD 0.00'],
    ['BTC 2', BTC, { BTC: 'USD 0.00' }, 'BTC 2.00000000'],
    ['USD 2', BTC, { BTC: 'USD 0.00' }, 'DIVISION_BY_ZERO'],
    ['BTC 2', USD, { BTC: 'USD -1.00' }, 'INVALID_ARGUMENT'],
    ['BTC 2', USD, { USD: 'USD 2.00' }, 'INVALID_ARGUMENT'],
    ['BTC 2', USD, { BTC: 'EUR 1.00' }, 'CURRENCY_MISMATCH'],
  ],
);

test('exactmoney/decimal takes a fraction', () => {
  expect(String(exact.round(over(-5, 16), { scale: 3 }))).toBe('-0.313');
  expect([over(1, 3), over(`1${'0'.repeat(400)}`, `4${'0'.repeat(400)}`)].map(exact.toNumber)).toEqual([
    1 / 3,
    0.25,
  ]);
  expect([exact.power(over(3, 2), 3), exact.power(over(2, 3), -2)].map(String)).toEqual(['3.375', '2.25']);
  // 5% a year, compounded monthly for ten years.
  expect(String(exact.power(over(241, 240), 120, { scale: 6, ...halfUp }))).toBe('1.647009');
  expect(outcome(() => exact.power(over(1, 3), 2))).toBe('ROUNDING_REQUIRED');
  expect(outcome(() => exact.power(over(1, 3), 1e9, { scale: 2, ...halfUp }))).toBe('LIMIT_EXCEEDED');
  expect(outcome(() => exact.round(over(1, 0)))).toBe('DIVISION_BY_ZERO');
});

describe.each(calculators)('on $name', ({ name, money }) => {
  const price = money('1234.5', USD);
  const us = { locale: 'en-US' };

  test.each([PrismaDecimal, Decimal, Big])('a decimal object is a factor', (Kind) => {
    expect(String(multiply(price, new Kind('1e-7')))).toBe('0.00012345');
    expect(String(multiply(price, percent(new Kind('10'))))).toBe('123.45');
    expect(allocate(price, [new Kind('0.5'), new Kind(1)]).map(String)).toEqual(['411.50', '823.00']);
    const [line] = priceOrder({
      currency: USD,
      lines: [{ unitPrice: price, quantity: new Kind('1.5') }],
    }).lines;
    expect([line.quantity, String(line.net)]).toEqual(['1.5', '1851.75']);
  });

  test('serialized money can be shown', () => {
    for (const snapshot of [plain(price), toSnapshot(price), ...(name === 'opaque' ? [] : [{ ...price }])]) {
      expect([
        format(snapshot, us),
        formatter(us)(snapshot),
        toDecimal(snapshot),
        toNumber(snapshot),
      ]).toEqual(['$1,234.50', '$1,234.50', '1234.50', 1234.5]);
      expect(formatToParts(snapshot, us)).toEqual(formatToParts(price, us));
    }
  });

  test('a damaged snapshot cannot', () => {
    for (const damage of [
      { amount: '1.5' },
      { amount: 2 ** 53 },
      { amount: undefined },
      { scale: undefined },
      { currency: 'USD' },
      { precision: 4 },
    ]) {
      for (const show of [format, toDecimal, toNumber]) {
        expect(outcome(() => show({ ...plain(price), ...damage }))).toBe('INVALID_SNAPSHOT');
      }
    }
  });

  test('the other functions say that it was serialized', () => {
    for (const call of [
      (a) => add(price, a),
      (a) => multiply(a, 2),
      (a) => sum([a]),
      (a) => exchangeRates(USD, { ETH: a }),
      (a) => priceOrder({ currency: USD, lines: [{ unitPrice: a, quantity: 1 }] }),
      toJson,
    ]) {
      expect(() => call(plain(price))).toThrow(/serialized.*money\(\)/);
    }
  });

  test('valueOf by name gives the value itself, and operators still throw', () => {
    for (const value of [price, exact.decimal('1234.50')]) {
      expect(value.valueOf()).toBe(value);
      expect(`${value}`).toBe('1234.50');
      for (const operate of [(a) => a + a, (a) => a < 1, (a) => a + '', Number]) {
        expect(outcome(() => operate(value))).toBe('INVALID_ARGUMENT');
      }
    }
  });
});

const [{ money }] = calculators;
const usd = (text) => money(text, USD);
const inEuros = (a) => convert(a, EUR, exchangeRates(USD, { EUR: '0.8559' }));

test.each([
  ['a code for a currency', () => money('19.99', 'USD'), /getCurrency/],
  ['a bare number', () => money(19.99, USD), /fromNumber\(19.99, USD\)/],
  ['halfUp', () => round(usd('1'), { rounding: 'halfUp' }), /'halfExpand' \(half up\)/],
  ['money over money', () => divide(usd('25'), usd('80')), /ratio\(\)/],
  [
    'too many decimals',
    () => inEuros(multiply(multiply(usd('199.99'), '0.875'), '1.08875')),
    /^EUR 163\.\d+ has too many decimals.*bigint, or round/,
  ],
  [
    'too many dollars',
    () => multiply(usd('90071992547409.91'), '1.5'),
    /is too large.*calculator. Use exactmoney\/bigint/,
  ],
])('the error for %s names the way out', (_, call, message) => {
  expect(call).toThrow(message);
});
