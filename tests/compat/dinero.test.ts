import Big from 'big.js';
import * as real from 'dinero.js';
import * as realBig from 'dinero.js/bigint';
import * as realBigCurrencies from 'dinero.js/bigint/currencies';
import * as realCurrencies from 'dinero.js/currencies';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ours from '@exactmoney/compat/dinero';
import * as oursBig from '@exactmoney/compat/dinero/bigint';
import * as oursBigCurrencies from '@exactmoney/compat/dinero/bigint/currencies';
import * as oursCurrencies from '@exactmoney/compat/dinero/currencies';

const { USD, EUR, JPY, KWD, MGA, MRU } = real;
const LSD = { code: 'GBP', base: [20, 12], exponent: 1 };
const MODES = [
  'down',
  'up',
  'halfUp',
  'halfDown',
  'halfEven',
  'halfOdd',
  'halfAwayFromZero',
  'halfTowardsZero',
];
const ADDED = ['fromMoney', 'toFormat', 'toMoney', 'toUnit'];

test.each([
  ['dinero', ours, real, [...ADDED, 'ComparisonOperator']],
  ['dinero/bigint', oursBig, realBig, ADDED],
])('%s has every export', (_, mine, theirs, added) => {
  expect(Object.keys(mine).sort()).toEqual([...Object.keys(theirs), ...added].sort());
});

test('the data is the same', () => {
  expect({ ...oursCurrencies }).toEqual({ ...realCurrencies });
  expect({ ...oursBigCurrencies }).toEqual({ ...realBigCurrencies });
  expect(ours.DineroComparisonOperator).toEqual(real.DineroComparisonOperator);
});

test('an object has the same members', () => {
  const [mine, theirs] = [ours, real].map((api) => api.dinero({ amount: 1, currency: { ...USD, extra: 1 } }));
  expect(Object.keys(mine)).toEqual(Object.keys(theirs));
  expect(Object.keys(mine.calculator)).toEqual(Object.keys(theirs.calculator));
  expect(mine.formatter).toEqual(theirs.formatter);
  expect(mine.create).toBe(ours.dinero);
  expect(JSON.stringify(mine)).toBe(JSON.stringify(theirs));
});

const bigJs = {
  calculator: {
    add: (a, b) => a.plus(b),
    compare: (a, b) => a.cmp(b),
    decrement: (a) => a.minus(1),
    increment: (a) => a.plus(1),
    integerDivide: (a, b) => a.minus(a.mod(b)).div(b),
    modulo: (a, b) => a.mod(b),
    multiply: (a, b) => a.times(b),
    power: (a, b) => a.pow(Number(b)),
    subtract: (a, b) => a.minus(b),
    zero: () => new Big(0),
  },
  formatter: { toNumber: (a) => a.toNumber(), toString: (a) => a.toFixed() },
};

/** A result as plain data that keeps each number's type, and not the sign of a zero. */
function plain(value) {
  if (value instanceof Big) return `Big ${value.plus(0).toFixed().replace(/^-0$/, '0')}`;
  if (typeof value === 'number') return value + 0;
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value.toJSON?.() ?? value).map(([key, part]) => [key, plain(part)]),
  );
}

function outcome(run) {
  try {
    return plain(run());
  } catch (error) {
    return `throws ${error.message}`;
  }
}

const integers = (most) =>
  fc.oneof(
    fc.integer({ min: -30, max: 30 }).map((n) => BigInt(n * 5)),
    fc.bigInt(-most, most),
  );

const scenarios = (most) =>
  fc.record({
    amounts: fc.tuple(integers(most), integers(most)),
    scales: fc.tuple(fc.nat(3), fc.nat(3), fc.nat(3)),
    currency: fc.constantFrom(USD, JPY, KWD, MGA, LSD),
    other: fc.option(fc.constantFrom(EUR, JPY, MRU), { freq: 2 }),
    factor: fc.integer({ min: -300, max: 300 }),
    ratios: fc.array(fc.tuple(fc.integer({ min: -1, max: 12 }), fc.option(fc.nat(1), { freq: 2 })), {
      maxLength: 7,
    }),
    mode: fc.constantFrom(...MODES),
  });

