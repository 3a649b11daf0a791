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
 * Brings shares that were cut toward zero to `total`: a unit each goes to those that lost most.
 * The rests are over one denominator, unless `denominators` gives each its own.
 */
function makeUp<T>(
  engine: Engine<T>,
  shares: T[],
  rests: readonly T[],
  total: T,
  tie: TieBreak | undefined,
  denominators?: readonly T[],
): T[] {
  const { calculator, one } = engine;
  const spare = calculator.subtract(total, totalOf(engine, shares));
  const sign = signOf(engine, spare);
  if (!sign) return shares;
  const count = Math.abs(Number(calculator.toDigits(spare)));
  const positions = new Array<number>(shares.length);
  for (let at = 0; at < shares.length; at++) positions[at] = at;
  selectFirst(positions, count, (a, b) => {
    const order = denominators
      ? calculator.compare(
          calculator.multiply(rests[b]!, denominators[a]!),
          calculator.multiply(rests[a]!, denominators[b]!),
        )
      : calculator.compare(rests[b]!, rests[a]!);
    if (order) return sign > 0 ? order : -order;
    return tie ? tie(a, b) : 0;
  });
  const unit = signed(engine, one, sign);
  for (let next = 0; next < count; next++)
    shares[positions[next]!] = calculator.add(shares[positions[next]!]!, unit);
  return shares;
}

/** Rounds exact values so that they add up to `total`, which is their sum, rounded. */
export function roundToTotal<T>(
  engine: Engine<T>,
  exact: readonly Ratio<T>[],
  total: T,
  tie?: TieBreak,
): T[] {
  const { calculator } = engine;
  const shares = new Array<T>(exact.length);
  const rests = new Array<T>(exact.length);
  let alike = true;
  for (let at = 0; at < exact.length; at++) {
    const { numerator, denominator } = exact[at]!;
    shares[at] = calculator.integerDivide(numerator, denominator);
    rests[at] = calculator.modulo(numerator, denominator);
    alike &&= denominator === exact[0]!.denominator;
  }
  return makeUp(
    engine,
    shares,
    rests,
    total,
    tie,
    alike ? undefined : exact.map(({ denominator }) => denominator),
  );
}

/** Divides `total` pro rata to weights whose sum is positive. */
export function shareOut<T>(engine: Engine<T>, total: T, weights: readonly T[], tie?: TieBreak): T[] {
  const { calculator } = engine;
  const whole = totalOf(engine, weights);
  const shares = new Array<T>(weights.length);
  const rests = new Array<T>(weights.length);
  for (let at = 0; at < weights.length; at++) {
    const part = calculator.multiply(weights[at]!, total);
    shares[at] = calculator.integerDivide(part, whole);
    rests[at] = calculator.modulo(part, whole);
  }
  return makeUp(engine, shares, rests, total, tie);
}

/** The sizes of the values that have this sign, and zero for the rest. A share by these crosses no zero. */
export function weightsOf<T>(engine: Engine<T>, values: readonly T[], sign: number): T[] {
  return values.map((value) => (signOf(engine, value) === sign ? signed(engine, value, sign) : engine.zero));
}
