import { power } from '@exactmoney/core/internal';
import { compareIntegers, engine, toBigint } from '../integers.js';
import { make } from '../values/result.js';
import type { Dinero, DineroComparisonOperator, Several } from '../values/types.js';
import {
  amountAt,
  commonScale,
  currenciesDiffer,
  inOneCurrency,
  pairScale,
  read,
  readAll,
  sameUnit,
} from '../values/value.js';

function order<T>(a: Dinero<T>, b: Dinero<T>): -1 | 0 | 1 {
  const x = read(a);
  const y = read(b);
  const scale = pairScale(x, y);
  return compareIntegers(amountAt(x, scale), amountAt(y, scale));
}

/** Gives -1, 0 or 1 as `a` is less than, equal to or greater than `b`. */
export function compare<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): DineroComparisonOperator {
  return order(a, b);
}

/** Whether both have one currency and one value. */
export function equal<T, Code extends string>(a: Dinero<T, Code>, b: Dinero<T, NoInfer<Code>>): boolean {
  return sameUnit(read(a).unit, read(b).unit) && order(a, b) === 0;
}

/** Whether `a` is less than `b`. */
export function lessThan<T, Code extends string>(a: Dinero<T, Code>, b: Dinero<T, NoInfer<Code>>): boolean {
  return order(a, b) < 0;
}

/** Whether `a` is at most `b`. */
export function lessThanOrEqual<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): boolean {
  return order(a, b) <= 0;
}

/** Whether `a` is more than `b`. */
export function greaterThan<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): boolean {
  return order(a, b) > 0;
}

/** Whether `a` is at least `b`. */
export function greaterThanOrEqual<T, Code extends string>(
  a: Dinero<T, Code>,
  b: Dinero<T, NoInfer<Code>>,
): boolean {
  return order(a, b) >= 0;
}

function extreme<T, Code extends string>(list: Several<T, Code>, side: -1 | 1): Dinero<T, Code> {
  const values = readAll(list);
  if (!inOneCurrency(values)) currenciesDiffer(values);
  const scale = commonScale(values);
  const found = values
    .map((value) => amountAt(value, scale))
    .reduce((best, next) => (compareIntegers(next, best) === side ? next : best));
  const chosenScale = values.reduce((most, value) => Math.max(most, value.chosenScale), 0);
  return make(list[0], values[0]!, found, scale, chosenScale);
}

/** The least amount, at the largest scale in the list. */
export function minimum<T, Code extends string>(list: Several<T, Code>): Dinero<T, Code> {
  return extreme(list, -1);
}

/** The greatest amount, at the largest scale in the list. */
export function maximum<T, Code extends string>(list: Several<T, Code>): Dinero<T, Code> {
  return extreme(list, 1);
}

/** Whether the amounts are equal once at one scale, whatever their currencies. */
export function haveSameAmount<T, Code extends string>(list: Several<T, Code>): boolean {
  const values = readAll(list);
  const scale = commonScale(values);
  const first = amountAt(values[0]!, scale);
  return values.every((value) => compareIntegers(amountAt(value, scale), first) === 0);
}

/** Whether all agree in code, base and exponent. */
export function haveSameCurrency<T>(list: readonly Dinero<T>[]): boolean {
  return inOneCurrency(readAll(list));
}

/** Whether the amount is zero. */
export function isZero<T>(d: Dinero<T>): boolean {
  return compareIntegers(read(d).amount, 0) === 0;
}

/** Whether the amount is above zero. */
export function isPositive<T>(d: Dinero<T>): boolean {
  return compareIntegers(read(d).amount, 0) > 0;
}

/** Whether the amount is below zero. */
export function isNegative<T>(d: Dinero<T>): boolean {
  return compareIntegers(read(d).amount, 0) < 0;
}

/** Whether the amount is no whole number of major units. */
export function hasSubUnits<T>(d: Dinero<T>): boolean {
  const { amount, unit, scale } = read(d);
  return scale > 0 && engine.calculator.modulo(toBigint(amount), power(engine, unit.radix, scale)) !== 0n;
}
