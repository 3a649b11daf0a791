import { calculator as wider } from '@exactmoney/calculator-bigint';
import type { Calculator, RoundingMode } from '@exactmoney/core';
import { overflow, stepsAway } from '@exactmoney/core/internal';
import { apportion } from './apportion.js';

/**
 * An integer result that was rounded is at least 2^53 in size, so one below that is exact.
 * Adding zero turns -0 into 0.
 */
function safe(result: number): number {
  return Math.abs(result) < 2 ** 53 ? result + 0 : overflow(result, 'number');
}

function multiplyDivideWide(a: number, b: number, divisor: number, rounding: RoundingMode): number {
  return safe(Number(wider.multiplyDivide!(BigInt(a), BigInt(b), BigInt(divisor), rounding)));
}

function multiplyDivide(a: number, b: number, divisor: number, rounding: RoundingMode): number {
  const product = a * b;
  if (!(Math.abs(product) < 2 ** 53)) return multiplyDivideWide(a, b, divisor, rounding);
  const quotient = Math.trunc(product / divisor);
  const rest = product - quotient * divisor;
  const twice = 2 * Math.abs(rest);
  const half = (+(twice > divisor) - +(twice < divisor)) as -1 | 0 | 1;
  // The mode is asked even when nothing is dropped, so that an unknown one is refused.
  const away = stepsAway(rounding, rest < 0, !half && quotient % 2 !== 0, half);
  return quotient + (+(rest > 0) - +(rest < 0)) * +away + 0;
}

/** Fifteen digits always fit, so they can be gathered with no check on the way. */
function fromDecimal(text: string, scale: number): number | undefined {
  const start = +(text.charCodeAt(0) === 45);
  if (text.length === start || text.length + scale > 15) return undefined;
  let value = 0;
  let missing = scale;
  for (let at = start, pointed = false; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9 && !(pointed && !missing--)) value = value * 10 + digit;
    else if (digit === -2 && !pointed && at > start) pointed = true;
    else return undefined;
  }
  while (missing--) value *= 10;
  return start ? 0 - value : value;
}

const CENTS = /* @__PURE__ */ Array.from({ length: 100 }, (_, cents) => (cents < 10 ? '.0' : '.') + cents);

/** Most amounts have two decimals, and joining two strings is faster than cutting one. */
function toDecimal(value: number, scale: number): string | undefined {
  if (scale !== 2 || value < 0) return undefined;
  const whole = Math.trunc(value / 100);
  return `${whole}` + CENTS[value - whole * 100]!;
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
  // No branch, since a processor cannot predict which of two amounts is larger.
  compare: (a, b) => (+(a > b) - +(a < b)) as -1 | 0 | 1,
  // Below 2^53, the quotient of two integers never rounds up to the next integer.
  integerDivide: (a, b) => safe(Math.trunc(a / b)),
  modulo: (a, b) => safe(a - Math.trunc(a / b) * b),
  fromDigits: (digits) => safe(Number(digits)),
  fromInteger: (value) => safe(Number(value)),
  multiplyDivide,
  fromDecimal,
  toDigits: (value) => `${value}`,
  toDecimal,
  apportion,
  wider,
};
