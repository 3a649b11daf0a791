import { calculator as bigints } from '@exactmoney/calculator-bigint';
import type { Money, Snapshot } from '@exactmoney/core';
import {
  amountAt,
  attempt,
  checkLength,
  engineFor,
  engineOf,
  fail,
  power,
  rescale,
  textOf,
  type Engine,
} from '@exactmoney/core/internal';
import { nearestNumber } from './nearest-number.js';
import { toShow } from './serialized.js';

/**
 * The value as plain decimal text, with `scale` decimals. `money()` reads it back.
 *
 * @example
 * toDecimal(money('19.9', USD)); // '19.90'
 *
 * @throws `ROUNDING_REQUIRED` for an amount in another base that no decimal holds; `LIMIT_EXCEEDED`
 * past 10,000 characters; `INVALID_SNAPSHOT` for a damaged snapshot.
 */
export function toDecimal(a: Money | Snapshot<unknown>): string {
  const text = textOf(toShow(a));
  if (a.currency.base !== 10 && text.includes('/')) {
    fail('ROUNDING_REQUIRED', '{a} has no decimal form. Use toUnits().', { a });
  }
  return checkLength(text);
}

/**
 * The nearest JavaScript number, in major units, for a chart or the like. It holds 15 to 17 digits, so do
 * not calculate with it.
 *
 * @example
 * toNumber(money('19.99', USD)); // 19.99
 *
 * @throws `OVERFLOW` past the largest number; `INVALID_SNAPSHOT` for a damaged snapshot.
 */
export function toNumber(a: Money | Snapshot<unknown>): number {
  const money = toShow(a);
  const engine = engineFor(bigints);
  return nearestNumber(
    amountAt(engine, money, money.scale),
    power(engine, money.currency.base, money.scale),
    money,
  );
}

function unitsOf<T>(engine: Engine<T>, a: Money): Money<T>[] {
  const { calculator } = engine;
  const { base, exponent } = a.currency;
  const whole =
    rescale(engine, a.currency, amountAt(engine, a, a.scale), engine.one, a.scale, { scale: exponent }) ??
    fail(
      'ROUNDING_REQUIRED',
      '{a} is finer than its smallest unit. Use String() to keep all of it, or round() it first.',
      { a },
    );
  let rest = whole.amount;
  const units: T[] = [];
  for (const part of [base].flat().reverse()) {
    const size = power(engine, part, exponent);
    units.unshift(calculator.modulo(rest, size));
    rest = calculator.integerDivide(rest, size);
  }
  // Each count travels as money, so that it comes back from a wider calculator.
  return [rest, ...units].map((count) => engine.money(count, a.currency, 0));
}

/**
 * The count of each unit, largest first: dollars and cents, or pounds, shillings and pence. Every
 * count has the sign of the amount.
 *
 * @example
 * toUnits(money('19.99', USD)); // [19, 99]
 * const sterling = { code: 'GBP', base: [20, 12], exponent: 1 };
 * toUnits(money({ amount: 267, currency: sterling })); // [1, 2, 3]
 *
 * @throws `ROUNDING_REQUIRED` for an amount finer than the smallest unit.
 */
export function toUnits<T>(a: Money<T>): T[] {
  return attempt(engineOf(a), unitsOf<T>, a).map((count) => count.amount);
}
