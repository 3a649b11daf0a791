import type { DecimalInput, Fraction } from '@exactmoney/core';
import { checkLength } from '@exactmoney/core/internal';
import { nearestNumber } from '@exactmoney/format/internal';
import { amountAt, decimal, isFraction, quotientOf } from './decimal.js';

/**
 * The value as plain decimal text, with `scale` decimals.
 *
 * @example
 * toDecimal({ amount: 150n, scale: 2 }); // '1.50'
 *
 * @throws `LIMIT_EXCEEDED` past 10,000 characters.
 */
export function toDecimal(a: DecimalInput): string {
  return checkLength(decimal(a).toString());
}

/**
 * The nearest JavaScript number. It holds 15 to 17 digits, so this may lose some.
 *
 * @example
 * toNumber(add('0.1', '0.2')); // 0.3
 * toNumber({ numerator: 5, denominator: 16 }); // 0.3125
 *
 * @throws `OVERFLOW` past the largest number.
 */
export function toNumber(a: DecimalInput | Fraction): number {
  const [top, bottom] = quotientOf(a);
  const scale = Math.max(top.scale, bottom.scale);
  return nearestNumber(amountAt(top, scale), amountAt(bottom, scale), isFraction(a) ? a : top);
}
