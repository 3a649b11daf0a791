import { USD } from '@exactmoney/currencies';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { calculators } from '../../../tests/support/calculators.js';
import { check, MODES } from '../../../tests/support/oracle.js';
import { outcome } from '../../../tests/support/table.js';
import * as float from './float.js';

const { approximatelyEqual, bitLength, checkEngine, exactDecimal, floorLog2, toFixed } = float;
const dollars = (text) => calculators[0].money(text, USD);
const even = { rounding: 'halfEven' };

test.each([
  ['roundTo', [1.005, 2], 1.01],
  ['roundTo', [1.005, 2, { reading: 'exact' }], 1],
  ['roundTo', [1.7777777, 2], 1.78],
  ['roundTo', [9.1, 2], 9.1],
  ['roundTo', [1.555, 2], 1.56],
  ['roundTo', [1.535, 2, even], 1.54],
  ['roundTo', [1.525, 2, even], 1.52],
  ['roundTo', [-55.55, 1], -55.6],
  ['roundTo', [55, -1], 60],
  ['roundTo', [-2.5], -3],
  ['roundTo', [-0.001, 2], 0],
  ['roundTo', [1.5e21, -21], 2e21],
  ['roundTo', [5e-324, 323], 1e-323],
  ['roundTo', [5e-324, 323, { reading: 'exact' }], 0],
  ['roundTo', [Number.MAX_VALUE, -308], 'OVERFLOW'],
  ['roundTo', [1, 0.5], 'INVALID_ARGUMENT'],
  ['roundTo', [1, 1e9], 'LIMIT_EXCEEDED'],
  ['toFixed', [0.365, 2], '0.37'],
  ['toFixed', [-0.001, 2], '0.00'],
  ['toFixed', [1e21, 1], '1000000000000000000000.0'],
  ['toFixed', [55, -1], '60'],
  ['sum', [[11.1, 33.17, 11.3, 11.32, 33.11]], 100],
  ['sum', [[1e308, 1e308, 0.1, -1e308, -1e308]], 0.1],
  ['sum', [[0.1, 0.2], { reading: 'exact' }], 0.30000000000000004],
  ['sum', [[]], 0],
  ['sum', [[1e308, 1e308]], 'OVERFLOW'],
  ['sum', [[1, NaN]], 'INVALID_ARGUMENT'],
  ['exactDecimal', [0.015], '0.01499999999999999944488848768742172978818416595458984375'],
  ['exactDecimal', [1e23], '99999999999999991611392'],
  ['exactDecimal', [-0], '0'],
  ['bitLength', [0], 0],
  ['bitLength', [-255n], 8],
  ['bitLength', [1.5], 'INVALID_ARGUMENT'],
  ['floorLog2', [Number.MAX_VALUE], 1023],
  ['floorLog2', [0], 'INVALID_ARGUMENT'],
  ...['roundTo', 'toFixed', 'exactDecimal', 'bitLength', 'floorLog2'].flatMap((name) =>
    [NaN, Infinity, '1'].map((value) => [name, [value], 'INVALID_ARGUMENT']),
  ),
])('%s %o', (name, args, expected) => {
  expect(outcome(() => Reflect.get(float, name).apply(null, args))).toBe(expected);
});

test('bitLength and floorLog2 are right on both sides of every power of two', () => {
  for (let exponent = -1074, value = Number.MIN_VALUE; exponent <= 1023; exponent++, value *= 2) {
    expect(floorLog2(value)).toBe(exponent);
    if (exponent > -1074)
      expect(floorLog2(value - Math.max(value / 2 ** 53, Number.MIN_VALUE))).toBe(exponent - 1);
    if (exponent >= 0)
      expect([bitLength(value), bitLength(BigInt(value) - 1n)]).toEqual([exponent + 1, exponent]);
  }
});

const doubles = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map((thousandths) => thousandths / 1000),
);

test('exactDecimal equals what decimal.js makes of the binary digits', () => {
  const Exact = Decimal.clone({ precision: 2000 });
  check(
    fc.property(doubles, (value) => {
      expect(exactDecimal(value)).toBe(
        new Exact(`${value < 0 ? '-' : ''}0b${Math.abs(value).toString(2)}`).toFixed(),
      );
    }),
    100,
  );
});

test('the printed reading agrees with Intl, and the exact one with Number.prototype.toFixed', () => {
  check(
    fc.property(doubles, fc.nat(6), fc.constantFrom(...MODES.slice(0, -1)), (value, digits, rounding) => {
      const places = { minimumFractionDigits: digits, maximumFractionDigits: digits };
      const intl = new Intl.NumberFormat('en', {
        ...places,
        useGrouping: false,
        signDisplay: 'negative',
        roundingMode: rounding,
      });
      expect(toFixed(value, digits, { rounding })).toBe(intl.format(String(value)));
      if (Math.abs(value) < 1e21)
        expect(toFixed(value, digits, { reading: 'exact' })).toBe(
          value.toFixed(digits).replace(/^-(?=[0.]*$)/, ''),
        );
    }),
    1000,
  );
});

test.each([
  [[10, 32.400001525878906, { a: 3 }], [10, 32.4, { a: 3 }], true],
  [Float32Array.of(32.4), [32.4], true],
  [new Map([['a', 1]]), new Map([['a', 1.0000001]]), true],
  [Infinity, Infinity, true],
  [Infinity, Number.MAX_VALUE, false],
  [NaN, NaN, false],
  [1, 1.00001, false],
  [1, '1', false],
  [[1], [1, 2], false],
  [[], {}, false],
  [{ a: undefined }, { b: undefined }, false],
  [new Date(1e12), new Date(1e12 + 1), false],
  [new Set([1]), new Set([2]), false],
  [/a/, /b/, false],
  [dollars('100000.00'), dollars('100000.05'), false],
])('approximatelyEqual %o %o', (a, b, expected) => {
  expect([approximatelyEqual(a, b), approximatelyEqual(b, a)]).toEqual([expected, expected]);
});

test('approximatelyEqual takes an absolute tolerance, and survives cycles and depth', () => {
  expect(approximatelyEqual(1e-12, 0, { absolute: 1e-9 })).toBe(true);
  expect(outcome(() => approximatelyEqual(1, 1, { relative: -1 }))).toBe('INVALID_ARGUMENT');
  const ring = (value) => {
    const start = { value };
    let link = start;
    for (let depth = 0; depth < 20_000; depth++) link = { link };
    return Object.assign(start, { link });
  };
  expect([approximatelyEqual(ring(1), ring(1.0000001)), approximatelyEqual(ring(1), ring(2))]).toEqual([
    true,
    false,
  ]);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('checkEngine passes this engine, and finds the faults of a damaged one', () => {
  expect(checkEngine()).toEqual([]);
  const storing = vi.spyOn(Float64Array, 'of').mockImplementation((value) => [value === 0.99999 ? 1 : value]);
  expect(checkEngine()).toEqual(['double rounding']);
  storing.mockImplementation((value) => [value < 2e-308 ? 0 : value]);
  expect(checkEngine()).toEqual(['subnormals', 'shortest printing']);
  storing.mockRestore();
  vi.stubGlobal('BigInt', Number);
  expect(checkEngine()).toEqual(['BigInt']);
});
