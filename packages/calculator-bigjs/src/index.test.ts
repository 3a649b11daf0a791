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
