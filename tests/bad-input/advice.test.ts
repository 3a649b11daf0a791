// Following the first advice of an error gives the right amount: never zero, and never another unit.
import { allocate } from '@exactmoney/allocate';
import { priceOrder } from '@exactmoney/checkout';
import { convert, divide, exchangeRates, fraction, multiply, toMinorUnits } from '@exactmoney/core';
import { bindFromNumber, engineOf } from '@exactmoney/core/internal';
import { BTC, EUR, USD } from '@exactmoney/currencies';
import * as decimal from '@exactmoney/decimal';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { outcome } from '../support/table.js';

function messageOf(call) {
  try {
    call();
  } catch (error) {
    return error.message;
  }
  throw new Error('It was not refused.');
}

/** Calls again, with the first options that the error shows. */
function asAdvised(call) {
  const [, options] = /Pass ({.*?})/.exec(messageOf(call));
  return String(call(JSON.parse(options.replace(/(\w+):/g, '"$1":').replaceAll("'", '"'))));
}

describe.each(calculators)('on $name', ({ money }) => {
  const usd = (text) => money(text, USD);
  const fromNumber = bindFromNumber(engineOf(usd('0')).calculator);
  const rates = exchangeRates(EUR, { USD: '3', BTC: '0.00003' });

  test.each([
    [(options) => fromNumber(0.00001234, USD, options), '0.00001234'],
    [(options) => fromNumber(-1.005, USD, options), '-1.005'],
    [(options) => fromNumber(0.1 + 0.2, USD, options), '0.30'],
    [(options) => fromNumber(0.0001 / 3, USD, options), '0.00003333333'],
    [(options) => divide(usd('10'), 3, options), '3.33'],
    [(options) => divide(usd('-0.01'), 3, options), '-0.00333333'],
    [(options) => multiply(usd('0.01'), fraction(1, 700), options), '0.0000142857'],
    [(options) => convert(usd('10'), EUR, rates, options), '3.33'],
    [(options) => convert(money('0.00000001', BTC), EUR, rates, options), '0.000333333'],
  ])('%s gives %s', (call, expected) => {
    expect(asAdvised(call)).toBe(expected);
  });

  test('less than a minor unit is not sent to be rounded', () => {
    const dust = usd('-0.004');
    expect(messageOf(() => toMinorUnits(dust))).toMatch(/less than a minor unit. Add it/);
    expect(messageOf(() => priceOrder({ currency: USD, lines: [], prepaid: dust }))).toMatch(/Add it/);
    expect(messageOf(() => allocate(dust, [1, 1]))).toMatch(/\. Pass a finer scale/);
    expect(messageOf(() => toMinorUnits(usd('0.015')))).toMatch(/Pass { rounding/);
  });

  test('only what looks like a price is sent to fromNumber', () => {
    const advises = (amount) => messageOf(() => money({ amount, currency: USD })).includes('fromNumber');
    expect([19.99, '19.99'].map(advises)).toEqual([true, true]);
    expect(['1.901e18', 1.901e18, 19.99 * 100, '1999.00', 'abc'].filter(advises)).toEqual([]);
  });

  test('no answer depends on what was read before', () => {
    const unsafe = () => outcome(() => multiply(usd('0'), { amount: 2 ** 60, scale: 0 }));
    expect(unsafe()).toBe('INVALID_ARGUMENT');
    expect(outcome(() => multiply(usd('0'), 2 ** 60))).toBe('USD 0.00');
    expect(unsafe()).toBe('INVALID_ARGUMENT');
  });
});

test('a very small decimal keeps its digits', () => {
  expect(asAdvised((options) => decimal.divide(2, 3, options))).toBe('0.666666666666666667');
  expect(asAdvised((options) => decimal.divide('1e-30', 3, options))).toMatch(/^0\.0{30}3{16,}$/);
  expect(asAdvised((options) => decimal.power(3, -60, options))).toMatch(/^0\.0{28}2358982487592/);
});
