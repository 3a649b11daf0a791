import * as compat from '@exactmoney/compat/dnum';
import { MoneyError } from '@exactmoney/core';
import { USD } from '@exactmoney/currencies';
import { decimal } from '@exactmoney/decimal';
import { money, multiply, toDecimal } from '@exactmoney/exactmoney';
import Decimal from 'decimal.js';
import * as dnum from 'dnum';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const ours = { ...compat };
const real = { ...dnum };
const Exact = Decimal.clone({ precision: 300 });
const exact = (value) => new Exact(Array.isArray(value) ? `${value[0]}e-${value[1]}` : String(value));
const check = (args, body) => fc.assert(fc.property(fc.tuple(...args), body), { seed: 6, numRuns: 1000 });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return { thrown: error.message };
  }
}

// Nines, fives and zeros make carries and ties common.
const digits = fc.string({
  unit: fc.constantFrom(...'000999455123678'.split('')),
  minLength: 1,
  maxLength: 24,
});
const places = fc.oneof(fc.nat(4), fc.nat(20));
const unsigned = fc.tuple(digits.map(BigInt), places);
const pair = fc.tuple(unsigned, fc.boolean()).map(([[value, at], minus]) => [minus ? -value : value, at]);
const text = pair.map((value) => exact(value).toFixed(value[1]));
const scientific = fc.tuple(text, fc.constantFrom('e-9', 'e-1', 'e2', 'e+21')).map((parts) => parts.join(''));
const numberish = fc.oneof(pair, pair, text, text.map(Number), digits.map(BigInt), scientific);
const decimals = maybe(places);
const rounding = maybe(fc.constantFrom('ROUND_HALF', 'ROUND_UP', 'ROUND_DOWN'));
const options = fc.oneof(decimals, fc.record({ decimals, rounding }));
const shown = { digits: decimals, trailingZeros: maybe(fc.boolean()), decimalsRounding: rounding };
const textOptions = fc.oneof(decimals, fc.record(shown));
const signDisplay = maybe(fc.constantFrom('auto', 'always', 'exceptZero', 'negative', 'never'));
const locale = maybe(fc.constantFrom('en-US', 'en-IN', 'de', 'de-CH', 'es', 'fr', 'sv', 'he', 'ja', 'pl'));

test('has every export of dnum, with the same aliases, and four more', () => {
  const added = ['asDecimal', 'fromDecimal', 'fromMoney', 'toMoney'];
  const names = Object.keys(real);
  expect(Object.keys(ours).sort()).toEqual([...names, ...added].sort());
  const aliases = (library) => names.map((a) => names.filter((b) => library[a] === library[b]));
  expect(aliases(ours)).toEqual(aliases(real));
});

describe('beside dnum', () => {
  const comparisons = ['compare', 'equal', 'gt', 'gte', 'lt', 'lte'];
  test.each([
    ['from', [numberish, fc.oneof(decimals, fc.constant(true))]],
    ['isDnum', [fc.oneof(numberish, fc.anything({ withBigInt: true }))]],
    ['setDecimals', [pair, places, maybe(fc.record({ rounding }))]],
    ['equalizeDecimals', [fc.array(pair), decimals]],
    ['toJSON', [pair]],
    ['fromJSON', [pair.map(real.toJSON)]],
    ...['add', 'subtract', 'remainder'].map((name) => [name, [numberish, numberish, decimals]]),
    ['multiply', [numberish, numberish, options]],
    ...comparisons.map((name) => [name, [numberish, numberish]]),
    ...['abs', 'floor', 'ceil'].map((name) => [name, [numberish, decimals]]),
    ['round', [numberish, options]],
  ])('%s gives the same', (name: string, args: unknown[]) => {
    check(args, (given) => {
      expect(outcome(() => ours[name](...given))).toEqual(outcome(() => real[name](...given)));
    });
  });

  test('divide gives the rounded quotient, from which dnum strays only by rounding twice', () => {
    let strays = 0;
    check(
      [numberish, numberish.filter((b) => !exact(b).isZero()), decimals, rounding],
      ([a, b, at, mode]) => {
        const theirs = real.divide(a, b, { decimals: at, rounding: mode });
        const quotient = exact(a).div(exact(b));
        const rule =
          { ROUND_UP: Exact.ROUND_CEIL, ROUND_DOWN: Exact.ROUND_FLOOR }[mode] ?? Exact.ROUND_HALF_UP;
        const right = BigInt(quotient.toFixed(theirs[1], rule).replace('.', ''));
        expect(ours.divide(a, b, { decimals: at, rounding: mode })).toEqual([right, theirs[1]]);
        if (theirs[0] === right) return;
        strays++;
        const finer = Math.max(real.from(a)[1], real.from(b)[1], theirs[1]);
        const twice = [finer, finer + 1].map((first) => quotient.toDP(first, rule).toDP(theirs[1], rule));
        expect(twice.some((value) => value.eq(exact(theirs)))).toBe(true);
      },
    );
    expect(strays).toBeLessThan(50);
  });

  test.each([
    ['toParts', textOptions],
    ['toString', textOptions],
    ['toNumber', textOptions],
    ['format', fc.oneof(decimals, fc.record({ ...shown, locale, signDisplay }))],
  ])('%s gives the same, unless a negative value carries into its whole part', (name, given) => {
    check([pair, given], ([value, how]) => {
      const size = real.abs(value);
      expect(ours[name](size, how)).toEqual(real[name](size, how));
      if (real.toParts(size, how)[0] === real.toParts(size)[0]) {
        expect(ours[name](value, how)).toEqual(real[name](value, how));
      }
      expect(ours.toString(value, how)).toBe((value[0] < 0n ? '-' : '') + real.toString(size, how));
    });
  });

  test('compact text is the same', () => {
    check([unsigned, fc.record({ locale, signDisplay, compact: fc.constant(true) })], ([value, how]) => {
      expect(ours.format(value, how)).toBe(real.format(value, how));
    });
  });

  test.each([
    ...['', '1.', '+1', ' 1', '1E3', '1,000', '0x10', '{input}', NaN, Infinity, null].map((x) => [
      'from',
      [x],
    ]),
    ['add', [1, 2, -1]],
    ['setDecimals', [[1n, -1], 2]],
    ['divide', [1, '0.0']],
    ['remainder', [1, 0]],
  ])('%s%o throws the same message', (name: string, args: unknown[]) => {
    expect(() => ours[name](...args)).toThrow(MoneyError);
    expect(outcome(() => ours[name](...args))).toEqual(outcome(() => real[name](...args)));
  });
});

