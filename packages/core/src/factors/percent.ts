import { checkLimit, remember } from '../checks/limits.js';
import { compact, readDecimal, type DecimalInput } from './factor.js';

interface Percentage {
  readonly amount: number | string;
  readonly scale: number;
}

/** Makes a function from a percentage to a factor, which keeps its recent results. */
function percentage(
  digitsOf: (digits: string, scale: number) => string,
): (value: DecimalInput) => Percentage {
  const recent = new Map<unknown, Percentage>();
  return (value) => {
    const known = recent.get(value);
    if (known) return known;
    const read = readDecimal(value, 'A percentage');
    const scale = checkLimit('scale', read.scale + 2);
    const factor = Object.freeze({ amount: compact(digitsOf(read.digits, scale)), scale });
    return typeof value === 'object' ? factor : remember(recent, value, factor);
  };
}

const one = (scale: number): bigint => BigInt('1'.padEnd(scale + 1, '0'));
const part = /* @__PURE__ */ percentage((digits) => digits);
const more = /* @__PURE__ */ percentage((digits, scale) => String(one(scale) + BigInt(digits)));
const less = /* @__PURE__ */ percentage((digits, scale) => String(one(scale) - BigInt(digits)));

/**
 * A percentage as a factor.
 *
 * @example
 * toDecimal(multiply(money('200', USD), percent('8.25'))); // '16.50'
 *
 * @throws `INVALID_ARGUMENT` unless `value` is a decimal.
 */
export function percent(value: DecimalInput): { readonly amount: number | string; readonly scale: number } {
  return part(value);
}

/**
 * The factor that adds a percentage: 1.19 for 19. Dividing by it takes an included tax out.
 *
 * @example
 * toDecimal(multiply(money('100', EUR), plusPercent('19'))); // '119.00'
 * const gross = money('16', EUR);
 * toDecimal(divide(gross, plusPercent('19'), { rounding: 'halfExpand' }));
 * // => '13.45'
 *
 * @throws `INVALID_ARGUMENT` unless `value` is a decimal.
 */
export function plusPercent(value: DecimalInput): {
  readonly amount: number | string;
  readonly scale: number;
} {
  return more(value);
}

/**
 * The factor that takes a percentage off: exactly 0.93 for 7, which `1 - 0.07` is not.
 *
 * @example
 * const price = money('0.50', USD);
 * toDecimal(multiply(price, minusPercent('7'), { rounding: 'halfExpand' }));
 * // => '0.47'
 *
 * @throws `INVALID_ARGUMENT` unless `value` is a decimal.
 */
export function minusPercent(value: DecimalInput): {
  readonly amount: number | string;
  readonly scale: number;
} {
  return less(value);
}
