import assert from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import * as dinero from '@dinero.js/currencies';
import { allocate } from '@exactmoney/allocate';
import {
  add,
  createMoney,
  divide,
  equal,
  isMoney,
  MoneyError,
  multiply,
  negate,
  round,
} from '@exactmoney/core';
import { ETH, EUR, JPY, MGA, USD } from '@exactmoney/currencies';
import { toDecimal } from '@exactmoney/format';
import { toSnapshot } from '@exactmoney/snapshot';
import { reactive, readonly } from '@vue/reactivity';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { outcome } from '../support/table.js';

describe.each(calculators)('money on $name', ({ name, money, calculator }) => {
  const price = money('19.99', USD);

  test('has three own properties, and keeps the currency it was given', () => {
    expect(Reflect.ownKeys(price)).toEqual(['amount', 'currency', 'scale']);
    expect(price.currency).toBe(USD);
  });

  test('is deep-equal to an equal amount, however that was made, and to no other', () => {
    assert.deepStrictEqual(add(money('19', dinero.USD), money('0.99', USD)), price);
    assert.deepStrictEqual(createMoney(calculator)('19.99', { ...USD, name: 'dollar' }), price);
    expect(isDeepStrictEqual(money('19.98', USD), price)).toBe(false);
    expect(isDeepStrictEqual(money('19.99', EUR), price)).toBe(false);
  });

  test('has no negative zero', () => {
    const zero = money('0', USD);
    const zeros = [
      negate(zero),
      multiply(zero, -1),
      multiply(price, -0),
      round(money('-0.001', USD)),
      allocate(money('-0.01', USD), [1, 1])[1],
      money({ amount: -0, currency: USD }),
      money({ amount: '-0', currency: USD }),
    ];
    for (const each of zeros) assert.deepStrictEqual(each, zero);
    expect(money({ amount: 0, currency: JPY, scale: -0 }).scale).toBe(0);
  });

  test('does not follow later changes to the currency object', () => {
    const points = { code: 'PTS', base: 10, exponent: 1 };
    const before = money('1', points);
    points.exponent = 3;
    expect([before.currency.exponent, money('1', points).currency.exponent]).toEqual([1, 3]);
  });

  test('logs readably, and refuses operators', () => {
    expect(inspect([price])).toBe('[ Money(USD 19.99) ]');
    expect(() => price + price).toThrow(/add\(\)/);
    expect(() => price < money('1', USD)).toThrow(/lessThan\(\)/);
  });

  test('passes through JSON and structuredClone as a snapshot', () => {
    const json = '{"amount":"1999","currency":{"code":"USD","base":10,"exponent":2},"scale":2}';
    expect(JSON.stringify(price)).toBe(json);
    expect(toSnapshot(price)).toStrictEqual(JSON.parse(json));
    assert.deepStrictEqual(money(JSON.parse(json)), price);
    if (name === 'big.js') return;
    const clone = structuredClone(price);
    expect(isMoney(clone)).toBe(false);
    expect(() => add(price, clone)).toThrow(/money\(\)/);
    assert.deepStrictEqual(money(clone), price);
  });

  test.each([reactive, readonly])('works behind a Vue proxy', (wrap) => {
    const state = wrap({ price });
    expect(toDecimal(add(state.price, multiply(state.price, '0.5')))).toBe('29.985');
    expect(allocate(state.price, [1, 1]).map(toDecimal)).toEqual(['10.00', '9.99']);
    expect(JSON.stringify(state.price)).toBe(JSON.stringify(price));
  });

  test("takes Dinero's currencies, and keeps its base-5 MGA apart from ISO's", () => {
    const ariary = (amount) => money({ amount, currency: dinero.MGA });
    expect(equal(multiply(ariary(500), '1.5'), ariary(750))).toBe(true);
    expect(() => add(ariary(1), money('1', MGA))).toThrow(/"base":5.*"base":10/);
  });

  test('mixes with a calculator of its name, and with no other', () => {
    expect(toDecimal(add(price, createMoney({ ...calculator })('0.01', USD)))).toBe('20.00');
    const other = calculators.find((each) => each.name !== name).money('1', USD);
    expect(outcome(() => add(price, other))).toBe('CALCULATOR_MISMATCH');
    expect(outcome(() => equal(price, other))).toBe('CALCULATOR_MISMATCH');
    expect(outcome(() => allocate(price, [other]))).toBe('CALCULATOR_MISMATCH');
  });
});

const [{ money }, { money: big }] = calculators;

test('1 ETH + 1 wei goes through JSON and back', () => {
  const total = add(big('1', ETH), big({ amount: 1n, currency: ETH }));
  expect(toDecimal(big(JSON.parse(JSON.stringify(total))))).toBe('1.000000000000000001');
});

test('what could not be read back is not written', () => {
  expect(toSnapshot(big('9'.repeat(10_000), JPY)).amount).toHaveLength(10_000);
  expect(outcome(() => JSON.stringify(big('9'.repeat(10_000), USD)))).toBe('LIMIT_EXCEEDED');
});

describe('an error', () => {
  const caught = (run) => {
    try {
      return run();
    } catch (error) {
      return error;
    }
  };

  test('shows the values and names the way out', () => {
    const ten = money('10', USD);
    const error = caught(() => divide(ten, 3));
    expect(error).toBeInstanceOf(MoneyError);
    expect(error.message).toMatch(/^USD 10.00 \/ 3 .*rounding.*split\(\)/);
    expect(error.values).toEqual({ a: ten, divisor: 3 });
    expect(caught(() => add(money('90071992547409.91', USD), money('0.02', USD))).message).toMatch(
      /USD 90071992547409.93 .*exactmoney\/bigint/,
    );
    expect(caught(() => money(19.99, USD)).message).toMatch(/money\('19.99', USD\).*amount: 1999/);
  });

  test('quotes at most 100 characters of its input, and copes with any input', () => {
    expect(caught(() => money('x'.repeat(5000), USD)).message).not.toMatch(/x{101}/);
    const cycle = {};
    cycle.self = cycle;
    for (const input of [cycle, Object.create(null), Symbol('s'), () => 1, '{value}']) {
      expect(caught(() => multiply(money('1', USD), input)).code).toBe('INVALID_ARGUMENT');
      expect(caught(() => money({ amount: input, currency: USD })).code).toBe('INVALID_SNAPSHOT');
    }
  });
});
