import { amountAt, engineOf, power, type Engine } from '../engine/engine.js';
import type { Money } from '../money/money.js';
import { attempt } from '../engine/widen.js';

export function signOf(a: Money): -1 | 0 | 1 {
  const { calculator, zero } = engineOf(a);
  return calculator.compare(a.amount, zero);
}

/**
 * Whether the amount is zero.
 *
 * @example
 * isZero(money('0.00', USD)); // true
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function isZero(a: Money): boolean {
  return signOf(a) === 0;
}

/**
 * Whether the amount is above zero.
 *
 * @example
 * isPositive(money('0.01', USD)); // true
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function isPositive(a: Money): boolean {
  return signOf(a) > 0;
}

/**
 * Whether the amount is below zero.
 *
 * @example
 * isNegative(money('-0.01', USD)); // true
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function isNegative(a: Money): boolean {
  return signOf(a) < 0;
}

function fractional<T>(engine: Engine<T>, a: Money): boolean {
  const { calculator, zero } = engine;
  const rest = calculator.modulo(amountAt(engine, a, a.scale), power(engine, a.currency.base, a.scale));
  return calculator.compare(rest, zero) !== 0;
}

/**
 * Whether the amount is no whole number of major units.
 *
 * @example
 * hasSubUnits(money('19.99', USD)); // true
 * hasSubUnits(money('20.00', USD)); // false
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function hasSubUnits(a: Money): boolean {
  return attempt(engineOf(a), fractional, a);
}
