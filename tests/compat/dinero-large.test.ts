import * as real from 'dinero.js';
import * as realBig from 'dinero.js/bigint';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reactive } from '@vue/reactivity';
import * as ours from '@exactmoney/compat/dinero';
import * as oursBig from '@exactmoney/compat/dinero/bigint';

const { EUR, USD } = real;
const overflow = expect.objectContaining({ code: 'OVERFLOW' });
const { calculator } = ours.dinero({ amount: 0, currency: USD });

/** 0.12345678 of something that costs `cents`, in dollars. */
function worth(cents, dinero = ours.dinero, api = ours) {
  const holding = api.multiply(dinero({ amount: cents, currency: EUR }), { amount: 12345678, scale: 8 });
  return api.convert(holding, USD, { USD: { amount: 109, scale: 2 } });
}
const padded = worth(7843200);
const full = worth(7843201);
// 7843201 × 12345678 × 109
const FULL = '10554.430109845302';

test('a program that Dinero.js gets right prints the same', () => {
  expect(real.toDecimal(worth(7843200, real.dinero, real))).toBe('10554.428764166400');
  expect(ours.toDecimal(padded)).toBe('10554.428764166400');
  expect(ours.toDecimal(worth(7843200, real.dinero))).toBe('10554.428764166400');
  expect(ours.toDecimal(full)).toBe(FULL);
});

test('quantities with eight decimals give what plain bigints and Dinero.js on bigints give', () => {
  const cases = fc.record({
    price: fc.integer({ min: -1e12, max: 1e12 }),
    quantity: fc.integer({ min: 1, max: 1e12 }),
    rate: fc.integer({ min: 1, max: 2e6 }),
    fee: fc.integer({ min: -1e6, max: 1e6 }),
    mode: fc.constantFrom('down', 'up', 'halfUp', 'halfDown', 'halfEven', 'halfOdd'),
  });
  const run = (api, T, { price, quantity, rate, fee, mode }) => {
    const holding = api.multiply(api.dinero({ amount: T(price), currency: api.EUR }), {
      amount: T(quantity),
      scale: T(8),
    });
    const a = api.convert(holding, api.USD, { USD: { amount: T(rate), scale: T(6) } });
    const b = api.dinero({ amount: T(fee), currency: api.USD });
    const results = [
      a,
      api.add(a, b),
      api.subtract(b, a),
      api.multiply(a, T(-3)),
      api.transformScale(a, T(2), api[mode]),
      api.transformScale(a, T(30)),
      api.trimScale(a),
      api.minimum([a, b]),
      api.maximum([b, a]),
      ...api.normalizeScale([b, a]),
      ...api.allocate(a, [T(1), T(3), { amount: T(25), scale: T(1) }]),
    ];
    return [
      ...results.map((d) => api.toDecimal(d)),
      ...results.flatMap((d) => [api.compare(d, a), api.equal(d, a), api.haveSameAmount([d, a])]),
      ...results.flatMap((d) => [api.isZero(d), api.isNegative(d), api.isPositive(d), api.hasSubUnits(d)]),
    ];
  };
  fc.assert(
    fc.property(cases, (given) => {
      const results = run(ours, Number, given);
      const product = BigInt(given.price) * BigInt(given.quantity) * BigInt(given.rate);
      expect(results[0]).toMatch(/\.\d{16}$/);
      expect(BigInt(results[0].replace('.', ''))).toBe(product);
      expect(results).toEqual(run(realBig, BigInt, given));
    }),
    { seed: 11, numRuns: 300 },
  );
});

test('sums and products stay exact on both sides of 2^53', () => {
  const near = [2 ** 53 - 1, 2 ** 53 - 2, 2 ** 52, 94906267, 3, 2, 1, 0].flatMap((n) => [n, -n]);
  const d = (amount) => ours.dinero({ amount, currency: real.JPY });
  for (const a of near) {
    for (const b of near) {
      const results = [ours.add(d(a), d(b)), ours.subtract(d(a), d(b)), ours.multiply(d(a), b)];
      const [x, y] = [BigInt(a), BigInt(b)];
      expect(results.map((result) => oursBig.toMoney(result).amount)).toEqual([x + y, x - y, x * y]);
    }
  }
});

test('a bare fraction multiplies a large result where the product is whole', () => {
  expect(ours.toDecimal(ours.multiply(full, 1.5))).toBe('15831.645164767953');
  expect(() => ours.multiply(full, 1.25)).toThrow('Amount is invalid');
});

