// Integers of any size. A step runs on the number calculator while its result is sure to fit, and
// otherwise on the bigint calculator.
import { calculator as bigints } from '@exactmoney/calculator-bigint';
import { calculator as numbers } from '@exactmoney/calculator-number';
import type { RoundingMode } from '@exactmoney/core';
import { divideRounded, engineFor, power, type Engine } from '@exactmoney/core/internal';

/** A safe integer or a bigint. A small value may be either. */
export type Integer = number | bigint;

export const engine: Engine<bigint> = /* @__PURE__ */ engineFor(bigints);

/** The powers of ten that are safe integers. */
const TENS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

export function fitsNumber(value: Integer): boolean {
  return value < 2 ** 53 && value > -(2 ** 53);
}

export function toBigint(value: Integer): bigint {
  return typeof value === 'bigint' ? value : BigInt(value);
}

export function plus(a: Integer, b: Integer): Integer {
  return typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) < 2 ** 53
    ? numbers.add(a, b)
    : bigints.add(toBigint(a), toBigint(b));
}

export function minus(a: Integer, b: Integer): Integer {
  return typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) < 2 ** 53
    ? numbers.subtract(a, b)
    : bigints.subtract(toBigint(a), toBigint(b));
}

export function times(a: Integer, b: Integer): Integer {
  return typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) < 2 ** 53
    ? numbers.multiply(a, b)
    : bigints.multiply(toBigint(a), toBigint(b));
}

/** The rounded quotient. The divisor is positive. */
export function quotient(a: Integer, divisor: Integer, mode: RoundingMode): Integer {
  const small =
    typeof a === 'number' && typeof divisor === 'number'
      ? numbers.multiplyDivide?.(a, 1, divisor, mode)
      : undefined;
  return small ?? divideRounded(engine, toBigint(a), toBigint(divisor), mode);
}

export function compareIntegers(a: Integer, b: Integer): -1 | 0 | 1 {
  return typeof a === 'number' && typeof b === 'number'
    ? numbers.compare(a, b)
    : bigints.compare(toBigint(a), toBigint(b));
}

export function raise(radix: number, exponent: number): Integer {
  return radix === 10 && exponent < TENS.length ? TENS[exponent]! : power(engine, radix, exponent);
}

/** Drops up to `most` trailing zeros in base `radix`. Halving the run keeps a scale of thousands quick. */
export function dropZeros(
  amount: Integer,
  radix: number,
  most: number,
): { amount: Integer; dropped: number } {
  let dropped = 0;
  for (let run = most; run > 0; run = Math.min(run, most - dropped)) {
    const [whole, by] = [toBigint(amount), power(engine, radix, run)];
    if (bigints.modulo(whole, by)) run >>= 1;
    else [amount, dropped] = [bigints.integerDivide(whole, by), dropped + run];
  }
  return { amount, dropped };
}
