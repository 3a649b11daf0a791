import { checkIterable } from '../checks/arguments.js';
import { fail } from '../checks/errors.js';
import { amountAt, engineOf, pairEngine, power, type Engine } from '../engine/engine.js';
import { attempt, move, retry, widerEngine } from '../engine/widen.js';
import type { Compatible, Money } from '../money/money.js';

function plus<T, Code extends string>(engine: Engine<T>, a: Money<unknown, Code>, b: Money): Money<T, Code> {
  const scale = Math.max(a.scale, b.scale);
  const amount = engine.calculator.add(amountAt(engine, a, scale), amountAt(engine, b, scale));
  return engine.money(amount, a.currency, scale);
}

function minus<T, Code extends string>(engine: Engine<T>, a: Money<unknown, Code>, b: Money): Money<T, Code> {
  const scale = Math.max(a.scale, b.scale);
  const amount = engine.calculator.subtract(amountAt(engine, a, scale), amountAt(engine, b, scale));
  return engine.money(amount, a.currency, scale);
}

/**
 * Adds two amounts. The larger scale wins.
 *
 * @example
 * toDecimal(add(money('0.10', USD), money('0.205', USD))); // '0.305'
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`, `OVERFLOW`.
 */
export function add<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): Money<T, Code> {
  const engine = pairEngine(a, b);
  if (a.scale !== b.scale) return attempt(engine, plus<T, Code>, a, b);
  try {
    return engine.money(engine.calculator.add(a.amount, b.amount), a.currency, a.scale);
  } catch (error) {
    return retry(engine, error, plus<T, Code>, a, b);
  }
}

/**
 * Subtracts `b` from `a`. The larger scale wins.
 *
 * @example
 * toDecimal(subtract(money('0.30', USD), money('1', USD))); // '-0.70'
 *
 * @throws `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`, `OVERFLOW`.
 */
export function subtract<T, Code extends string>(
  a: Money<T, Code>,
  b: NoInfer<Compatible<T, Code>>,
): Money<T, Code> {
  const engine = pairEngine(a, b);
  if (a.scale !== b.scale) return attempt(engine, minus<T, Code>, a, b);
  try {
    return engine.money(engine.calculator.subtract(a.amount, b.amount), a.currency, a.scale);
  } catch (error) {
    return retry(engine, error, minus<T, Code>, a, b);
  }
}

function opposite<T, Code extends string>(engine: Engine<T>, a: Money<unknown, Code>): Money<T, Code> {
  const amount = engine.calculator.subtract(engine.zero, amountAt(engine, a, a.scale));
  return engine.money(amount, a.currency, a.scale);
}

/**
 * Changes the sign. Zero stays zero.
 *
 * @example
 * toDecimal(negate(money('5', USD))); // '-5.00'
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function negate<T, Code extends string>(a: Money<T, Code>): Money<T, Code> {
  return attempt(engineOf(a), opposite<T, Code>, a);
}

/**
 * Drops the sign.
 *
 * @example
 * toDecimal(absolute(money('-5', USD))); // '5.00'
 *
 * @throws `INVALID_ARGUMENT` unless `a` is money.
 */
export function absolute<T, Code extends string>(a: Money<T, Code>): Money<T, Code> {
  const { calculator, zero } = engineOf(a);
  return calculator.compare(a.amount, zero) < 0 ? negate(a) : a;
}

/** Adds to a running total, which moves to a wider engine when it outgrows its own. */
export function accumulate<Code extends string>(
  total: Money<unknown, Code>,
  item: Money,
): Money<unknown, Code> {
  const engine = engineOf(total);
  try {
    return plus(engine, total, item);
  } catch (error) {
    return accumulate(move(widerEngine(engine, error), total), item);
  }
}

/** Adds up a list onto `start`, if there is one. The largest scale wins. */
function listTotal<T, Code extends string>(
  engine: Engine<T>,
  amounts: readonly Money<T, Code>[],
  start: Money<T, Code> | undefined,
): Money<T, Code> {
  const { calculator } = engine;
  const first = start ?? amounts[0]!;
  let { scale } = first;
  let total = amountAt(engine, first, scale);
  for (let at = start ? 0 : 1; at < amounts.length; at++) {
    const item = amounts[at]!;
    const own = pairEngine(first, item);
    if (item.scale > scale) {
      total = calculator.multiply(total, power(engine, first.currency.base, item.scale - scale));
      ({ scale } = item);
    }
    const asItIs = own === engine && item.scale === scale;
    total = calculator.add(total, asItIs ? item.amount : amountAt(engine, item, scale));
  }
  return engine.money(total, first.currency, scale);
}

/**
 * Adds up any iterable in one pass. Only the total has to fit the calculator.
 *
 * @example
 * toDecimal(sum([money('1.10', USD), money('2.20', USD)])); // '3.30'
 * toDecimal(sum([], money('0', USD))); // '0.00'
 *
 * @throws `INVALID_ARGUMENT` for no amounts and no `start`; `CURRENCY_MISMATCH`,
 * `CALCULATOR_MISMATCH`, `OVERFLOW`.
 */
export function sum<T, Code extends string>(
  amounts: Iterable<NoInfer<Compatible<T, Code>>>,
  start: Money<T, Code>,
): Money<T, Code>;
export function sum<T, Code extends string>(
  amounts: Iterable<Money<T, Code>>,
  start?: NoInfer<Money<T, Code>>,
): Money<T, Code>;
export function sum<T, Code extends string>(
  amounts: Iterable<Money<T, Code>>,
  start?: Money<T, Code>,
): Money<T, Code> {
  if (start !== undefined) engineOf(start);
  // An array can be gone through again after an overflow, so its total needs no money on the way.
  if (Array.isArray(amounts) && amounts.length > 1)
    return attempt(engineOf<T>(start ?? amounts[0]), listTotal<T, Code>, amounts, start);
  let first = start;
  let total: Money<unknown, Code> | undefined = start;
  for (const item of checkIterable(amounts)) {
    pairEngine((first ??= item), item);
    total = total ? accumulate(total, item) : item;
  }
  return first && total
    ? move(engineOf(first), total)
    : fail('INVALID_ARGUMENT', "An empty sum has no currency. Pass a start: sum(list, money('0', USD)).");
}
