import { calculator } from '@exactmoney/calculator-bigint';
import type { DecimalInput, Fraction, Rounding, RoundingOptions } from '@exactmoney/core';
import {
  checkIterable,
  checkLimit,
  checkOptionNames,
  checkRounding,
  fail,
  inexact,
  invalid,
  LIMIT,
  power as powerOf,
  rescale,
} from '@exactmoney/core/internal';
import {
  amountAt,
  decimal,
  engine,
  isFraction,
  make,
  NO_CURRENCY,
  quotientOf,
  tooLong,
  type Decimal,
} from './decimal.js';

/** Daily interest over decades is long before it is rounded. */
const ROUNDED_POWER_LIMIT = 1_000_000;
const ROUND_OPTIONS = ['scale', 'rounding'];

function combine(method: 'add' | 'subtract' | 'modulo', a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return make(calculator[method](amountAt(a, scale), amountAt(b, scale)), scale);
}

function divisor(a: DecimalInput, b: DecimalInput): Decimal {
  const read = decimal(b);
  return read.amount
    ? read
    : fail('DIVISION_BY_ZERO', '{a} / {b} divides by zero. Check the divisor.', {
        a: String(decimal(a)),
        b: String(read),
      });
}

/** `numerator / denominator / 10 ** from` under the core's rule, where there is no exponent to fall back on. */
function quotient(
  numerator: bigint,
  denominator: bigint,
  from: number,
  options: RoundingOptions | undefined,
): Decimal | undefined {
  if (options?.rounding !== undefined && options.scale === undefined)
    fail('INVALID_ARGUMENT', 'Say how many decimals to round to. Pass a scale beside rounding.');
  const exact =
    denominator < 0n
      ? rescale(engine, NO_CURRENCY, -numerator, -denominator, from, options)
      : rescale(engine, NO_CURRENCY, numerator, denominator, from, options);
  return exact && make(exact.amount, exact.scale);
}

/** The everyday rounding, by a named mode to a scale from 0 to 255. Any other gives `undefined`. */
function roundByName(a: Decimal, scale: number, rounding: Rounding): Decimal | undefined {
  if (typeof rounding !== 'string' || typeof scale !== 'number' || !Object.is(scale & 255, scale))
    return undefined;
  if (scale >= a.scale) {
    checkRounding(rounding);
    return make(amountAt(a, scale), scale);
  }
  const amount = calculator.multiplyDivide?.(a.amount, 1n, powerOf(engine, 10, a.scale - scale), rounding);
  return amount === undefined ? undefined : make(amount, scale);
}

/** The result is `top / bottom / 10 ** scale`. The advice keeps 18 digits of it, however small it is. */
function needsRounding(
  expression: string,
  values: Record<string, string>,
  top: bigint,
  bottom: bigint,
  scale: number,
): never {
  // Hexadecimal text is quick to make, even of a long power. Each of its digits is 1.20412 decimal ones.
  const zeros = scale + Math.ceil((bottom.toString(16).length - top.toString(16).length) * 1.20412);
  return inexact(expression, values, `{ scale: ${zeros > 9 ? zeros + 18 : 18}, rounding: 'halfExpand' }`);
}

/**
 * Adds, at the larger scale.
 *
 * @example
 * toDecimal(add('0.10', 0.2)); // '0.30'
 *
 * @throws The errors of `decimal`.
 */
export function add(a: DecimalInput, b: DecimalInput): Decimal {
  return combine('add', decimal(a), decimal(b));
}

/**
 * Subtracts `b` from `a`, at the larger scale.
 *
 * @example
 * toDecimal(subtract(1n, '0.25')); // '0.75'
 *
 * @throws The errors of `decimal`.
 */
export function subtract(a: DecimalInput, b: DecimalInput): Decimal {
  return combine('subtract', decimal(a), decimal(b));
}

/**
 * Adds up any iterable. An empty one gives 0.
 *
 * @example
 * toDecimal(sum(['0.1', 0.2, 3n])); // '3.3'
 *
 * @throws The errors of `decimal`.
 */
export function sum(values: Iterable<DecimalInput>): Decimal {
  let total = make(0n, 0);
  for (const value of checkIterable(values)) total = add(total, value);
  return total;
}

/**
 * Multiplies, at the sum of the scales.
 *
 * @example
 * toDecimal(multiply('1.50', '1.2')); // '1.800'
 *
 * @throws The errors of `decimal`.
 */
export function multiply(a: DecimalInput, b: DecimalInput): Decimal {
  const x = decimal(a);
  const y = decimal(b);
  return make(calculator.multiply(x.amount, y.amount), x.scale + y.scale);
}

/**
 * Divides: exactly at the least scale, or at `scale`, with `rounding` if that is given too.
 *
 * @example
 * toDecimal(divide(1, 8)); // '0.125'
 * toDecimal(divide(2, 3, { scale: 4, rounding: 'halfExpand' })); // '0.6667'
 *
 * @throws `ROUNDING_REQUIRED`, `DIVISION_BY_ZERO`; `INVALID_ARGUMENT` for `rounding` without `scale`.
 */
