import Dinero, { fromMoney, toMoney } from '@exactmoney/compat/dinero1';
import Real from 'dinero1';
import { money, toDecimal } from 'exactmoney';
import { money as bigMoney } from 'exactmoney/bigint';
import { JPY, USD } from 'exactmoney/currencies';
import { fromJson } from 'exactmoney/storage';
import { afterEach, describe, expect, test } from 'vitest';

const plain = (value) =>
  Array.isArray(value) ? value.map(plain) : value?.toObject ? [value.toObject(), value.getLocale()] : value;

function outcome(action, D) {
  const d = (amount, precision = 2, currency = 'USD') => D({ amount, precision, currency });
  try {
    return plain(action(d, D));
  } catch (error) {
    return error.message.startsWith('You must provide') && !error.message.includes(', not ')
      ? `${error.name}: ${error.message}`
      : (error.code ?? error.name);
  }
}

const defaults = [Dinero, Real].map((D) => [D, { ...D }]);
afterEach(() => defaults.forEach(([D, globals]) => Object.assign(D, globals)));

test('has every global, static and method', () => {
  expect(Object.keys(Dinero)).toEqual(expect.arrayContaining(Object.keys(Real)));
  expect(JSON.stringify({ ...Dinero })).toBe(JSON.stringify({ ...Real }));
  expect(Object.keys(Dinero())).toEqual(Object.keys(Real()));
});

test.each([
  (d, D) => [D(), D(null), new D({ amount: 1 }), D({ currency: undefined }), D({ locale: 'fr', id: 1 })],
  (d, D) => D({ amount: 500, currency: 'JPY' }).toFormat(),
  (d, D) => D({ amount: undefined }),
  ...[1.5, '1', null, NaN, 1n].flatMap((bad) => [(d) => d(bad), (d) => d(1, bad)]),
  ...[undefined, NaN, Infinity, 'abc', '2x'].map((bad) => (d) => d(1).multiply(bad)),
  ...[101, -1, NaN, undefined, '5', 0, 100].map((percent) => (d) => d(100).percentage(percent)),
  ...[[], [0, 0], [-1, 2], 3, [1, NaN], [0, 1, 1]].map((ratios) => (d) => d(5).allocate(ratios)),
  ...['add', 'subtract', 'lessThan', 'greaterThanOrEqual', 'equalsTo', 'hasSameAmount'].flatMap((name) => [
    (d) => d(1)[name](d(1, 2, 'EUR')),
    (d) => d(1)[name](1),
  ]),
  (d) => d(1).divide(0),
  (d) => d(1).multiply(2, 'UP'),
  (d) => d(1).convertPrecision(1.5),
  (d) => [d(250).convertPrecision(0), d(250).divide(100), d(250).toFormat('0')],
  (d) => d(1, 2, 'BITCOIN').toFormat(),
  (d) => [d(9).multiply(1 / 6), d(5).multiply(0.1 + 0.2), d(4).divide('2'), d(0).isPositive()],
  (d) => [d(12345).convertPrecision(-1).toFormat(), d(15500).toRoundedUnit(-1), d(-1).toFormat('$0')],
  (d) => [d(1).setLocale('de').add(d(1, 3)).allocate([1, 1]), d(1).add(d(1).setLocale('de'))],
  (d) => [{ ...d(4) }.add(d(1)), d(4).getAmount.call(undefined), JSON.stringify(d(1))],
  (d, D) => [D.minimum([]), D.minimum([d(1), d(10, 3)]), D.maximum([d(10, 3), d(1), d(0)])],
  (d, D) => D.minimum([d(1), d(1, 2, 'EUR')]),
  (d, D) => D.normalizePrecision([d(1).setLocale('de'), d(1, 3, 'EUR')]),
  (d, D) => D.normalizePrecision([]),
  (d, D) => {
    const before = d(199);
    Object.assign(D, { defaultAmount: 7, defaultCurrency: 'EUR', defaultPrecision: 3, globalLocale: 'fr' });
    Object.assign(D, { globalFormat: '0.0', globalRoundingMode: 'DOWN', globalFormatRoundingMode: 'DOWN' });
    const uses = (x) => [x.divide(2), x.multiply(0.5), x.percentage(1), x.convertPrecision(0), x.toFormat()];
    return [D(), [before, before.add(d(0))].map((x) => [uses(x), x.toRoundedUnit(0)])];
  },
])('answers as the original: %s', (action) => {
  expect(outcome(action, Dinero)).toEqual(outcome(action, Real));
});

