// Carries values between a Dinero calculator and our integers, where no step can overflow.
// Dinero's ten methods cannot read or print digits, so a value of the user's own type is taken apart
// and put together in binary. That needs no division, which big.js and its like round.
import { checkLimit, invalid, LIMIT, parseDecimal, power, type Ratio } from '@exactmoney/core/internal';
import { bigintCalculator, numberCalculator } from './calculators.js';
import { invalidAmount, invalidScale, tooLarge } from './errors.js';
import { engine, fitsNumber, toBigint, type Integer } from '../integers.js';
import type { DineroCalculator } from './types.js';

/** The most decimals looked for in a value of the user's type: more than any float prints. */
const DECIMALS = 400;

/** Asks only for the methods that build a result, since a calculator may do without others. */
export function checkCalculator<T>(field: string, calculator: DineroCalculator<T>): void {
  const methods = [calculator?.zero, calculator?.increment, calculator?.add, calculator?.subtract];
  if (methods.some((method) => typeof method !== 'function'))
    invalid(field, calculator, "an object with Dinero's ten methods");
}

function assemble<T>(calculator: DineroCalculator<T>, value: bigint): T {
  let result = calculator.zero();
  for (const bit of (value < 0n ? -value : value).toString(2)) {
    result = calculator.add(result, result);
    if (bit === '1') result = calculator.increment(result);
  }
  return value < 0n ? calculator.subtract(calculator.zero(), result) : result;
}

function order<T>(calculator: DineroCalculator<T>, a: T, b: T): number {
  return calculator.compare(a, b);
}

/** The whole part of a value that is not negative, and what is left. */
function takeApart<T>(calculator: DineroCalculator<T>, value: T): [whole: bigint, rest: T] {
  let bit = calculator.increment(calculator.zero());
  const bits = [bit];
  while (order(calculator, bit, calculator.subtract(value, bit)) <= 0) {
    bit = calculator.add(bit, bit);
    checkLimit('The bit length of an amount', bits.push(bit), 4 * LIMIT);
  }
  let binary = '0b';
  for (const part of bits.reverse()) {
    const isSet = order(calculator, part, value) <= 0;
    if (isSet) value = calculator.subtract(value, part);
    binary += isSet ? '1' : '0';
  }
  return [BigInt(binary), value];
}

function readOwn<T>(calculator: DineroCalculator<T>, value: T): Ratio<bigint> | undefined {
  const zero = calculator.zero();
  const sign = order(calculator, value, zero);
  if (Number.isNaN(sign)) return undefined;
  let size = sign < 0 ? calculator.subtract(zero, value) : value;
  for (let places = 0; places <= DECIMALS; places++) {
    const [whole, rest] = takeApart(calculator, size);
    if (order(calculator, rest, zero) === 0) {
      // A type of limited precision has rounded on the way if the parts do not give the value back.
      if (order(calculator, assemble(calculator, whole), size) !== 0) tooLarge(value);
      return { numerator: sign < 0 ? -whole : whole, denominator: power(engine, 10, places) };
    }
    size = calculator.multiply(size, assemble(calculator, 10n));
  }
  return undefined;
}

function isNative(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** The exact value, or `undefined` for what is no number. A fractional number is read as it prints. */
export function readRatio<T>(calculator: DineroCalculator<T>, value: unknown): Ratio<bigint> | undefined {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
    return { numerator: BigInt(value as number | bigint), denominator: 1n };
  }
  if (Number.isInteger(value)) tooLarge(value);
  if (value === undefined || value === null) return undefined;
  if (!isNative(value) && !isNative(calculator.zero())) return readOwn(calculator, value as T);
  const read = typeof value === 'object' ? undefined : parseDecimal(String(value as unknown), 0);
  return read && { numerator: BigInt(read.digits), denominator: power(engine, 10, read.scale) };
}

/** The value as it is, if it is a bigint or a safe integer. Adding zero turns -0 into 0. */
export function asInteger(value: unknown): Integer | undefined {
  return Number.isSafeInteger(value) ? (value as number) + 0 : typeof value === 'bigint' ? value : undefined;
}

export function readWhole<T>(calculator: DineroCalculator<T>, value: unknown): Integer | undefined {
  const integer = asInteger(value);
  if (integer !== undefined) return integer;
  const ratio = readRatio(calculator, value);
  return ratio?.denominator === 1n ? ratio.numerator : undefined;
}

export function readAmount<T>(calculator: DineroCalculator<T>, value: unknown): Integer {
  return readWhole(calculator, value) ?? invalidAmount(value);
}

/** Unlike ours, Dinero's scales may be negative. */
export function readScale<T>(calculator: DineroCalculator<T>, value: unknown): number {
  const scale = Number(readWhole(calculator, value) ?? invalidScale(value));
  checkLimit('scale', Math.abs(scale));
  return scale;
}

/** The calculator's own value for an integer. Throws `OVERFLOW` if it cannot hold every digit. */
export function write<T>(calculator: DineroCalculator<T>, value: Integer): T {
  const known: unknown = calculator;
  if (known === numberCalculator) return fitsNumber(value) ? (Number(value) as T) : tooLarge(value);
  const whole = toBigint(value);
  if (known === bigintCalculator) return whole as T;
  if (typeof calculator.zero() === 'number' && !fitsNumber(value)) tooLarge(value);
  const result = assemble(calculator, whole);
  const back = readWhole(calculator, result);
  return back !== undefined && toBigint(back) === whole ? result : tooLarge(value);
}
