import type { Engine } from '../engine/engine.js';
import { checkRounding, stepsAway, type Rounding } from './modes.js';

/** `numerator / denominator`, rounded to an integer. The denominator is positive. */
export function divideRounded<T>(engine: Engine<T>, numerator: T, denominator: T, rounding: Rounding): T {
  const { calculator, zero, one } = engine;
  const quick =
    typeof rounding === 'string'
      ? calculator.multiplyDivide?.(numerator, one, denominator, rounding)
      : undefined;
  if (quick !== undefined) return quick;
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
