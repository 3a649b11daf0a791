// Exact fractions of a calculator's integers.
import type { Engine, Ratio } from '../engine/engine.js';

export function magnitude<T>({ calculator, zero }: Engine<T>, value: T): T {
  return calculator.compare(value, zero) < 0 ? calculator.subtract(zero, value) : value;
}

/** The count of an integer's digits. */
export function lengthOf<T>({ calculator }: Engine<T>, integer: T): number {
  return calculator.toDigits(integer).replace('-', '').length;
}

export function divides<T>({ calculator, zero }: Engine<T>, divisor: T, value: T): boolean {
  return !calculator.compare(calculator.modulo(value, divisor), zero);
}

/** A multiple of two positive integers: the larger one where that will do, as it does for two decimals. */
export function commonDenominator<T>(engine: Engine<T>, a: T, b: T): T {
  const order = engine.calculator.compare(a, b);
  if (order < 0) return commonDenominator(engine, b, a);
  return !order || divides(engine, b, a) ? a : engine.calculator.multiply(a, b);
}

/** The numerator that a ratio has over a multiple of its denominator. */
export function numeratorOver<T>({ calculator }: Engine<T>, ratio: Ratio<T>, denominator: T): T {
  return denominator === ratio.denominator
    ? ratio.numerator
    : calculator.multiply(ratio.numerator, calculator.integerDivide(denominator, ratio.denominator));
}

export function addRatios<T>(engine: Engine<T>, a: Ratio<T>, b: Ratio<T>): Ratio<T> {
  const denominator = commonDenominator(engine, a.denominator, b.denominator);
  const numerator = engine.calculator.add(
    numeratorOver(engine, a, denominator),
    numeratorOver(engine, b, denominator),
  );
  return { numerator, denominator };
}

/** Adds by halves, so that many unlike denominators meet in few large multiplications. */
export function sumRatios<T>(
  engine: Engine<T>,
  ratios: readonly Ratio<T>[],
  start = 0,
  end: number = ratios.length,
): Ratio<T> {
  if (end - start === 1) return ratios[start]!;
  const middle = (start + end) >> 1;
  return addRatios(engine, sumRatios(engine, ratios, start, middle), sumRatios(engine, ratios, middle, end));
}
