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
  /** For a bounded `T`: where a step that does not fit is done instead. */
  readonly wider?: Calculator<unknown>;
}
