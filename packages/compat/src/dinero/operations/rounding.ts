import type { RoundingMode } from '@exactmoney/core';
import { divideRounded, fail, invalid } from '@exactmoney/core/internal';
import { checkCalculator, readAmount, readRatio, write } from '../values/adapter.js';
import { invalidAmount } from '../values/errors.js';
import { dropZeros, engine, quotient, raise, type Integer } from '../integers.js';
import { exceedsNumbers } from '../values/result.js';
import type { DineroCalculator, DineroDivideOperation } from '../values/types.js';

const modes = /* @__PURE__ */ new WeakMap<DineroDivideOperation, RoundingMode>();

function dividing(mode: RoundingMode): DineroDivideOperation {
  const divide: DineroDivideOperation = (amount, factor, calculator) => {
    checkCalculator('The third argument', calculator);
    const a = readRatio(calculator, amount) ?? invalidAmount(amount);
    const b = readRatio(calculator, factor) ?? invalid('factor', factor, 'a number');
    if (!b.numerator) fail('DIVISION_BY_ZERO', '{amount} cannot be divided by zero.', { amount });
    const sign = b.numerator < 0n ? -1n : 1n;
    const rounded = divideRounded(
      engine,
      sign * a.numerator * b.denominator,
      sign * b.numerator * a.denominator,
      mode,
    );
    return write(calculator, rounded);
  };
  modes.set(divide, mode);
  return divide;
}

/** Drops `places` digits by a rounding function. A built-in one also takes values that `T` could not hold. */
export function divideWith<T>(
  divide: DineroDivideOperation,
  calculator: DineroCalculator<T>,
  amount: Integer,
  radix: number,
  places: number,
): Integer {
  const mode = modes.get(divide);
  return mode
    ? quotient(amount, raise(radix, places), mode)
    : divideWithOwn(divide, calculator, amount, radix, places);
}

function divideWithOwn<T>(
  divide: DineroDivideOperation,
  calculator: DineroCalculator<T>,
  amount: Integer,
  radix: number,
  places: number,
): Integer {
  if (typeof divide !== 'function') invalid('The rounding', divide, 'a function such as halfEven');
  const isWide = exceedsNumbers(calculator, amount) || exceedsNumbers(calculator, raise(radix, places));
  // Zeros that the amount and the factor share do not change their quotient.
  const short = dropZeros(amount, radix, isWide ? places : 0);
  const factor = raise(radix, places - short.dropped);
  return readAmount(
    calculator,
    divide(write(calculator, short.amount), write(calculator, factor), calculator),
  );
}

/** Rounds toward negative infinity. */
export const down: DineroDivideOperation = /* @__PURE__ */ dividing('floor');

/** Rounds toward positive infinity. */
export const up: DineroDivideOperation = /* @__PURE__ */ dividing('ceil');

/** Rounds to the nearest integer, and a tie toward positive infinity. */
export const halfUp: DineroDivideOperation = /* @__PURE__ */ dividing('halfCeil');

/** Rounds to the nearest integer, and a tie toward negative infinity. */
export const halfDown: DineroDivideOperation = /* @__PURE__ */ dividing('halfFloor');

/** Rounds to the nearest integer, and a tie to the even one. */
export const halfEven: DineroDivideOperation = /* @__PURE__ */ dividing('halfEven');

/** Rounds to the nearest integer, and a tie to the odd one. */
export const halfOdd: DineroDivideOperation = /* @__PURE__ */ dividing('halfOdd');

/** Rounds to the nearest integer, and a tie away from zero. */
export const halfAwayFromZero: DineroDivideOperation = /* @__PURE__ */ dividing('halfExpand');

/** Rounds to the nearest integer, and a tie toward zero. */
export const halfTowardsZero: DineroDivideOperation = /* @__PURE__ */ dividing('halfTrunc');
