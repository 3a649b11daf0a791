import { calculator as wider } from '@exactmoney/calculator-bigint';
import type { Calculator } from '@exactmoney/core';
import { overflow } from '@exactmoney/core/internal';

/**
 * An integer result that was rounded is at least 2^53 in size, so one below that is exact.
 * Adding zero turns -0 into 0.
 */
function safe(result: number): number {
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result + 0 : overflow(result, 'number');
}

/**
 * Arithmetic on safe integers. It throws `OVERFLOW` rather than lose a digit.
 *
 * @example
 * calculator.add(1999, 1); // 2000
 * calculator.add(Number.MAX_SAFE_INTEGER, 1); // throws OVERFLOW
 */
export const calculator: Calculator<number> = {
  name: 'number',
  zero: () => 0,
  add: (a, b) => safe(a + b),
  subtract: (a, b) => safe(a - b),
  multiply: (a, b) => safe(a * b),
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  // Below 2^53, the quotient of two integers never rounds up to the next integer.
  integerDivide: (a, b) => safe(Math.trunc(a / b)),
  modulo: (a, b) => safe(a - Math.trunc(a / b) * b),
  fromDigits: (digits) => safe(Number(digits)),
  fromInteger: (value) => safe(Number(value)),
  toDigits: (value) => `${value}`,
  wider,
};