describe('where a number must come out', () => {
  const own = (amount, factor, { integerDivide }) => integerDivide(amount, factor);

  test.each([
    ['toSnapshot', () => ours.toSnapshot(full)],
    ['JSON.stringify', () => JSON.stringify({ full })],
    ['toMoney', () => ours.toMoney(full)],
    ['toUnit', () => ours.toUnit(ours.multiply(full, 1001))],
    ['toUnits', () => ours.toUnits(ours.transformScale(full, 20))],
    ['a rounding function', () => ours.transformScale(full, 2, own)],
    ['onCreate', () => worth(7843201, ours.createDinero({ calculator, onCreate() {} }))],
    ["Dinero.js's factory", () => worth(7843201, real.dinero)],
    ["Dinero.js's functions", () => real.toDecimal(full)],
  ])('%s refuses what does not fit', (_, run) => {
    expect(run).toThrow(overflow);
  });

  test('what fits comes out', () => {
    expect(ours.toUnits(full)).toEqual([10554, 430109845302]);
    expect(ours.toSnapshot(ours.subtract(full, padded))).toEqual({
      amount: 1345678902,
      currency: USD,
      scale: 12,
    });
    expect(oursBig.toMoney(full).amount).toBe(10554430109845302n);
    expect(real.toDecimal(ours.transformScale(full, 2))).toBe('10554.43');
  });

  test('padding is dropped, and no more of it than it takes', () => {
    const snapshot = { amount: 1055442876416640, currency: USD, scale: 11 };
    expect(JSON.parse(JSON.stringify(padded))).toEqual(snapshot);
    expect(ours.equal(ours.dinero(snapshot), padded)).toBe(true);
    expect({ ...ours.toMoney(padded) }).toEqual(snapshot);
    expect(real.toDecimal(padded)).toBe('10554.42876416640');
    for (const round of [own, real.down])
      expect(ours.toDecimal(ours.transformScale(padded, 2, round))).toBe('10554.42');

    const seen = [];
    const watched = worth(7843200, ours.createDinero({ calculator, onCreate: (given) => seen.push(given) }));
    expect(seen.at(-1)).toEqual(snapshot);
    expect(ours.toDecimal(watched)).toBe('10554.428764166400');
  });

  test('a scale that the program chose is never lowered', () => {
    const stored = ours.dinero({ amount: 5e15, currency: USD, scale: 8 });
    const cent = ours.dinero({ amount: 1, currency: USD });
    for (const d of [
      ours.add(stored, stored),
      ours.add(ours.multiply(cent, 5e9), stored),
      ours.multiply(stored, 10),
      ours.multiply(ours.multiply(cent, 1e15), 100),
      ours.maximum([ours.multiply(cent, 1e15), stored]),
      ours.transformScale(padded, 12),
      ours.normalizeScale([padded, cent])[0],
    ])
      expect(() => d.toJSON()).toThrow(overflow);
  });
});

describe('the object', () => {
  test('has the four plain members of any other', () => {
    expect(Reflect.ownKeys(full)).toEqual(Reflect.ownKeys(real.dinero({ amount: 1, currency: USD })));
    expect({ ...full }).toStrictEqual(full);
    expect(full.create).toBe(ours.dinero);
    expect(full.calculator).toBe(calculator);
    const { toJSON } = ours.transformScale(full, 2);
    expect(toJSON()).toStrictEqual({ amount: 1055443, currency: USD, scale: 2 });
  });

  test.each([
    ['a spread', (d) => ({ ...d })],
    ['freezing', (d) => Object.freeze({ ...d })],
    ['a Vue proxy', (d) => reactive({ d }).d],
  ])('keeps its value through %s', (_, copy) => {
    expect(ours.toDecimal(copy(full))).toBe(FULL);
    expect(ours.toDecimal(worth(7843201, (options) => copy(ours.dinero(options))))).toBe(FULL);
    expect(ours.toSnapshot(ours.subtract(copy(full), full)).amount).toBe(0);
  });

  test("is as exact on a number calculator of the program's own", () => {
    const dinero = ours.createDinero({ calculator: real.dinero({ amount: 0, currency: USD }).calculator });
    const result = worth(7843201, dinero);
    expect(ours.toDecimal(result)).toBe(FULL);
    expect(result.create).toBe(dinero);
  });

  test('follows a member that a copy replaces', () => {
    const toJSON = () => ({ amount: 5, currency: USD, scale: 2 });
    expect(ours.toDecimal({ ...full, toJSON })).toBe('0.05');
    const d = ours.dinero(toJSON());
    expect(ours.add({ ...d, create: real.dinero }, d).create).toBe(real.dinero);
  });

  test('shares no currency object with its operand', () => {
    const a = ours.multiply(ours.dinero({ amount: 1, currency: USD }), 2);
    const b = ours.add(a, a);
    a.toJSON().currency.code = 'EUR';
    expect(b.toJSON().currency).toEqual(USD);
  });
});

test.each([10, 30, 2 ** 53 - 2])('thousands of padding zeros come off in base %d', (base) => {
  const currency = { code: 'X', base, exponent: 0 };
  const long = ours.transformScale(ours.dinero({ amount: 7, currency, scale: 3 }), 5000);
  expect(ours.toSnapshot(ours.trimScale(long))).toEqual({ amount: 7, currency, scale: 3 });
});