test('reads masks, sound or not, as the original does', () => {
  const masks = ['', '$', 'USD', 'EUR'].flatMap((before) =>
    ['', '0', '00', '0,0', '0,00', '0.', '0.0', '0,0.000', '00.0', '#,##0.00'].flatMap((body) =>
      ['', 'dollar', ' dollar', ' $'].map((after) => before + body + after),
    ),
  );
  // The original counts the letters of `0.dollar` as six decimals.
  for (const mask of masks.filter((each) => !/^0\. ?dollar/.test(each))) {
    for (const locale of ['en-US', 'es', 'ar-EG']) {
      const action = (d) => d(-123456, 2, 'EUR').setLocale(locale).toFormat(mask);
      expect([mask, outcome(action, Dinero)]).toEqual([mask, outcome(action, Real)]);
    }
  }
});

const MAX = Number.MAX_SAFE_INTEGER;

test.each([
  [(d) => d(500).percentage(0.7).getAmount(), 4],
  [(d) => d(MAX).add(d(2)), 'OVERFLOW'],
  [(d) => d(2 ** 60), 'OVERFLOW'],
  [(d) => d(1).convertPrecision(20), 'OVERFLOW'],
  [(d) => d(MAX).toFormat(), '$90,071,992,547,409.91'],
  [(d) => d(-1).multiply(0).toFormat(), '$0.00'],
  [(d) => d(5, -1).hasSubUnits(), false],
  [(d, D) => D.normalizePrecision([d(1)]).length, 1],
  [(d, D) => D(500), 'TypeError'],
  [(d, D) => D(d(500)), 'TypeError'],
  [(d, D) => D(money('5', USD)), 'TypeError'],
  [(d, D) => D({ amount: 1, scale: 3 }), 'TypeError'],
  ...[(d) => d(1).multiply(null), (d) => d(1).divide(Infinity), (d) => d(1).toRoundedUnit()].map((action) => [
    action,
    'TypeError: You must provide an integer.',
  ]),
])('is right where the original is not: %s', (action, right) => {
  expect(outcome(action, Dinero)).toEqual(right);
  expect(outcome(action, Real)).not.toEqual(right);
});

test.each([
  [1 / 3, 3e15, 1e15],
  [-1 / 3, 3e15, -1e15],
  [1 / 999_983, 999_983e9, 1e9],
  [1.1 * 3, 1e15, 33e14],
  [0.1 + 0.2 - 0.3, 9e15, 0],
  // Twelve digits, no near convergent, and text are each read as they print.
  [0.333333333333, 3e15, 999_999_999_999_000],
  [0.3333333333333, 3e15, 999_999_999_999_900],
  ['0.333333333333333333', 3e15, 999_999_999_999_999],
])('the factor %s of %d is %d, rounded down', (factor, amount, product) => {
  expect(Dinero({ amount }).multiply(factor, 'DOWN').getAmount()).toBe(product);
});

test('takes the objects of the original, which takes these', () => {
  const [ours, theirs] = [Dinero({ amount: 1 }), Real({ amount: 5, precision: 3 })];
  expect([ours.add(theirs).getAmount(), theirs.add(ours).getAmount()]).toEqual([15, 15]);
});

describe('to and from money', () => {
  const stored = { amount: 50_000, currency: 'JPY', precision: 2 };

  test.each([stored, Dinero(stored), Real(stored), { ...stored, amount: 5, precision: -2 }])(
    'opens %j',
    (d) => {
      expect([Number(toDecimal(toMoney(d))), toMoney(d).currency]).toEqual([500, JPY]);
      expect(() => money(d)).toThrow(/toMoney.*compat\/dinero1/);
      expect(() => fromJson(JSON.stringify(d))).toThrow(/toMoney.*compat\/dinero1/);
    },
  );

  test.each([
    [null, 'INVALID_SNAPSHOT'],
    [{ ...stored, precision: undefined }, 'INVALID_SNAPSHOT'],
    [{ ...stored, amount: 1.5 }, 'INVALID_SNAPSHOT'],
    [{ ...stored, amount: 2 ** 53 }, 'INVALID_SNAPSHOT'],
    [{ ...stored, scale: 0 }, 'INVALID_SNAPSHOT'],
    [{ ...stored, currency: 'dollar' }, 'UNKNOWN_CURRENCY'],
  ])('refuses %j', (d, code) => {
    expect(outcome(() => toMoney(d))).toBe(code);
  });

  test('fromMoney keeps the value or refuses', () => {
    expect(fromMoney(bigMoney('500', JPY)).toObject()).toEqual({
      amount: 500,
      currency: 'JPY',
      precision: 0,
    });
    expect(outcome(() => fromMoney(bigMoney({ amount: 2n ** 53n, currency: USD })))).toBe('OVERFLOW');
    const currency = { code: 'GBP', base: [20, 12], exponent: 1 };
    expect(outcome(() => fromMoney(money({ amount: 1, currency })))).toBe('INVALID_ARGUMENT');
    expect(outcome(() => fromMoney(stored))).toBe('INVALID_ARGUMENT');
  });
});
