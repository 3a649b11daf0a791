import { fail } from '../checks/errors.js';
import { amountAt, engineOf, type Engine, type Ratio } from '../engine/engine.js';
import { attempt, retry } from '../engine/widen.js';
import type { Money } from '../money/money.js';
import { readFactor, type Factor } from '../factors/factor.js';
import type { RoundingMode } from '../calculator/modes.js';
import { inexact, roundingFor } from '../rounding/inexact.js';
import { rescale, trimmedMoney, type RoundingOptions } from '../rounding/rescale.js';
import { multiplyRounded } from '../rounding/rounded-division.js';

/** Whether all that is asked is to round by a named mode, to the scale that `a` has. */
function onlyRounds(a: Money, options: RoundingOptions | undefined): options is { rounding: RoundingMode } {
  for (const name in options) if (name !== 'rounding') return false;
  return (
    typeof options?.rounding === 'string' && options.scale === undefined && a.scale === a.currency.exponent
  );
}

function times<T, Code extends string>(
  engine: Engine<T>,
  a: Money<unknown, Code>,
  factor: Factor,
  options: RoundingOptions | undefined,
): Money<T, Code> {
  const { numerator, denominator } = readFactor(engine, factor);
  const { currency, scale } = a;
  const product = engine.calculator.multiply(amountAt(engine, a, scale), numerator);
  return (
    rescale(engine, currency, product, denominator, scale, options) ??
    inexact('{a} * {factor}', { a, factor }, roundingFor(engine, currency, product, denominator, scale))
  );
}

/**
 * Multiplies by a factor: exactly, or with one rounding if `rounding` asks for it.
 *
 * @example
 * toDecimal(multiply(money('10', USD), '1.0825')); // '10.825'
 * toDecimal(multiply(money('10', USD), '1.0825', { rounding: 'halfExpand' }));
 * // => '10.83'
 *
 * @throws `ROUNDING_REQUIRED` if no scale (or not the `scale` given) holds the result;
 * `INVALID_ARGUMENT` for money as the factor; `OVERFLOW`, `LIMIT_EXCEEDED`.
 */
export function multiply<T, Code extends string>(
  a: Money<T, Code>,
  factor: Factor,
  options?: RoundingOptions,
): Money<T, Code> {
  const engine = engineOf(a);
  try {
    const { numerator, denominator, decimals, digits } = readFactor(engine, factor);
    const { currency, scale } = a;
    // The exact product of two decimals needs no division. A fraction has no `decimals`, and fails the last test.
    if (options === undefined && currency.base === 10 && scale + decimals! >= currency.exponent)
      return trimmedMoney(engine, currency, engine.calculator.multiply(a.amount, digits), scale + decimals!);
    return onlyRounds(a, options)
      ? engine.money(
          multiplyRounded(engine, a.amount, numerator, denominator, options.rounding),
          currency,
          scale,
        )
      : times(engine, a, factor, options);
  } catch (error) {
    return retry(engine, error, times<T, Code>, a, factor, options);
  }
}

/** What dividing `a` by `divisor` multiplies it by. */
function reciprocal<T>(engine: Engine<T>, a: Money, divisor: Factor): Ratio<T> {
  const { calculator, zero } = engine;
  let { numerator, denominator } = readFactor(engine, divisor, 'A divisor');
  const sign = calculator.compare(numerator, zero);
  if (!sign) fail('DIVISION_BY_ZERO', '{a} / {divisor} divides by zero. Check the divisor.', { a, divisor });
  if (sign < 0) {
    numerator = calculator.subtract(zero, numerator);
    denominator = calculator.subtract(zero, denominator);
  }
  return { numerator: denominator, denominator: numerator };
}

function over<T, Code extends string>(
  engine: Engine<T>,
  a: Money<unknown, Code>,
  divisor: Factor,
  options: RoundingOptions | undefined,
): Money<T, Code> {
  const { numerator, denominator } = reciprocal(engine, a, divisor);
  const product = engine.calculator.multiply(amountAt(engine, a, a.scale), numerator);
  return (
    rescale(engine, a.currency, product, denominator, a.scale, options) ??
    inexact(
      '{a} / {divisor}',
      { a, divisor },
      `${roundingFor(engine, a.currency, product, denominator, a.scale)}, or use split() for shares that add up`,
    )
  );
}

/**
 * Divides by a factor: exactly, or with one rounding if `rounding` asks for it.
 *
 * @example
 * toDecimal(divide(money('1', USD), 8)); // '0.125'
 * divide(money('10', USD), 3); // throws ROUNDING_REQUIRED
 * toDecimal(divide(money('16', EUR), '1.19', { rounding: 'halfExpand' }));
 * // => '13.45'
 *
 * @throws `DIVISION_BY_ZERO`; `ROUNDING_REQUIRED` if no scale (or not the `scale` given) holds the
 * result; `INVALID_ARGUMENT` for money as the divisor; `OVERFLOW`, `LIMIT_EXCEEDED`.
 */
export function divide<T, Code extends string>(
  a: Money<T, Code>,
  divisor: Factor,
  options?: RoundingOptions,
): Money<T, Code> {
  const engine = engineOf(a);
  if (!onlyRounds(a, options)) return attempt(engine, over<T, Code>, a, divisor, options);
  // This repeats the short path of `multiply`, since a shared function makes it an eighth slower.
  try {
    const { numerator, denominator } = reciprocal(engine, a, divisor);
    return engine.money(
      multiplyRounded(engine, a.amount, numerator, denominator, options.rounding),
      a.currency,
      a.scale,
    );
  } catch (error) {
    return retry(engine, error, over<T, Code>, a, divisor, options);
  }
}
