import { calculator } from '@exactmoney/calculator-bigint';
import type { DecimalInput } from '@exactmoney/core';
import { checkIterable, fail } from '@exactmoney/core/internal';
import { amountAt, decimal, type Decimal } from './decimal.js';

/**
 * Orders by value. It suits `Array.prototype.sort`, on any mix of inputs.
 *
 * @example
 * ['10', 9.5, 2n].sort(compare); // [2n, 9.5, '10']
 *
 * @throws The errors of `decimal`.
 */
export function compare(a: DecimalInput, b: DecimalInput): -1 | 0 | 1 {
  const x = decimal(a);
  const y = decimal(b);
  const scale = Math.max(x.scale, y.scale);
  return calculator.compare(amountAt(x, scale), amountAt(y, scale));
}

/**
 * Whether `a` is equal to `b`, at any scale.
 *
 * @example
 * equal('1.50', 1.5); // true
 *
 * @throws The errors of `decimal`.
 */
export function equal(a: DecimalInput, b: DecimalInput): boolean {
  return compare(a, b) === 0;
}

/**
 * Whether `a` is less than `b`, at any scale.
 *
 * @example
 * lessThan('1.49', 1.5); // true
 *
 * @throws The errors of `decimal`.
 */
export function lessThan(a: DecimalInput, b: DecimalInput): boolean {
  return compare(a, b) < 0;
}

/**
 * Whether `a` is at most `b`, at any scale.
 *
 * @example
 * lessThanOrEqual('1.50', 1.5); // true
 *
 * @throws The errors of `decimal`.
 */
export function lessThanOrEqual(a: DecimalInput, b: DecimalInput): boolean {
  return compare(a, b) <= 0;
}

/**
 * Whether `a` is more than `b`, at any scale.
 *
 * @example
 * greaterThan('1.51', 1.5); // true
 *
 * @throws The errors of `decimal`.
 */
export function greaterThan(a: DecimalInput, b: DecimalInput): boolean {
  return compare(a, b) > 0;
}

/**
 * Whether `a` is at least `b`, at any scale.
 *
 * @example
 * greaterThanOrEqual('1.50', 1.5); // true
 *
 * @throws The errors of `decimal`.
 */
export function greaterThanOrEqual(a: DecimalInput, b: DecimalInput): boolean {
  return compare(a, b) >= 0;
}

function extreme(values: Iterable<DecimalInput>, side: -1 | 1): Decimal {
  let best;
  for (const value of checkIterable(values)) {
    const item = decimal(value);
    if (!best || compare(item, best) === side) best = item;
  }
  return (
    best ?? fail('INVALID_ARGUMENT', 'An empty list has no minimum or maximum. Pass at least one value.')
  );
}

/**
 * The least value; among equals, the first.
 *
 * @example
 * toDecimal(minimum(['1.5', -2, 3n])); // '-2'
 *
 * @throws `INVALID_ARGUMENT` for an empty list.
 */
export function minimum(values: Iterable<DecimalInput>): Decimal {
  return extreme(values, -1);
}

/**
 * The greatest value; among equals, the first.
 *
 * @example
 * toDecimal(maximum(['1.5', -2, 3n])); // '3'
 *
 * @throws `INVALID_ARGUMENT` for an empty list.
 */
export function maximum(values: Iterable<DecimalInput>): Decimal {
  return extreme(values, 1);
}
