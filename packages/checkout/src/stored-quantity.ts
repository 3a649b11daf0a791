import type { Factor, Fraction } from '@exactmoney/core';
import { placePoint, printed, readDecimal, type Engine, type Ratio } from '@exactmoney/core/internal';

/** Keeps the larger denominator where it is a multiple of the other, as it is for two decimals. */
export function addRatios<T>(engine: Engine<T>, a: Ratio<T>, b: Ratio<T>): Ratio<T> {
  const { calculator, zero } = engine;
  const order = calculator.compare(a.denominator, b.denominator);
  if (order < 0) return addRatios(engine, b, a);
  if (order && calculator.compare(calculator.modulo(a.denominator, b.denominator), zero)) {
    return {
      numerator: calculator.add(
        calculator.multiply(a.numerator, b.denominator),
        calculator.multiply(b.numerator, a.denominator),
      ),
      denominator: calculator.multiply(a.denominator, b.denominator),
    };
  }
  const raised = order
    ? calculator.multiply(b.numerator, calculator.integerDivide(a.denominator, b.denominator))
    : b.numerator;
  return { numerator: calculator.add(a.numerator, raised), denominator: a.denominator };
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

export function magnitude<T>({ calculator, zero }: Engine<T>, value: T): T {
  return calculator.compare(value, zero) < 0 ? calculator.subtract(zero, value) : value;
}

/** A quantity that has been read, in a form that goes through JSON. */
export function storedQuantity(quantity: Factor): string | Fraction {
  if (typeof quantity !== 'object') return printed(quantity);
  if (!('amount' in quantity))
    return { numerator: storedInteger(quantity.numerator), denominator: storedInteger(quantity.denominator) };
  const { digits, scale } = readDecimal(quantity, 'quantity');
  return placePoint(digits, scale);
}

function storedInteger(value: unknown): number | string {
  return typeof value === 'number' ? value : String(value);
}
