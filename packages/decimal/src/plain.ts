import type { DecimalInput } from '@exactmoney/core';
import { checkLength, fail, power } from '@exactmoney/core/internal';
import { decimal, engine } from './decimal.js';
import { nearest } from './nearest.js';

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
 *
 * @throws `OVERFLOW` past the largest number.
 */
export function toNumber(a: DecimalInput): number {
  const value = decimal(a);
  const text = value.toString();
  // Adding zero turns the -0 of a tiny negative value into 0.
  const number =
    (text.length > 20 ? nearest(value.amount, power(engine, 10, value.scale)) : Number(text)) + 0;
  return Number.isFinite(number)
    ? number
    : fail('OVERFLOW', '{text} is past the largest number. Keep it as text.', { text });
}
