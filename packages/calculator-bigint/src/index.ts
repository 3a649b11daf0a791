import type { Calculator, RoundingMode } from '@exactmoney/core';
import { stepsAway } from '@exactmoney/core/internal';

function multiplyDivide(a: bigint, b: bigint, divisor: bigint, rounding: RoundingMode): bigint {
  const product = a * b;
  const quotient = product / divisor;
  const rest = product % divisor;
  const negative = rest < 0n;
  const twice = rest * (negative ? -2n : 2n);
  const half = twice < divisor ? -1 : twice > divisor ? 1 : 0;
  // The mode is asked even when nothing is dropped, so that an unknown one is refused.
  const away = stepsAway(rounding, negative, !half && quotient % 2n !== 0n, half) && rest !== 0n;
  return away ? quotient + (negative ? -1n : 1n) : quotient;
}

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
  multiplyDivide,
  toDigits: (value) => `${value}`,
};
