import type { Calculator } from '@exactmoney/core';

/**
 * Arithmetic on `bigint`, which has no upper bound.
 *
 * @example
 * import { calculator } from 'exactmoney/bigint';
 * calculator.multiply(10n ** 18n, 3n); // 3000000000000000000n
 */
export const calculator: Calculator<bigint> = {
  name: 'bigint',
  zero: () => 0n,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  integerDivide: (a, b) => a / b,
  modulo: (a, b) => a % b,
  fromDigits: BigInt,
  fromInteger: BigInt,
  toDigits: (value) => `${value}`,
};
