import { fail, invalid, type MoneyErrorCode } from '../checks/errors.js';
import { checkLimit, remember } from '../checks/limits.js';
import { power, type Engine, type Ratio } from '../engine/engine.js';
import { parseDecimal, printed, type Digits } from './digits.js';
import { readDigits, readInteger, readScale, textOfValue, type IntegerInput } from './integers.js';

/** Decimal text, a bigint, a finite number read as it prints, or `amount / 10 ** scale`. */
export type DecimalInput =
  | string
  | number
  | bigint
  | { readonly amount: IntegerInput; readonly scale: number | bigint; readonly currency?: never };

/** What `fraction` returns: two integers, as plain data. */
export interface Fraction {
  readonly numerator: number | string;
  readonly denominator: number | string;
}

/**
 * A multiplier, divisor, ratio, rate or quantity. Money is no factor.
 *
 * @example
 * const halves: Factor[] = ['0.5', 0.5, { amount: 5, scale: 1 }, percent(50), fraction(1, 2)];
 * halves.map((half) => multiply(money('1', USD), half).amount); // [50, 50, 50, 50, 50]
 */
export type Factor = DecimalInput | Fraction;

type Fields = Partial<Record<'amount' | 'scale' | 'currency' | 'numerator' | 'denominator', unknown>>;

function readPrimitive(value: unknown, field: string, least?: number, code?: MoneyErrorCode): Digits {
  const printable = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  return (
    (printable && parseDecimal(printed(value), least)) ||
    invalid(field, value, 'a finite number, a bigint or a string of a decimal', code)
  );
}

/** What `percent` has returned. */
const fixed = /* @__PURE__ */ new WeakSet<object>();

export function readFactor<T>(engine: Engine<T>, factor: unknown, field = 'A factor'): Ratio<T> {
  return engine.factors.get(factor) ?? readNewFactor(engine, factor, field);
}

function readNewFactor<T>(engine: Engine<T>, factor: unknown, field: string): Ratio<T> {
  const { calculator } = engine;
  const { amount, scale, numerator, denominator } =
    factor && !(factor as Fields).currency ? (factor as Fields) : ({} as Fields);
  let ratio: Ratio<T>;
  if (amount !== undefined) {
    ratio = {
      numerator: readInteger(calculator, amount, 'amount'),
      denominator: power(engine, 10, readScale(scale, 'scale')),
    };
  } else if (Number(textOfValue(denominator)) > 0) {
    ratio = {
      numerator: readInteger(calculator, numerator, 'numerator'),
      denominator: readInteger(calculator, denominator, 'denominator'),
    };
  } else {
    const read = readPrimitive(factor, field, 0);
    ratio = { numerator: calculator.fromDigits(read.digits), denominator: power(engine, 10, read.scale) };
  }
  // A caller's own object might change, even a frozen one through a getter.
  return Object(factor) !== factor || fixed.has(factor as object)
    ? remember(engine.factors, factor, ratio)
    : ratio;
}

/** Reads a `DecimalInput` without a calculator, keeping its decimals as written. */
export function readDecimal(value: unknown, field: string, code?: MoneyErrorCode): Digits {
  const fields = value as Fields | null | undefined;
  return fields?.amount !== undefined && !fields.currency
    ? { digits: readDigits(fields.amount, 'amount', code), scale: readScale(fields.scale, 'scale', code) }
    : readPrimitive(value, field, undefined, code);
}

/** A number where one holds the digits, since every calculator reads that fastest. */
function compact(digits: string): number | string {
  return digits.length < 16 ? Number(digits) : digits;
}

const percentages = /* @__PURE__ */ new Map<unknown, ReturnType<typeof percent>>();

/**
 * A percentage as a factor.
 *
 * @example
 * toDecimal(multiply(money('200', USD), percent('8.25'))); // '16.50'
 *
 * @throws `INVALID_ARGUMENT` unless `value` is a decimal.
 */
export function percent(value: DecimalInput): { readonly amount: number | string; readonly scale: number } {
  const known = percentages.get(value);
  if (known) return known;
  const { digits, scale } = readDecimal(value, 'A percentage');
  const factor = Object.freeze({ amount: compact(digits), scale: checkLimit('scale', scale + 2) });
  fixed.add(factor);
  return typeof value === 'object' ? factor : remember(percentages, value, factor);
}

/**
 * An exact quotient as a factor, so that multiplying and dividing round once.
 *
 * @example
 * toDecimal(multiply(money('60', USD), fraction(1, 3))); // '20.00'
 *
 * @throws `DIVISION_BY_ZERO` for a zero denominator; `INVALID_ARGUMENT` unless both are decimals.
 */
export function fraction(numerator: DecimalInput, denominator: DecimalInput): Fraction {
  const top = readDecimal(numerator, 'A numerator');
  const bottom = readDecimal(denominator, 'A denominator');
  if (bottom.digits === '0') {
    fail('DIVISION_BY_ZERO', 'fraction({numerator}, {denominator}) divides by zero.', {
      numerator,
      denominator,
    });
  }
  const scale = Math.max(top.scale, bottom.scale);
  const whole = (part: Digits, negative: boolean): number | string =>
    part.digits === '0'
      ? 0
      : compact((negative ? '-' : '') + part.digits.replace('-', '') + '0'.repeat(scale - part.scale));
  return {
    numerator: whole(top, top.digits.startsWith('-') !== bottom.digits.startsWith('-')),
    denominator: whole(bottom, false),
  };
}
