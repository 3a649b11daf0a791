import { sameCurrency } from '../currency/currency.js';
import {
  amountAt,
  engineOf,
  pairEngine,
  power,
  sharedEngine,
  type Engine,
  type WithEngine,
} from '../engine/engine.js';
import { fail } from '../checks/errors.js';
import { ENGINE, type Compatible, type Money } from '../money/money.js';
import { checkIterable } from '../checks/arguments.js';
import { attempt } from '../engine/widen.js';

/** Compares values in major units, whatever their scales and bases. */
function order<T>(engine: Engine<T>, a: Money, b: Money): -1 | 0 | 1 {
  const { calculator } = engine;
  if (a.currency.base === b.currency.base) {
    const scale = Math.max(a.scale, b.scale);
    return calculator.compare(amountAt(engine, a, scale), amountAt(engine, b, scale));
  }
  return calculator.compare(
    calculator.multiply(amountAt(engine, a, a.scale), power(engine, b.currency.base, b.scale)),
    calculator.multiply(amountAt(engine, b, b.scale), power(engine, a.currency.base, a.scale)),
  );
}

/**
 * Orders two amounts by value. It never overflows, and suits `Array.prototype.sort`.
 *
 * @example
 * [money('2', USD), money('1.999', USD)].sort(compare).map(toDecimal);
 * // => ['1.999', '2.00']
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function compare<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): -1 | 0 | 1 {
  // The test is spelt out, since going through `pairEngine` takes half as long again.
  if (a !== undefined && a !== null && b !== undefined && b !== null) {
    const engine = (a as WithEngine<T>)[ENGINE];
    const alike = engine === (b as WithEngine<T>)[ENGINE] && a.currency === b.currency && a.scale === b.scale;
    if (alike && engine !== undefined) return engine.calculator.compare(a.amount, b.amount);
  }
  return attempt(pairEngine(a, b), order, a, b);
}

/**
 * Whether two amounts have the same currency and value, at any scale.
 *
 * @example
 * equal(money('1.5', USD), money({ amount: 1500, currency: USD, scale: 3 }));
 * // => true
 * equal(money('1', USD), money('1', EUR)); // false
 *
 * @throws `CALCULATOR_MISMATCH`.
 */
export function equal<T>(a: Money<T>, b: NoInfer<Money<T>>): boolean {
  sharedEngine(a, b);
  return sameCurrency(a.currency, b.currency) && compare(a, b) === 0;
}

/**
 * Whether `a` is less than `b`.
 *
 * @example
 * lessThan(money('1.99', USD), money('2', USD)); // true
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function lessThan<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): boolean {
  return compare(a, b) < 0;
}

/**
 * Whether `a` is at most `b`.
 *
 * @example
 * lessThanOrEqual(money('2.00', USD), money('2', USD)); // true
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function lessThanOrEqual<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): boolean {
  return compare(a, b) <= 0;
}

/**
 * Whether `a` is more than `b`.
 *
 * @example
 * greaterThan(money('2.01', USD), money('2', USD)); // true
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function greaterThan<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): boolean {
  return compare(a, b) > 0;
}

/**
 * Whether `a` is at least `b`.
 *
 * @example
 * greaterThanOrEqual(money('2.00', USD), money('2', USD)); // true
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function greaterThanOrEqual<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): boolean {
  return compare(a, b) >= 0;
}

function extreme<T, Code extends string>(amounts: Iterable<Money<T, Code>>, side: -1 | 1): Money<T, Code> {
  let best;
  for (const item of checkIterable(amounts)) {
    if (compare(item, (best ??= item)) === side) best = item;
  }
  return (
    best ?? fail('INVALID_ARGUMENT', 'An empty list has no minimum or maximum. Pass at least one amount.')
  );
}

/**
 * The least amount; among equals, the first.
 *
 * @example
 * toDecimal(minimum([money('3', USD), money('-1', USD)])); // '-1.00'
 *
 * @throws `INVALID_ARGUMENT` for an empty list; `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function minimum<T, Code extends string>(amounts: Iterable<Money<T, Code>>): Money<T, Code> {
  return extreme(amounts, -1);
}

/**
 * The greatest amount; among equals, the first.
 *
 * @example
 * toDecimal(maximum([money('3', USD), money('-1', USD)])); // '3.00'
 *
 * @throws `INVALID_ARGUMENT` for an empty list; `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function maximum<T, Code extends string>(amounts: Iterable<Money<T, Code>>): Money<T, Code> {
  return extreme(amounts, 1);
}

/**
 * The amount, or the bound that it passes.
 *
 * @example
 * toDecimal(clamp(money('12', USD), money('1', USD), money('10', USD)));
 * // => '10.00'
 *
 * @throws `INVALID_ARGUMENT` if `least` is above `most`; `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function clamp<T, Code extends string>(
  a: Money<T, Code>,
  least: NoInfer<Compatible<T, Code>>,
  most: NoInfer<Compatible<T, Code>>,
): Money<T, Code> {
  if (compare<T, string>(least, most) > 0) {
    fail('INVALID_ARGUMENT', 'The lower bound {least} is above the upper, {most}. Swap them.', {
      least,
      most,
    });
  }
  if (compare(a, least) < 0) return least as Money<T, Code>;
  return compare(a, most) > 0 ? (most as Money<T, Code>) : a;
}

/**
 * Whether all the amounts have one value in major units, whatever their currencies.
 *
 * @example
 * haveSameAmount([money('5', USD), money('5', JPY)]); // true
 *
 * @throws `CALCULATOR_MISMATCH`.
 */
export function haveSameAmount<T>(amounts: Iterable<Money<T>>): boolean {
  let first;
  let same = true;
  for (const item of checkIterable(amounts)) {
    if (attempt(sharedEngine((first ??= item), item), order, first, item)) same = false;
  }
  return same;
}

/**
 * Whether all the amounts are in one currency.
 *
 * @example
 * haveSameCurrency([money('5', USD), money('5', EUR)]); // false
 *
 * @throws `INVALID_ARGUMENT` unless each is money.
 */
export function haveSameCurrency(amounts: Iterable<Money>): boolean {
  let currency;
  let same = true;
  for (const item of checkIterable(amounts)) {
    engineOf(item);
    if (!sameCurrency((currency ??= item.currency), item.currency)) same = false;
  }
  return same;
}