/** Calls every function of `api` on objects that `dinero` makes. */
function runAll(api, dinero, T, { amounts, scales, currency, other, factor, ratios, mode }) {
  const own = ({ code, base, exponent }) => ({
    code,
    base: Array.isArray(base) ? base.map((part) => T(part)) : T(base),
    exponent: T(exponent),
  });
  const [a, b] = [currency, other ?? currency].map((unit, index) =>
    dinero({
      amount: T(amounts[index]),
      currency: own(unit),
      scale: T(unit === LSD ? scales[index] % 2 : scales[index]),
    }),
  );
  const scaled = { amount: T(factor), scale: T(currency.base === 10 ? scales[2] : 0) };
  const target = own(other ?? EUR);
  const newScale = T(scales[2]);
  const calls = {
    multiply: () => [api.multiply(a, T(factor)), api.multiply(a, scaled)],
    convert: () => [T(factor), scaled].map((rate) => api.convert(a, target, { [target.code]: rate })),
    allocate: () =>
      api.allocate(
        a,
        ratios.map(([amount, scale]) =>
          scale === null ? T(amount) : { amount: T(amount), scale: T(scale) },
        ),
      ),
    transformScale: () => [api.transformScale(a, newScale), api.transformScale(a, newScale, api[mode])],
    customRounding: () => {
      const seen = [];
      const result = api.transformScale(a, newScale, (amount, by, calculator) => {
        seen.push(amount, by, calculator === a.calculator);
        return calculator.increment(calculator.integerDivide(amount, by));
      });
      return [result, seen];
    },
    rounding: () => api[mode](T(amounts[0]), T(Math.abs(factor) + 1), a.calculator),
    transformers: () => [api.toUnits(a, (given) => given), api.toDecimal(a, (given) => given)],
  };
  for (const name of [
    'add',
    'subtract',
    'compare',
    'equal',
    'lessThan',
    'lessThanOrEqual',
    'greaterThan',
    'greaterThanOrEqual',
  ]) {
    calls[name] = () => api[name](a, b);
  }
  for (const name of ['minimum', 'maximum', 'normalizeScale', 'haveSameAmount', 'haveSameCurrency']) {
    calls[name] = () => api[name]([a, b, a]);
  }
  for (const name of [
    'isZero',
    'isPositive',
    'isNegative',
    'hasSubUnits',
    'trimScale',
    'toSnapshot',
    'toDecimal',
    'toUnits',
  ]) {
    calls[name] = () => api[name](a);
  }
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, outcome(call)]));
}

describe.each([
  ['number', Number, 10n ** 7n, ours.dinero, real.dinero, 1500],
  ['bigint', BigInt, 10n ** 30n, oursBig.dinero, realBig.dinero, 1000],
  [
    'big.js',
    (value) => new Big(String(value)),
    10n ** 25n,
    ours.createDinero(bigJs),
    real.createDinero(bigJs),
    150,
  ],
])('beside Dinero.js, on %s', (_, T, most, mine, theirs, numRuns) => {
  test.each([
    ['our functions on our objects', ours, mine],
    ['our functions on its objects', ours, theirs],
    ['its functions on our objects', real, mine],
  ])('%s', (_, api, dinero) => {
    fc.assert(
      fc.property(scenarios(most), (scenario) => {
        expect(runAll(api, dinero, T, scenario)).toEqual(runAll(real, theirs, T, scenario));
      }),
      { seed: 6, numRuns },
    );
  });
});

test('near 2^53, a result on numbers is the one that Dinero.js has on bigints, or OVERFLOW', () => {
  // A snapshot past 2^53 may drop padding zeros, so both sides are compared without any.
  const unpadded = (value) => {
    if (Array.isArray(value)) return value.map(unpadded);
    if (value?.amount === undefined) return value;
    const radix = [value.currency.base].flat().reduce((all, base) => all * BigInt(base), 1n);
    let [amount, scale] = [BigInt(value.amount), BigInt(value.scale)];
    for (; amount && amount % radix === 0n; scale--) amount /= radix;
    return { ...value, amount, scale };
  };
  const text = (value) =>
    JSON.stringify(value, (_, part) => (['number', 'bigint'].includes(typeof part) ? String(part) : part));
  fc.assert(
    fc.property(scenarios(2n ** 53n - 1n), (scenario) => {
      const exact = runAll(real, realBig.dinero, BigInt, scenario);
      for (const [name, result] of Object.entries(runAll(ours, ours.dinero, Number, scenario))) {
        const digits = text(exact[name]).match(/\d+/g) ?? [];
        if (digits.every((part) => BigInt(part) < 2n ** 53n))
          expect(text(result), name).toBe(text(exact[name]));
        else if (!/does not fit/.test(text(result))) {
          // A rounding function is also spared the padding, so only what it gave is compared.
          const kept = (value) => text(unpadded(name === 'customRounding' ? value[0] : value));
          expect(kept(result), name).toBe(kept(exact[name]));
        }
      }
    }),
    { seed: 6, numRuns: 1000 },
  );
});

