import type { Calculator, RoundingMode } from '@exactmoney/core';
import { stepsAway } from '@exactmoney/core/internal';

// Division cuts toward zero, so it rounds by a mode once the right offset has been added to what is divided.
// The offset is kept for the last divisor, mode and sign.
let lastDivisor: bigint | undefined;
let lastRounding: RoundingMode | undefined;
let lastNegative: boolean | undefined;
let offset: bigint;
/** Where parity decides a tie: the last bit of a quotient that should not have gone away from zero. */
let wrongBit: bigint | undefined;

function setOffset(divisor: bigint, rounding: RoundingMode, negative: boolean): void {
  const away = (half: -1 | 0 | 1, odd = false): boolean => stepsAway(rounding, negative, odd, half);
  // An unknown mode throws here, before anything is kept.
  const size = away(-1)
    ? divisor - 1n
    : away(0) || away(0, true)
      ? divisor / 2n
      : away(1)
        ? (divisor - 1n) / 2n
        : 0n;
  offset = negative ? -size : size;
  wrongBit = away(0) !== away(0, true) && divisor % 2n === 0n ? (away(0) ? 0n : 1n) : undefined;
  lastDivisor = divisor;
  lastRounding = rounding;
  lastNegative = negative;
}

function multiplyDivide(a: bigint, b: bigint, divisor: bigint, rounding: RoundingMode): bigint {
  const product = b === 1n ? a : a * b;
  const negative = product < 0n;
  if (lastRounding !== rounding || lastNegative !== negative || lastDivisor !== divisor)
    setOffset(divisor, rounding, negative);
  const raised = product + offset;
  const quotient = raised / divisor;
  const wrongTie = wrongBit !== undefined && quotient * divisor === raised && (quotient & 1n) === wrongBit;
  return wrongTie ? quotient + (negative ? 1n : -1n) : quotient;
}

const PLAIN = /^-?\d{1,80}(\.\d+)?$/;

function fromDecimal(text: string, scale: number): bigint | undefined {
  const point = text.indexOf('.');
  const missing = point < 0 ? scale : scale + point + 1 - text.length;
  if (missing < 0 || scale > 80 || !PLAIN.test(text)) return undefined;
  return BigInt((point < 0 ? text : text.slice(0, point) + text.slice(point + 1)) + '0'.repeat(missing));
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
  fromDecimal,
  multiplyDivide,
  toDigits: (value) => `${value}`,
};
