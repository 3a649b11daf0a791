import type { RoundingMode } from './modes.js';

/**
 * Integer arithmetic on one kind of value. All arithmetic on amounts goes through it.
 *
 * No method changes its arguments or returns a negative zero. A bounded calculator throws when a
 * result does not fit, and names a `wider` one. `checkCalculator` tests all of this.
 *
 * @example
 * calculator.toDigits(calculator.add(calculator.fromDigits('19'), 1)); // '20'
 */
export interface Calculator<T> {
  /** The same name is the same calculator. */
  readonly name: string;
  zero(): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  compare(a: T, b: T): -1 | 0 | 1;
  /** Toward zero. The library never passes a zero divisor. */
  integerDivide(a: T, b: T): T;
  /** What `integerDivide` leaves: it has the sign of `a`. */
  modulo(a: T, b: T): T;
  /** Reads an optional minus and decimal digits, with no leading zeros. */
  fromDigits(digits: string): T;
  /** Writes the form that `fromDigits` reads: never an exponent. */
  toDigits(value: T): string;
  /** A shortcut past `fromDigits`, for a safe integer or a bigint. */
  fromInteger?(value: number | bigint): T;
  /**
   * A shortcut for reading an optional minus, digits, and a point with at most `scale` decimals: their
   * value times `10 ** scale`. It gives `undefined` for any other text, and may for any text at all.
   */
  fromDecimal?(text: string, scale: number): T | undefined;
  /** A shortcut for writing `value / 10 ** scale` with `scale` decimals. It may give `undefined` instead. */
  toDecimal?(value: T, scale: number): string | undefined;
  /** A shortcut for `a * b / divisor`, rounded once. The divisor is positive. It may give `undefined` instead. */
  multiplyDivide?(a: T, b: T, divisor: T, rounding: RoundingMode): T | undefined;
  /**
   * A shortcut for dividing `units` by weights, which the caller has not checked. Each share is rounded down, and
   * the spare units go to the largest remainders, with ties to the earlier. It gives `undefined` unless `units` and
   * every weight are whole and not negative, and some weight is positive; and it may for any input at all.
   */
  apportion?(units: T, weights: readonly unknown[]): T[] | undefined;
  /** For a bounded `T`: where a step that does not fit is done instead. */
  readonly wider?: Calculator<unknown>;
}
