import { checkCalculator } from '@exactmoney/core';
import Big from 'big.js';
import { afterEach, expect, test } from 'vitest';
import { calculator } from './index.js';

afterEach(() => Object.assign(Big, { DP: 20, RM: 1, strict: false, PE: 21 }));

test("the application's settings neither matter nor change", () => {
  Object.assign(Big, { DP: 0, RM: 3, strict: true, PE: 1 });
  expect(checkCalculator(calculator)).toEqual([]);
  expect([Big.DP, Big.RM, Big.strict]).toEqual([0, 3, true]);
});

test("a quotient is the application's own Big", () => {
  const quotient = calculator.integerDivide(new Big('7'), new Big('2'));
  expect(quotient).toStrictEqual(new Big('3'));
  expect(quotient.div('2').toString()).toBe('1.5');
});

test('short values agree with BigInt and big.js, digit for digit', () => {
  let seed = 15;
  const next = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const draw = () => BigInt(Array.from({ length: 1 + next(17) }, () => '00599123'[next(8)]).join(''));
  const big = (value: bigint) => new Big(String(value));
  const modes = ['trunc', 'halfExpand', 'halfEven', 'expand'] as const;
  for (let i = 0; i < 2000; i++) {
    const a = next(2) ? draw() : -draw();
    const b = BigInt(next(41) - 20);
    const by = next(2) ? draw() + 1n : BigInt(1 + next(10));
    expect(calculator.integerDivide(big(a), big(by))).toStrictEqual(big(a / by));
    expect(calculator.modulo(big(a), big(by))).toStrictEqual(big(a % by));
    const mode = next(4);
    const rounded = calculator.multiplyDivide!(big(a), big(b), big(by), modes[mode]!);
    if (a > -1e14 && a < 1e14 && by < 1e15) expect(rounded).toBeDefined();
    const Whole = Object.assign(Big(), { DP: 0, RM: mode });
    const expected = BigInt(new Whole(String(a * b)).div(String(by)).toFixed());
    if (rounded) expect(rounded).toStrictEqual(big(expected));
  }
});

test('an unknown mode is refused even when nothing is left over', () => {
  const two = new Big('2');
  expect(() => calculator.multiplyDivide!(two, two, two, 'nearest' as never)).toThrow(/nearest/);
});
