import { execFileSync } from 'node:child_process';
import ours, * as named from '@exactmoney/compat/financial-number';
import { USD } from '@exactmoney/currencies';
import { decimal } from '@exactmoney/decimal';
import { money, toDecimal } from '@exactmoney/exactmoney';
import fc from 'fast-check';
import real, * as realNamed from 'financial-number';
import { describe, expect, test } from 'vitest';

const ADDED = ['asDecimal', 'fromDecimal', 'fromMoney', 'toMoney'];
const check = (args, body) => fc.assert(fc.property(fc.tuple(...args), body), { seed: 6, numRuns: 500 });
const failure = (code) => expect.objectContaining({ name: 'MoneyError', code });

function outcome(action) {
  try {
    return action().valueOf();
  } catch (error) {
    return { thrown: error.message };
  }
}

const digits = fc.string({
  unit: fc.constantFrom(...'000999455123678'.split('')),
  minLength: 1,
  maxLength: 14,
});
const text = fc
  .tuple(fc.constantFrom('', '-', '+'), digits, fc.option(digits))
  .map(([sign, whole, fraction]) => sign + whole + (fraction ? `.${fraction}` : ''));
const input = fc.oneof(
  text,
  fc.bigInt(),
  text.map((value) => real(value)),
  text.map((value) => ours(value)),
  text.map((value) => real(value).valueOf()),
);
const places = fc.oneof(fc.nat(16), fc.nat(4).map(BigInt));

test('has every export and method of financial-number', () => {
  expect(Object.keys(named).sort()).toEqual([...Object.keys(realNamed), ...ADDED].sort());
  expect(Object.keys(ours)).toEqual(Object.keys(real));
  expect(Object.keys(ours('1')).sort()).toEqual(
    [...Object.keys(real('1')), 'changePrecision', 'getPrecision'].sort(),
  );
});

const modes = ['--experimental-require-module', '--no-experimental-require-module'];
test.each(process.allowedNodeEnvironmentFlags.has(modes[0]) ? modes : ['--no-warnings'])(
  'require gives the function itself, under %s',
  (flag) => {
    const [built, original] = ['exactmoney/compat/financial-number', 'financial-number'].map((name) => {
      const script = `const n = require('${name}');
        console.log(JSON.stringify([n('1.55').toString(1, n.round), n.default === n, ...Object.keys(n).sort()]))`;
      const options = { cwd: import.meta.dirname, stdio: 'pipe' };
      return JSON.parse(
        execFileSync(process.execPath, [flag, '--input-type=commonjs', '-e', script], options),
      );
    });
    expect(built.filter((item) => !ADDED.includes(item))).toEqual(original);
  },
);

describe('beside financial-number', () => {
  test.each([
    ...['plus', 'minus', 'times', 'mod', 'equal', 'gt', 'gte', 'lt', 'lte'].map((name) => [name, [input]]),
    ...['toString', 'toJSON', 'valueOf', 'isNegative', 'getDecimalPlaces'].map((name) => [name, []]),
    ['pow', [fc.nat(9).map(BigInt)]],
    ['toString', [places, fc.constantFrom(undefined, null)]],
    ['changeDecimalPlaces', [places]],
  ])('%s gives the same, without its `this`', (name: string, args: unknown[]) => {
    check([input, ...args], ([a, ...rest]) => {
      const [mine, theirs] = [ours(a)[name], real(a)[name]];
      expect(outcome(() => mine(...rest))).toEqual(outcome(() => theirs(...rest)));
    });
  });

  test.each(['trim', 'round'])('%s gives the same: called, passed, or as the default', (name) => {
    check([text, places], ([a, at]) => {
      const expected = real(a).toString(at, real[name]);
      const value = real(a).valueOf();
      expect(ours[name](value, BigInt(at) - 2n)).toEqual(real[name](value, BigInt(at) - 2n));
      expect(ours(a).toString(at, real[name])).toBe(expected);
      expect(real(a).toString(at, ours[name])).toBe(expected);
      expect(ours(a).changePrecision(Number(at), ours[name]).toString()).toBe(expected);
      expect(named.withDefaultRoundingStrategy(ours[name])(a).times('1').toString(at)).toBe(expected);
    });
  });

  test('a custom strategy gets the same calls, and has the last word', () => {
    check([text, places], ([a, at]) => {
      const [mine, theirs] = [ours, real].map((number) => {
        const calls = [];
        const strategy = (...args) => (
          calls.push(args),
          { value: args[0].value / 7n, decimal_places: args[1] }
        );
        return [
          number(a).toString(at, strategy),
          number(a).changeDecimalPlaces(at, strategy).valueOf(),
          calls,
        ];
      });
      expect(mine).toEqual(theirs);
    });
  });

  test.each([
    ...['', '1.', '.5', ' 1', '1e3', '1,000', '1\n', '{input}'].map((bad) => (number) => number(bad)),
    (number) => number('1').mod('0.0'),
    (number) => (number === ours ? named : realNamed).withDefaultRoundingStrategy('round'),
  ])('bad call %# throws the same message', (action) => {
    expect(() => action(ours)).toThrow(failure(expect.any(String)));
    expect(outcome(() => action(ours))).toEqual(outcome(() => action(real)));
  });
});

test('version 4 names take and return numbers', () => {
  expect(ours('14.556').changePrecision(2).toString()).toBe('14.55');
  expect(ours('14.556').getPrecision()).toBe(3);
  const up = (number, precision) => number.plus(`0.${'0'.repeat(precision)}9`).toString(precision);
  expect(ours('14.551').changePrecision(2, up).toString()).toBe('14.56');
  expect(named.withDefaultRoundingStrategy(named.round)('14.556').changePrecision(2).toString()).toBe(
    '14.56',
  );
});

test.each([
  [(number) => number('15').toString(-1), '1.', '10'],
  [(number) => number('2') > number('10'), true, false],
  [(number) => `${number('1.50')} ` + number('2.0') + Number(number('1.50')), '1.50 2.01.5', '1.50 2.01.5'],
])('case %# is right, whatever financial-number gives', (action, theirs, right) => {
  expect([action(real), action(ours)]).toEqual([theirs, right]);
});

test.each([
  [(number) => number(1.5), 'INVALID_AMOUNT'],
  [(number) => number({}), 'INVALID_AMOUNT'],
  [(number) => number({ value: 1.5, decimal_places: 0n }), 'INVALID_AMOUNT'],
  [(number) => Number(number('9007199254740993')), 'ROUNDING_REQUIRED'],
  [(number) => number('1.5').pow(20000n), 'LIMIT_EXCEEDED'],
])('case %# throws, where financial-number goes on', (action, code) => {
  expect(() => action(real)).not.toThrow();
  expect(() => action(ours)).toThrow(failure(code));
});

test('values convert both ways', () => {
  expect(
    real('1')
      .plus(named.fromMoney(money('19.90', USD)))
      .toString(),
  ).toBe('20.90');
  expect(toDecimal(named.toMoney(real('37.485'), USD, { rounding: 'halfEven' }))).toBe('37.48');
  expect(named.asDecimal(real('1.50'))).toEqual(decimal('1.50'));
  expect(named.fromDecimal(decimal('1.599')).toString(2)).toBe('1.59');
});
