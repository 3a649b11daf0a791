import type { Engine } from '../engine/engine.js';
import { checkRounding, stepsAway, type Rounding } from '../calculator/modes.js';

/** `a * b / divisor`, rounded to an integer. The divisor is positive. */
export function multiplyRounded<T>(engine: Engine<T>, a: T, b: T, divisor: T, rounding: Rounding): T {
  const quick =
    typeof rounding === 'string' ? engine.calculator.multiplyDivide?.(a, b, divisor, rounding) : undefined;
  return quick ?? longDivision(engine, engine.calculator.multiply(a, b), divisor, rounding);
}

/** `numerator / denominator`, rounded to an integer. The denominator is positive. */
export function divideRounded<T>(engine: Engine<T>, numerator: T, denominator: T, rounding: Rounding): T {
  return multiplyRounded(engine, numerator, engine.one, denominator, rounding);
}

function longDivision<T>(engine: Engine<T>, numerator: T, denominator: T, rounding: Rounding): T {
  const { calculator, zero, one } = engine;
  const quotient = calculator.integerDivide(numerator, denominator);
  const rest = calculator.modulo(numerator, denominator);
  const sign = calculator.compare(rest, zero);
  if (!sign) {
    checkRounding(rounding);
    return quotient;
  }
  const negative = sign < 0;
  const dropped = negative ? calculator.subtract(zero, rest) : rest;
  const half = calculator.compare(dropped, calculator.subtract(denominator, dropped));
  // A named mode looks at parity only on a tie, which saves a division.
  const odd =
    (!half || typeof rounding === 'function') &&
    calculator.compare(calculator.modulo(quotient, calculator.add(one, one)), zero) !== 0;
  if (!stepsAway(rounding, negative, odd, half)) return quotient;
  return negative ? calculator.subtract(quotient, one) : calculator.add(quotient, one);
}