const on = (api, run) => run(api, (amount, scale, currency = USD) => api.dinero({ amount, currency, scale }));

test.each([
  (_, d) => d(1.5),
  (_, d) => d('1'),
  (_, d) => d(NaN),
  (_, d) => d(1, 1.5),
  (_, d) => d(1, null),
  (api, d) => api.multiply(d(100), 1.5),
  (api, d) => api.multiply(d(101), 1.5),
  (api, d) => api.multiply(d(100), 1.1),
  (api, d) => api.multiply(d(100), '2'),
  (api, d) => api.multiply(d(100), NaN),
  (api, d) => api.multiply(d(100), { amount: 15, scale: -1 }),
  (api, d) => api.convert(d(100), EUR, {}),
  (api, d) => api.convert(d(100), EUR, { EUR: 0.89 }),
  (api, d) => api.allocate(d(100), [0.3, 0.7, 0.11]),
  (api, d) =>
    api.allocate(d(100), [
      { amount: 5, scale: -1 },
      { amount: 5, scale: -1 },
    ]),
  (api, d) => api.add(d(5, -1), d(5, -2)),
  (api, d) => [api.toDecimal(d(5, -1)), api.trimScale(d(5, -1)), api.transformScale(d(15), -1)],
  (api, d) => [api.toDecimal(d(5, 25)), real.toDecimal(d(5, 18))],
  (api, d) => api.transformScale(d(15), 1.5),
  (api, d) => api.transformScale(d(15), 1, (a, b) => a / b),
  (api, d) => api.haveSameCurrency([d(1, 1, LSD), d(1, 1, { ...LSD, base: 240 })]),
  (api, d) => {
    const seen = [];
    const dinero = api.createDinero({ calculator: d(1).calculator, onCreate: (given) => seen.push(given) });
    api.multiply(dinero({ amount: 2, currency: USD }), 3);
    return [seen[0], seen.at(-1)];
  },
  (api, d) => {
    const formatter = { toNumber: Number, toString: (value) => value.toLocaleString('en-US') };
    const dinero = api.createDinero({ calculator: d(1).calculator, formatter });
    return [123456705, -123456705, 5].map((amount) => api.toDecimal(dinero({ amount, currency: USD })));
  },
])('edge case %# is the same', (run) => {
  expect(outcome(() => on(ours, run))).toEqual(outcome(() => on(real, run)));
});

const amountsOf = (list) => list.map((d) => d.toJSON().amount);
const inBase = (base) => ({ code: 'X', base, exponent: 1 });
const bigs = (api, amount) =>
  api.createDinero({ calculator: bigJs.calculator })({
    amount: new Big(amount),
    currency: { code: 'USD', base: new Big(10), exponent: new Big(2) },
  });
const grouped = (api, d) =>
  api.createDinero({
    calculator: d(1).calculator,
    formatter: { toNumber: Number, toString: (value) => value.toLocaleString('en-US') },
  });
const code = (name) => ({ code: name });

