import type { Rounding } from '@exactmoney/core';
import { checkIterable, checkLimit, checkOptionNames, invalid } from '@exactmoney/core/internal';
import { add, divide, multiply } from '../arithmetic.js';
import { decimal, type Decimal } from '../decimal.js';
import { toDecimal, toNumber } from '../plain.js';
import { checkFinite, exactDecimal } from './bits.js';

/** How a number is read, and how it is rounded. */
export interface FloatOptions {
  /** `printed`, the default, takes 1.005 for 1.005. `exact` takes it as stored: 1.00499…. */
  readonly reading?: 'printed' | 'exact' | undefined;
  /** The default is `halfExpand`. */
  readonly rounding?: Rounding | undefined;
}

function readerFor({ reading = 'printed' }: FloatOptions = {}): (value: number) => Decimal {
  if (reading === 'exact') return (value) => decimal(exactDecimal(value));
  return reading === 'printed'
    ? (value) => decimal(checkFinite(value))
    : invalid('reading', reading, 'printed or exact');
}

function rounded(value: number, digits: number, options: FloatOptions | undefined): Decimal {
  checkOptionNames(options, ['reading', 'rounding']);
  if (!Number.isInteger(digits)) invalid('digits', digits, 'an integer');
  checkLimit('digits', Math.abs(digits));
  const { rounding = 'halfExpand' } = options ?? {};
  const unit = `1e${Math.max(-digits, 0)}`;
  return multiply(divide(readerFor(options)(value), unit, { scale: Math.max(digits, 0), rounding }), unit);
}

/**
 * Rounds a number to `digits` decimals, which may be negative. The result is never -0.
 *
 * @example
 * roundTo(1.005, 2); // 1.01
 * roundTo(1.005, 2, { reading: 'exact' }); // 1
 * roundTo(55, -1); // 60
 *
 * @throws `INVALID_ARGUMENT` for NaN or Infinity; `OVERFLOW` if it rounds past the largest number.
 */
export function roundTo(value: number, digits = 0, options?: FloatOptions): number {
  return toNumber(rounded(value, digits, options));
}

/**
 * `roundTo` as plain decimal text with `digits` decimals: never an exponent, never `-0.00`.
 *
 * @example
 * toFixed(0.365, 2); // '0.37'
 * toFixed(1e21, 1); // '1000000000000000000000.0'
 *
 * @throws `INVALID_ARGUMENT` for NaN or Infinity.
 */
export function toFixed(value: number, digits = 0, options?: FloatOptions): string {
  return toDecimal(rounded(value, digits, options));
}

/**
 * Adds numbers exactly, and gives the number nearest to the total, whatever their order.
 *
 * @example
 * sum([11.1, 33.17, 11.3, 11.32, 33.11]); // 100
 *
 * @throws `INVALID_ARGUMENT` for NaN or Infinity; `OVERFLOW` for a total past the largest number.
 */
export function sum(values: Iterable<number>, options?: Pick<FloatOptions, 'reading'>): number {
  checkOptionNames(options, ['reading']);
  const read = readerFor(options);
  let total = decimal(0);
  for (const value of checkIterable(values)) total = add(total, read(value));
  return toNumber(total);
}
