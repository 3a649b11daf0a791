import { multiply as multiplyMoney } from '@exactmoney/core';
import { USD } from '@exactmoney/currencies';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculators } from '../../../tests/support/calculators.js';
import { check, decimalText, MODES, roundFraction, ten } from '../../../tests/support/oracle.js';
import { outcome } from '../../../tests/support/table.js';
import * as decimals from './index.js';

const { decimal, toDecimal } = decimals;

test.each([
  ['decimal', ['1.50'], '1.50'],
  ['decimal', ['-0.0'], '0.0'],
  ['decimal', [1e21], '1000000000000000000000'],
  ['decimal', [{ amount: '15', scale: 1 }], '1.5'],
  ...[NaN, Infinity, '', '1,5', null, [1], calculators[0].money('1', USD)].map((value) => [
    'decimal',
    [value],
    'INVALID_AMOUNT',
  ]),
  ['decimal', ['1e999999999'], 'LIMIT_EXCEEDED'],
  ['sum', [[]], '0'],
  ['sum', [['0.10', 0.2, 3n]], '3.30'],
  ['multiply', ['1e9000', '1e9000'], 'LIMIT_EXCEEDED'],
  ['multiply', ['1e-9000', '1e-9000'], 'LIMIT_EXCEEDED'],
  ['divide', ['1.00', '-0.008'], '-125'],
  ['divide', [1, 4, { scale: 4 }], '0.2500'],
  ['divide', [1, 3], 'ROUNDING_REQUIRED'],
  ['divide', [1, 3, { scale: 4 }], 'ROUNDING_REQUIRED'],
  ['divide', [1, 3, { rounding: 'floor' }], 'INVALID_ARGUMENT'],
  ['divide', [1, '0.0'], 'DIVISION_BY_ZERO'],
  ['remainder', [1, 0], 'DIVISION_BY_ZERO'],
  ['power', ['-1.5', 3], '-3.375'],
  ['power', [0, 0], '1'],
  ['power', [2, -2n], '0.25'],
  ['power', [-1, '1000000000000000000001'], '-1'],
  ['power', ['1.05', 10, { scale: 4, rounding: 'halfEven' }], '1.6289'],
  ['power', ['1.000136986301369863', 3650, { scale: 10, rounding: 'halfEven' }], '1.6486648138'],
  ['power', ['1.1', 1e9, { scale: 2, rounding: 'halfEven' }], 'LIMIT_EXCEEDED'],
  ['power', [3, -1], 'ROUNDING_REQUIRED'],
  ['power', [0, -1], 'DIVISION_BY_ZERO'],
  ['power', [2, 0.5], 'INVALID_ARGUMENT'],
  ...[
    [2, 1e9],
    [3, 30_000],
    [10, 10_000],
    ['1.1', 10_001],
    [2, '1e400'],
  ].map((args) => ['power', args, 'LIMIT_EXCEEDED']),
  ['round', ['-2.5'], '-3'],
  ['round', ['1.5', { scale: 3 }], '1.500'],
  ['round', ['1.5', 2], 'INVALID_ARGUMENT'],
  ['negate', ['0.00'], '0.00'],
  ['absolute', [-1.5], '1.5'],
  ['minimum', [['1.50', 1.5, 2n]], '1.50'],
  ['maximum', [[]], 'INVALID_ARGUMENT'],
  ['toNumber', ['-1e-400'], '0'],
  ['toNumber', ['1e400'], 'OVERFLOW'],
  ['format', ['-1234.5678901234567890123450', { locale: 'en-US' }], '-1,234.567890123456789012345'],
  ['format', ['-1.999', { locale: 'de-DE', maximumFractionDigits: 2 }], '-2'],
  ['format', [1, { style: 'currency' }], 'INVALID_ARGUMENT'],
  ['parse', ['(1 234,500)'], '-1234.500'],
  ['parse', ['1,235', { locale: 'de-DE', scale: 2, rounding: 'floor' }], '1.23'],
  ['parse', ['1,000', { locale: 'de-DE', scale: 2 }], 'ROUNDING_REQUIRED'],
  ['parse', ['1,000', { locale: 'de-DE', useGrouping: false }], '1.000'],
  ['parse', ['1.5K DR', { notation: 'compact', debit: 'negative' }], '-1500'],
  ['parse', ['50', { style: 'percent' }], 'INVALID_ARGUMENT'],
  ['parse', ['50', { symbol: '$' }], 'INVALID_ARGUMENT'],
  ['parse', ['1.234'], 'AMBIGUOUS_AMOUNT'],
  ['parse', ['$5'], 'INVALID_AMOUNT'],
])('%s %o', (name, args, expected) => {
  expect(outcome(() => String(Reflect.get(decimals, name).apply(null, args)))).toBe(expected);
});

test('a decimal is plain to hold, goes through JSON and is a factor', () => {
  const rate = decimal('1.50');
  expect(rate).toEqual({ amount: 150n, scale: 2 });
  expect(decimal(JSON.parse(JSON.stringify(rate)))).toStrictEqual(rate);
  expect(decimal(structuredClone(rate))).toStrictEqual(rate);
  expect(() => rate + rate).toThrow(/add\(\)/);
  for (const { money } of calculators) expect(String(multiplyMoney(money('3', USD), rate))).toBe('4.50');
});

const Exact = Decimal.clone({ precision: 500 });
const values = fc.record({
  amount: fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-ten(30), ten(30))),
  scale: fc.nat(20),
});

test('agrees with decimal.js, and keeps precision', () => {
  check(
    fc.property(values, values, fc.nat(6), (x, y, count) => {
      const [a, b] = [x, y].map(({ amount, scale }) => decimalText(amount, scale));
      const scale = Math.max(x.scale, y.scale);
      const fixed = (value, places) => value.plus(0).toFixed(places);
      expect(toDecimal(decimals.add(a, y))).toBe(fixed(Exact.add(a, b), scale));
      expect(toDecimal(decimals.subtract(a, b))).toBe(fixed(Exact.sub(a, b), scale));
      expect(toDecimal(decimals.multiply(a, b))).toBe(fixed(Exact.mul(a, b), x.scale + y.scale));
      expect(toDecimal(decimals.power(a, count))).toBe(fixed(Exact.pow(a, count), x.scale * count));
      if (y.amount) expect(toDecimal(decimals.remainder(a, b))).toBe(fixed(Exact.mod(a, b), scale));
      const order = new Exact(a).comparedTo(b);
      const { compare, equal, lessThan, lessThanOrEqual, greaterThan, greaterThanOrEqual } = decimals;
      expect(
        [compare, equal, lessThan, lessThanOrEqual, greaterThan, greaterThanOrEqual].map((each) =>
          each(a, b),
        ),
      ).toEqual([order, !order, order < 0, order <= 0, order > 0, order >= 0]);
    }),
  );
});

test.each(MODES)('divides under %s as the oracle does', (rounding) => {
  check(
    fc.property(values, values, fc.nat(20), (x, y, scale) => {
      fc.pre(y.amount !== 0n);
      const amount = roundFraction(x.amount * ten(y.scale + scale), y.amount * ten(x.scale), rounding);
      expect(decimals.divide(x, y, { scale, rounding })).toEqual({ amount, scale });
    }),
  );
});
