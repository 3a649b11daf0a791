import { calculator } from '@exactmoney/calculator-bigint';
import type { Money, Rounding } from '@exactmoney/core';
import {
  amountAt,
  checkOptionNames,
  divideRounded,
  engineFor,
  engineOf,
  fail,
  inexact,
  placePoint,
  power,
} from '@exactmoney/core/internal';

/**
 * What to do with an amount that is finer than the provider takes.
 *
 * @example
 * const options: PaymentOptions = { rounding: 'halfExpand' };
 * toAdyen(money('1.005', USD), options).value; // 101
 */
export interface PaymentOptions {
  /** Without it, such an amount is `ROUNDING_REQUIRED`. */
  readonly rounding?: Rounding | undefined;
}

/** Checks a writer's arguments, and gives the amount's currency code. */
export function codeToWrite(a: Money, options: object | undefined, names: string[] = ['rounding']): string {
  engineOf(a);
  checkOptionNames(options, names);
  return a.currency.code;
}

/**
 * The value of `a` in units of `10 ** -decimals`, rounded at most once, whatever its own base and
 * exponent. It is worked out in bigint, since a provider's field may hold more than `a`'s calculator.
 */
export function countUnits(provider: string, a: Money, decimals: number, options?: PaymentOptions): bigint {
  const engine = engineFor(calculator);
  const numerator = calculator.multiply(amountAt(engine, a, a.scale), power(engine, 10, decimals));
  const denominator = power(engine, a.currency.base, a.scale);
  if (options?.rounding !== undefined) return divideRounded(engine, numerator, denominator, options.rounding);
  if (calculator.modulo(numerator, denominator)) {
    const steps = `${provider} takes steps of ${placePoint('1', decimals)}`;
    if (calculator.integerDivide(numerator, denominator))
      inexact(`${steps}, so {a}`, { a }, "{ rounding: 'halfExpand' }");
    fail('ROUNDING_REQUIRED', `${steps}, and {a} is less. Add it to other amounts before you round.`, { a });
  }
  return calculator.integerDivide(numerator, denominator);
}

export function isInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function toInt64(field: string, a: Money, value: bigint): bigint {
  return isInt64(value) ? value : tooLarge(field, a, 'an int64');
}

export function toSafeInteger(field: string, a: Money, value: bigint): number {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : tooLarge(field, a, 'a safe integer');
}

function tooLarge(field: string, a: Money, type: string): never {
  return fail('OVERFLOW', `{a} does not fit ${field}, which is ${type}. Send it in parts, with split().`, {
    a,
  });
}
