// Small steps on counts of minor units.
import { selectFirst } from '@exactmoney/allocate/internal';
import type { Rounding } from '@exactmoney/core';
import { divideRounded, type Engine, type Ratio } from '@exactmoney/core/internal';

export function signOf<T>({ calculator, zero }: Engine<T>, value: T): -1 | 0 | 1 {
  return calculator.compare(value, zero);
}

/** The value, negated if `sign` is below zero. */
export function signed<T>({ calculator, zero }: Engine<T>, value: T, sign: number): T {
  return sign < 0 ? calculator.subtract(zero, value) : value;
}

export function smaller<T>({ calculator }: Engine<T>, a: T, b: T): T {
  return calculator.compare(a, b) < 0 ? a : b;
}

export function larger<T>({ calculator }: Engine<T>, a: T, b: T): T {
  return calculator.compare(a, b) < 0 ? b : a;
}

/** The value, or the nearer end of the range from zero to `bound`, which may be negative. */
export function upTo<T>(engine: Engine<T>, value: T, bound: T): T {
  const { zero } = engine;
  return larger(engine, smaller(engine, zero, bound), smaller(engine, value, larger(engine, zero, bound)));
}

export function totalOf<T>({ calculator, zero }: Engine<T>, values: readonly T[]): T {
  let total = zero;
  for (let at = 0; at < values.length; at++) total = calculator.add(total, values[at]!);
  return total;
}

export function times<T>(
  { calculator }: Engine<T>,
  value: T,
  { numerator, denominator }: Ratio<T>,
): Ratio<T> {
  return { numerator: calculator.multiply(value, numerator), denominator };
}

export function product<T>({ calculator }: Engine<T>, a: Ratio<T>, b: Ratio<T>): Ratio<T> {
  return {
    numerator: calculator.multiply(a.numerator, b.numerator),
    denominator: calculator.multiply(a.denominator, b.denominator),
  };
}

export function rounded<T>(engine: Engine<T>, { numerator, denominator }: Ratio<T>, rounding: Rounding): T {
  const whole = !engine.calculator.compare(denominator, engine.one);
  return whole ? numerator : divideRounded(engine, numerator, denominator, rounding);
}

export function compareRatios<T>({ calculator }: Engine<T>, a: Ratio<T>, b: Ratio<T>): number {
  return a.denominator === b.denominator
    ? calculator.compare(a.numerator, b.numerator)
    : calculator.compare(
        calculator.multiply(a.numerator, b.denominator),
        calculator.multiply(b.numerator, a.denominator),
      );
}

/** Which of two positions goes first in a tie. At zero, the earlier one does. */
export type TieBreak = (first: number, second: number) => number;

/**
 * Rounds exact values so that they add up to `total`, which is their sum, rounded. Each is cut toward zero,
 * and those that lost most then make up the difference.
 */
export function roundToTotal<T>(
  engine: Engine<T>,
  exact: readonly Ratio<T>[],
  total: T,
  tie?: TieBreak,
): T[] {
  const { calculator, one } = engine;
  const shares = new Array<T>(exact.length);
  let spare = total;
  for (let at = 0; at < exact.length; at++) {
    shares[at] = calculator.integerDivide(exact[at]!.numerator, exact[at]!.denominator);
    spare = calculator.subtract(spare, shares[at]!);
  }
  const sign = signOf(engine, spare);
  if (!sign) return shares;

  const count = Math.abs(Number(calculator.toDigits(spare)));
  const lost = new Array<T>(exact.length);
  const positions = new Array<number>(exact.length);
  for (let at = 0; at < exact.length; at++) {
    lost[at] = signed(engine, calculator.modulo(exact[at]!.numerator, exact[at]!.denominator), sign);
    positions[at] = at;
  }
  selectFirst(positions, count, (a, b) => {
    const first = exact[a]!.denominator;
    const second = exact[b]!.denominator;
    const order =
      first === second
        ? calculator.compare(lost[b]!, lost[a]!)
        : calculator.compare(calculator.multiply(lost[b]!, first), calculator.multiply(lost[a]!, second));
    return order || (tie ? tie(a, b) : 0);
  });
  const unit = signed(engine, one, sign);
  for (let next = 0; next < count; next++)
    shares[positions[next]!] = calculator.add(shares[positions[next]!]!, unit);
  return shares;
}

/** Divides `total` pro rata to weights whose sum is positive. */
export function shareOut<T>(engine: Engine<T>, total: T, weights: readonly T[], tie?: TieBreak): T[] {
  const each = { numerator: total, denominator: totalOf(engine, weights) };
  return roundToTotal(
    engine,
    weights.map((weight) => times(engine, weight, each)),
    total,
    tie,
  );
}

/** The sizes of the values that have this sign, and zero for the rest. A share by these crosses no zero. */
export function weightsOf<T>(engine: Engine<T>, values: readonly T[], sign: number): T[] {
  return values.map((value) => (signOf(engine, value) === sign ? signed(engine, value, sign) : engine.zero));
}