describe('where dnum is wrong', () => {
  test.each([
    ['toString', [[-1999n, 3], 2], '-0', '-2'],
    ['toNumber', [[-7996n, 2], 0], -78, -80],
    ['divide', [88, '2522.589', 2], [4n, 2], [3n, 2]],
    ['format', [[1234567n, 2], { locale: 'ar-EG' }], '١٢٬٣٤٥', '١٢٬٣٤٥٫٦٧'],
    ['format', [[1234567n, 3], { locale: 'sw', compact: true }], 'elfu\u00a01.2.567', 'elfu\u00a01.2'],
    ['format', [[14496n, 1], { locale: 'en', compact: true, digits: 0 }], '1.5K', '1.4K'],
    ['from', ['6e0'], { thrown: 'dnum: incorrect number (6.)' }, [6n, 0]],
  ])('%s%o is right', (name: string, args: unknown[], theirs, right) => {
    expect(outcome(() => real[name](...args))).toEqual(theirs);
    expect(ours[name](...args)).toEqual(right);
  });

  test.each([
    ...['e5', '1ex', '1e2e3'].map((text) => ['from', [text], 'INVALID_AMOUNT']),
    ['from', ['1.5', 1.5], 'INVALID_ARGUMENT'],
    ['from', [[1n, -2]], 'INVALID_ARGUMENT'],
    ['from', ['1e20000'], 'LIMIT_EXCEEDED'],
    ['add', [1, 2, { decimals: 2 }], 'INVALID_ARGUMENT'],
    ['setDecimals', [[159n, 2], 1, { round: 'ROUND_DOWN' }], 'INVALID_ARGUMENT'],
    ['setDecimals', [[159n, 2], 1, { rounding: 'floor' }], 'INVALID_ARGUMENT'],
    ['format', [[-5n, 1], { signDisplay: 'yes' }], 'INVALID_ARGUMENT'],
    ['toString', [[15n, 1], -1], 'INVALID_ARGUMENT'],
    ['toNumber', [[10n ** 400n, 0]], 'OVERFLOW'],
    ...['["",2]', '["1"]', '[9007199254740993,2]'].map((json) => ['fromJSON', [json], 'INVALID_SNAPSHOT']),
  ])('%s%o throws %s', (name: string, args: unknown[], code) => {
    expect(() => real[name](...args)).not.toThrow();
    expect(() => ours[name](...args)).toThrow(expect.objectContaining({ code }));
  });
});

test('values convert both ways', () => {
  expect(real.toString(ours.fromMoney(money('-19.995', USD)))).toBe('-19.995');
  expect(ours.fromMoney(money({ amount: 7, currency: { code: 'MGA', base: 5, exponent: 1 } }))).toEqual([
    14n,
    1,
  ]);
  expect(toDecimal(ours.toMoney(real.from('90071992547409.93', 18), USD))).toBe('90071992547409.93');
  expect(toDecimal(multiply(money('10', USD), ours.asDecimal(real.from('1.5'))))).toBe('15.00');
  expect(ours.fromDecimal(decimal('1.50'))).toEqual([150n, 2]);
  check([pair], ([value]) => {
    expect(ours.fromDecimal(ours.asDecimal(value))).toEqual(value);
  });
});