export function divide(a: DecimalInput, b: DecimalInput, options?: RoundingOptions): Decimal {
  const x = decimal(a);
  const y = divisor(x, b);
  return (
    quotient(x.amount, y.amount, x.scale - y.scale, options) ??
    needsRounding('{a} / {b}', { a: String(x), b: String(y) }, x.amount, y.amount, x.scale - y.scale)
  );
}

/**
 * What is left after dividing toward zero. It has the sign of `a`, as `%` gives.
 *
 * @example
 * toDecimal(remainder('-5.5', 2)); // '-1.5'
 *
 * @throws `DIVISION_BY_ZERO`.
 */
export function remainder(a: DecimalInput, b: DecimalInput): Decimal {
  return combine('modulo', decimal(a), divisor(a, b));
}

/**
 * Raises to an integer power, keeping every digit. With options, a fraction or a negative exponent, it ends as `divide` does.
 * Any value to the power 0 is 1, and so is `power(0, 0)`.
 *
 * @example
 * toDecimal(power('1.10', 2)); // '1.2100'
 * toDecimal(power(0, 0)); // '1'
 * toDecimal(power('1.05', -10, { scale: 4, rounding: 'halfExpand' })); // '0.6139'
 *
 * @throws `LIMIT_EXCEEDED`, before computing, past 10,000 digits or decimals, or 1,000,000 before rounding; `INVALID_ARGUMENT` unless
 * `exponent` is an integer; the errors of `divide`.
 */
export function power(
  a: DecimalInput | Fraction,
  exponent: DecimalInput,
  options?: RoundingOptions,
): Decimal {
  const [x, under] = quotientOf(a);
  const given = decimal(exponent);
  const signed =
    quotient(given.amount, 1n, given.scale, { scale: 0 })?.amount ??
    invalid('exponent', String(given), 'an integer');
  const count = signed < 0n ? -signed : signed;
  const scale = x.scale && x.scale * Number(count);
  // Each bit after the first adds more than 0.3 digits, however many times it is multiplied.
  const lengthOf = (part: Decimal): number => {
    const bits = absolute(part).amount.toString(2).length - 1;
    return bits && bits * Number(count) * 0.3;
  };
  if (lengthOf(x) - scale > LIMIT && signed > 0n && !isFraction(a)) tooLong();
  checkLimit(
    'The length of the exact power',
    Math.ceil(Math.max(lengthOf(x), lengthOf(under), scale)),
    options?.rounding === undefined ? LIMIT : ROUNDED_POWER_LIMIT,
  );

  const top = raise(x.amount, count);
  const bottom = raise(under.amount, count);
  if (signed >= 0n && options === undefined && !isFraction(a)) return make(top, scale);
  const parts: [bigint, bigint, number] =
    signed < 0n ? [bottom, top || divisor(1, x).amount, -scale] : [top, bottom, scale];
  const base = isFraction(a) ? `${String(x)}/${String(under)}` : String(x);
  return (
    quotient(...parts, options) ??
    needsRounding('{a} ** {exponent}', { a: base, exponent: String(given) }, ...parts)
  );
}

function raise(base: bigint, count: bigint): bigint {
  let result = 1n;
  for (const bit of count.toString(2)) {
    result = calculator.multiply(result, result);
    if (bit === '1') result = calculator.multiply(result, base);
  }
  return result;
}

/**
 * Rounds a decimal or a fraction to `scale` decimals: by default to a whole number, `halfExpand`.
 *
 * @example
 * toDecimal(round('2.5')); // '3'
 * toDecimal(round('1.005', { scale: 2, rounding: 'halfExpand' })); // '1.01'
 *
 * @throws `INVALID_ARGUMENT` for an unknown option or mode, or a negative scale.
 */
export function round(
  a: DecimalInput | Fraction,
  options?: { readonly scale?: number | undefined; readonly rounding?: Rounding | undefined },
): Decimal {
  checkOptionNames(options, ROUND_OPTIONS);
  const { scale = 0, rounding = 'halfExpand' } = options ?? {};
  if (isFraction(a)) return divide(...quotientOf(a), { scale, rounding });
  const x = decimal(a);
  return roundByName(x, scale, rounding) ?? divide(x, 1, { scale, rounding });
}

/**
 * Changes the sign.
 *
 * @example
 * toDecimal(negate('1.50')); // '-1.50'
 *
 * @throws The errors of `decimal`.
 */
export function negate(a: DecimalInput): Decimal {
  return subtract(0, a);
}

/**
 * Drops the sign.
 *
 * @example
 * toDecimal(absolute('-1.50')); // '1.50'
 *
 * @throws The errors of `decimal`.
 */
export function absolute(a: DecimalInput): Decimal {
  const x = decimal(a);
  return x.amount < 0n ? negate(x) : x;
}
