// Large input: within the limits a call finishes, and past them it is refused.
import { execFileSync } from 'node:child_process';
import { allocate, split } from '@exactmoney/allocate';
import { priceOrder } from '@exactmoney/checkout';
import { add, divide, fraction, multiply, trimScale } from '@exactmoney/core';
import { JPY, USD } from '@exactmoney/currencies';
import { describe, expect, test } from 'vitest';
import { calculators } from '../support/calculators.js';
import { outcome } from '../support/table.js';

describe.each(calculators)('on $name', ({ name, money }) => {
  test('an amount past 10,000 characters is refused, whatever its type', () => {
    for (const amount of [10n ** 100_000n, -(10n ** 9999n), '1'.repeat(10_001)]) {
      expect(outcome(() => money({ amount, currency: USD }))).toBe('LIMIT_EXCEEDED');
      expect(outcome(() => multiply(money('1', USD), { amount, scale: 0 }))).toBe('LIMIT_EXCEEDED');
    }
    const longest = outcome(() => money({ amount: 10n ** 9999n, currency: JPY }));
    expect(longest).toBe(name === 'number' ? 'OVERFLOW' : `JPY 1${'0'.repeat(9999)}`);
  });

  test('money in the largest base and scale is named in an error', () => {
    const odd = money({
      amount: 1,
      currency: { code: 'ODD', base: 2 ** 53 - 1, exponent: 0 },
      scale: 10_000,
    });
    expect(() => add(odd, money('1', USD))).toThrow(/^ODD 1\/\d+… and USD 1.00/);
  });

  test('too many unlike fractions are refused', () => {
    const ratios = Array.from({ length: 30_000 }, (_, at) => fraction(1, 10n ** 30n + BigInt(at)));
    expect(outcome(() => allocate(money('100', USD), ratios))).toBe('LIMIT_EXCEEDED');
  });

  test('a split is the allocation by equal ratios', () => {
    for (const method of ['largestRemainder', 'largestRatio', 'first', 'last']) {
      for (const text of ['10.00', '-0.10', '0.00', '90071992547409.90']) {
        for (const options of [{ method }, { method, increment: '0.05' }, { method, scale: 1 }]) {
          const total = money(text, USD);
          expect(split(total, 7, options)).toEqual(allocate(total, [1, 1, 1, 1, 1, 1, 1], options));
        }
      }
    }
  });
});

describe.each(calculators.slice(1))('long exact results on $name', ({ money }) => {
  test('300 exact multiplications keep every digit', () => {
    let a = money('1', USD);
    for (let count = 0; count < 300; count++) a = multiply(a, '1.0001');
    expect([a.toJSON().amount, a.scale]).toEqual([String(10_001n ** 300n), 1200]);
  });

  test('thousands of places are found, and thousands of padding zeros dropped', () => {
    const part = divide(money('1', JPY), 2n ** 9000n);
    expect([part.toJSON().amount, part.scale]).toEqual([String(5n ** 9000n), 9000]);
    expect(String(trimScale(money({ amount: 15n * 10n ** 8999n, currency: JPY, scale: 9000 })))).toBe('1.5');
  });
});

test.each(['bigint', 'bigjs'])('ten million shares fit a heap of 256 MB on %s', (entry) => {
  const script = `
    import { money, split } from 'exactmoney/${entry}';
    import { USD } from 'exactmoney/currencies';
    const shares = split(money('1000000.01', USD), 10_000_000);
    console.log(shares.length, String(shares[0]), String(shares[1]), String(shares.at(-1)));`;
  const flags = ['--max-old-space-size=256', '--input-type=module', '--eval', script];
  const printed = execFileSync(process.execPath, flags, {
    cwd: import.meta.dirname,
    encoding: 'utf8',
    env: {},
  });
  expect(printed).toBe('10000000 0.11 0.10 0.10\n');
});

describe('a very large order', () => {
  const [{ money }] = calculators;
  const many = (length, make) => Array.from({ length }, (_, at) => make(at));
  const line = (at, taxes) => ({ id: `l${at}`, unitPrice: money('100', USD), quantity: 1, taxes });
  const tax = (at) => ({ code: `T${at}`, percent: '10' });
  const payable = (order) => outcome(() => priceOrder({ currency: USD, ...order }).payable);
  const cent = { amount: money('0.01', USD) };

  test('may have a tax code for each line, and a coupon for each', () => {
    expect(payable({ lines: many(20_000, (at) => line(at, [tax(at)])) })).toBe('USD 2200000.00');
    const discounts = many(6000, (at) => ({ ...cent, lines: [`l${at}`] }));
    expect(payable({ lines: many(6000, line), discounts })).toBe('USD 599940.00');
  });

  test('is refused where the work is a product of two large counts', () => {
    const byTurns = many(6000, (at) => (at % 2 ? cent : { ...cent, lines: [`l${at}`] }));
    expect(payable({ lines: many(6000, line), discounts: byTurns })).toBe('LIMIT_EXCEEDED');
    expect(payable({ lines: [line(0, many(1000, tax))] })).toBe('USD 10100.00');
    expect(payable({ lines: [line(0, many(1001, tax))] })).toBe('LIMIT_EXCEEDED');
    const charges = many(1000, () => ({ ...cent, taxedAsLines: true }));
    expect(payable({ lines: many(1000, (at) => line(at, [tax(at)])), charges })).toBe('LIMIT_EXCEEDED');
  });
});
