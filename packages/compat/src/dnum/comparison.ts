import { calculator } from '@exactmoney/calculator-bigint';
import { compare as compareDecimals } from '@exactmoney/decimal';
import { lineUp, read, type Dnum, type Numberish } from './value.js';

/** Orders by value, whatever the decimals. It suits `Array.prototype.sort`. */
export function compare(num1: Numberish, num2: Numberish): -1 | 0 | 1 {
  return lineUp(num1, num2)
    ? calculator.compare((num1 as Dnum)[0], (num2 as Dnum)[0])
    : compareDecimals(read(num1), read(num2));
}

/** Whether `num1` is worth the same as `num2`. */
export function equal(num1: Numberish, num2: Numberish): boolean {
  return compare(num1, num2) === 0;
}

/** Whether `num1` is more than `num2`. */
export function greaterThan(num1: Numberish, num2: Numberish): boolean {
  return compare(num1, num2) > 0;
}

/** Whether `num1` is at least `num2`. */
export function greaterThanOrEqual(num1: Numberish, num2: Numberish): boolean {
  return compare(num1, num2) >= 0;
}

/** Whether `num1` is less than `num2`. */
export function lessThan(num1: Numberish, num2: Numberish): boolean {
  return compare(num1, num2) < 0;
}

/** Whether `num1` is at most `num2`. */
export function lessThanOrEqual(num1: Numberish, num2: Numberish): boolean {
  return compare(num1, num2) <= 0;
}
