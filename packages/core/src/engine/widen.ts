import { amountAt, engineOf, type Engine } from './engine.js';
import { MoneyError, overflow } from '../checks/errors.js';
import { isMoney, type Money } from '../money/money.js';

/** The engine in which to repeat a step that failed. Throws the error on if that cannot help. */
export function widerEngine<T>(engine: Engine<T>, error: unknown): Engine<unknown> {
  if (!engine.wider || (error instanceof MoneyError && error.code !== 'OVERFLOW')) throw error;
  return engine.wider;
}

/** The same money on another engine. */
export function move<T, Code extends string>(engine: Engine<T>, money: Money<unknown, Code>): Money<T, Code> {
  if (engineOf(money) === engine) return money as Money<T, Code>;
  try {
    return engine.money(amountAt(engine, money, money.scale), money.currency, money.scale);
  } catch {
    const digits = engineOf(money).calculator.toDigits(money.amount).length;
    const extra = money.scale - money.currency.exponent;
    return overflow(money, engine.calculator.name, extra > 0 && digits - extra < 16);
  }
}

/**
 * Runs `step` on `engine`, and again on the wider one if it overflows. Money in the result, alone or
 * in an array, comes back to `engine`: so only an answer can overflow, never a value on the way.
 *
 * The arguments are passed along, not captured, so that a call builds no closure.
 */
export function attempt<T, A, B, C, Result>(
  engine: Engine<T>,
  step: (engine: Engine<T>, a: A, b: B, c: C) => Result,
  a: A,
  b?: B,
  c?: C,
): Result {
  try {
    return step(engine, a, b as B, c as C);
  } catch (error) {
    return retry(engine, error, step, a, b, c);
  }
}

/** What `attempt` does after an error. A short path that fails hands over to its operation's step in the same way. */
export function retry<T, A, B, C, Result>(
  engine: Engine<T>,
  error: unknown,
  step: (engine: Engine<T>, a: A, b: B, c: C) => Result,
  a: A,
  b?: B,
  c?: C,
): Result {
  return narrow(engine, attempt(widerEngine(engine, error) as Engine<T>, step, a, b, c)) as Result;
}

function narrow<T>(engine: Engine<T>, result: unknown): unknown {
  if (Array.isArray(result)) return result.map((part) => narrow(engine, part));
  return isMoney(result) ? move(engine, result) : result;
}
