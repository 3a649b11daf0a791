// Unlike rates give an exact sum whose denominator grows with each. A sum that is to be rounded seldom needs it.
import { power, type Engine, type Ratio } from '../engine/engine.js';

/**
 * A ratio that every rounding to `1 / unit` treats as it does the sum of these, in linear time. Nothing, where the sum
 * is too near a whole or a half unit to tell.
 */
export function nearSum<T>(engine: Engine<T>, ratios: readonly Ratio<T>[], unit: T): Ratio<T> | undefined {
  const { calculator, zero } = engine;
  const half = power(engine, 10, 20);
  const denominator = calculator.multiply(unit, calculator.add(half, half));
  let numerator = zero;
  for (const ratio of ratios) {
    const cut = calculator.integerDivide(
      calculator.multiply(ratio.numerator, denominator),
      ratio.denominator,
    );
    numerator = calculator.add(numerator, cut);
  }
  // Each term lost less than one, so the true numerator lies between these two.
  const lost = calculator.fromDigits(String(ratios.length));
  const [low, high] = [calculator.subtract(numerator, lost), calculator.add(numerator, lost)];
  const isClear =
    calculator.compare(low, zero) * calculator.compare(high, zero) > 0 &&
    !calculator.compare(calculator.integerDivide(low, half), calculator.integerDivide(high, half));
  return isClear ? { numerator, denominator } : undefined;
}