// Each row: the call, what Dinero.js gives, and the right answer or our error.
test.each([
  [(api, d) => api.add(d(2 ** 53 - 1), d(2)).toJSON().amount, 2 ** 53, code('OVERFLOW')],
  [(_, d) => d(1e21).toJSON().amount, 1e21, code('OVERFLOW')],
  [(api, d) => api.multiply(d(100, 1, MGA), { amount: 15, scale: 1 }).toJSON().amount, 1500, 750],
  [
    (api, d) => api.multiply(d(1, 1, MGA), { amount: 15, scale: 1 }).toJSON().amount,
    15,
    code('ROUNDING_REQUIRED'),
  ],
  [(api, d) => api.convert(d(100, 1, MGA), MRU, { MRU: { amount: 2, scale: 1 } }).toJSON().amount, 200, 100],
  [(api, d) => api.multiply(d(300), 1 / 3).toJSON().amount, 100, code('INVALID_AMOUNT')],
  [(api, d) => amountsOf(api.allocate(d(8), [0.3, 0.5])), [2, 6], [3, 5]],
  [(api, d) => amountsOf(api.allocate(d(105), [{ amount: 1, scale: -1 }])), [10], [105]],
  [(api, d) => api.toDecimal(d(5, 1, inBase(100))), '0.5', '0.05'],
  [(api, d) => api.toDecimal(d(105, 1, inBase(20))), '5.5', '5.25'],
  [(api, d) => api.toDecimal(d(10, 1, inBase(30))), '0.10', code('INVALID_ARGUMENT')],
  [(api, d) => api.toUnits(d(5, -1)), [50, 0.09999999999999973], [50, 0]],
  [(api, d) => api.hasSubUnits(d(5, -1)), true, false],
  [(api, d) => api.toUnits(d(-5)), [-0, -5], [0, -5]],
  [(api, d) => api.toDecimal(grouped(api, d)({ amount: -5, currency: USD })), '--0.05', '-0.05'],
  [(api, d) => api.down(15, -10, d(1).calculator), -1, -2],
  [(api, d) => api.down(1, 0, d(1).calculator), Infinity, code('DIVISION_BY_ZERO')],
  [(api) => api.toDecimal(bigs(api, '1e23')), '1e+21.00', '1000000000000000000000.00'],
  [(api) => api.toDecimal(api.multiply(bigs(api, 101), new Big(1.5))), '1.51', code('INVALID_AMOUNT')],
])('difference %#', (run, theirs, right) => {
  expect(on(real, run)).toEqual(theirs);
  if (right.code) expect(() => on(ours, run)).toThrow(expect.objectContaining(right));
  else expect(on(ours, run)).toEqual(right);
});

test('a calculator that loses digits is found out', () => {
  const round = (a) => a.prec(5);
  const calculator = { ...bigJs.calculator, add: (a, b) => round(a.plus(b)) };
  const d = ours.createDinero({ calculator })({ amount: new Big(12345), currency: USD });
  expect(ours.toDecimal(d)).toBe('123.45');
  expect(() => ours.multiply(d, new Big(11))).toThrow(expect.objectContaining(code('OVERFLOW')));
});

test('values convert both ways', () => {
  for (const currency of [USD, MGA, LSD]) {
    const snapshot = { amount: -267, currency, scale: 3 };
    const money = ours.toMoney(real.dinero(snapshot));
    expect({ ...money }).toEqual(snapshot);
    expect(real.toSnapshot(ours.fromMoney(oursBig.toMoney(oursBig.fromMoney(money))))).toEqual(snapshot);
  }
  expect(String(ours.toMoney(real.dinero({ amount: 5, currency: USD, scale: -1 })))).toBe('50');
  const large = oursBig.toMoney(bigs(real, '1e23'));
  expect(large.amount).toBe(10n ** 23n);
  expect(() => ours.fromMoney(large)).toThrow(expect.objectContaining(code('OVERFLOW')));
  expect(() => ours.isZero(large)).toThrow('made by dinero() or fromMoney()');
});

// The expected values are those of dinero.js 2.0.0-alpha.8.
test('the older names', () => {
  const d = (amount, scale, currency = USD) => ours.dinero({ amount, currency, scale });
  expect(ours.toUnit(d(-1055))).toBe(-10.55);
  expect(ours.toUnit(d(1055), { digits: 1 })).toBe(10.55);
  for (const round of [ours.up, real.up, Math.round])
    expect(ours.toUnit(d(1055), { digits: 1, round })).toBe(10.6);
  expect(ours.toUnit(d(7, 1, MGA))).toBe(1.4);
  expect(ours.toUnit(d(7, 1, MGA), { digits: 0, round: ours.up })).toBe(2);
  const price = d(10555, 3);
  expect(ours.toFormat(price, (given) => given)).toEqual({
    amount: 10.555,
    currency: USD,
    dineroObject: price,
  });
  expect(ours.toUnit(ours.dinero({ amount: 1, scale: 2 }))).toBe(0.01);
});

test('the older names refuse what they cannot do', () => {
  const large = oursBig.dinero({ amount: 10n ** 20n + 1n, currency: oursBig.USD });
  expect(() => ours.toUnit(large)).toThrow(expect.objectContaining(code('OVERFLOW')));
  expect(ours.toUnit(ours.dinero({ amount: 1, currency: LSD }))).toBe(1 / 240);
  expect(() => ours.dinero({ amount: 1, scale: 2, currency: undefined })).toThrow('currency must be');
});
