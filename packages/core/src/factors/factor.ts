import { fail, invalid, type MoneyErrorCode } from '../checks/errors.js';
import { remember } from '../checks/limits.js';
import { power, type Engine, type FactorRatio } from '../engine/engine.js';
import { parseDecimal, printed, textOfValue, type Digits } from '../numbers/digits.js';
import { readDigits, readInteger, readScale, type IntegerInput } from '../numbers/integers.js';

/**
 * Decimal text, a bigint, a finite number read as it prints, `amount / 10 ** scale`, or a decimal object
 * such as those of Prisma, decimal.js and big.js.
 */
export type DecimalInput =
  | string
  | number
  | bigint
  | { readonly amount: IntegerInput; readonly scale: number | bigint; readonly currency?: never }
  | { toFixed(): string; toExponential(): string };

/** What `fraction` returns: two integers, as plain data. */
export interface Fraction {
  readonly numerator: number | string;
  readonly denominator: number | string;
}

/**
 * A multiplier, divisor, ratio, rate or quantity. Money is no factor.
 *
 * @example
 * const halves: Factor[] = [
 *   '0.5',
 *   0.5,
 *   { amount: 5, scale: 1 },
 *   percent(50),
 *   fraction(1, 2),
 * ];
 * halves.map((half) => multiply(money('1', USD), half).amount);
 * // => [50, 50, 50, 50, 50]
 */
export type Factor = DecimalInput | Fraction;

type Fields = Partial<Record<'amount' | 'scale' | 'currency' | 'numerator' | 'denominator', unknown>>;

function readPrimitive(value: unknown, field: string, least?: number, code?: MoneyErrorCode): Digits {
  // Text, a bigint, or what has `toFixed`: a number, and the objects of the decimal libraries.
  const printable =
    typeof value === 'string' || typeof value === 'bigint' || typeof Object(value).toFixed === 'function';
  const expected = Object(value).currency
    ? 'a number (for money and money, use ratio() or convert())'
    : `a number such as '1.5'${field === 'percent' ? '' : ' or percent(7)'}`;
  return (
    (printable && parseDecimal(printed(value as number), least)) || invalid(field, value, expected, code)
  );
}

/** A factor that was given as `amount / 10 ** scale`, in two plain numbers. */
interface Scaled extends FactorRatio<unknown> {
  readonly engine: unknown;
  readonly amount: number;
  readonly scale: unknown;
}

/** Recent counts and rates, each in the slot of its low bits. The caller's object is read afresh, since it may change. */
const scaled = /* @__PURE__ */ new Array<Scaled | undefined>(256);

export function readFactor<T>(engine: Engine<T>, factor: unknown, field?: string): FactorRatio<T> {
  let amount = factor;
  let scale: unknown = 0;
  if (typeof factor === 'object' && factor && !(factor as Fields).currency)
    ({ amount, scale } = factor as Fields);
  if (!Number.isSafeInteger(amount))
    return engine.factors.get(factor) ?? readNewFactor(engine, factor, field);
  const known = scaled[(amount as number) & 255];
  const same = known?.amount === amount && known!.scale === scale && known!.engine === engine;
  return (same ? known : readNewScaled(engine, amount as number, scale)) as FactorRatio<T>;
}

function readNewScaled<T>(engine: Engine<T>, amount: number, scale: unknown): FactorRatio<unknown> {
  let decimals = readScale(scale, 'scale');
  const denominator = power(engine, 10, decimals);
  // Zeros that end a rate are dropped here once, as those of text are, and not from every exact product.
  // The ratio keeps them, since bigint rounds fastest when rates share a denominator.
  let digits = amount;
  for (; decimals && digits % 10 === 0; decimals--) digits /= 10;
  const read = {
    engine,
    amount,
    scale,
    numerator: readInteger(engine.calculator, amount, 'amount'),
    denominator,
    decimals,
    digits: readInteger(engine.calculator, digits, 'amount'),
  };
  return typeof scale === 'object' ? read : (scaled[amount & 255] = read);
}

function readNewFactor<T>(engine: Engine<T>, factor: unknown, field = 'A factor'): FactorRatio<T> {
  const { calculator } = engine;
  const { amount, scale, numerator, denominator } =
    factor && !(factor as Fields).currency ? (factor as Fields) : ({} as Fields);
  let top: T;
  let decimals: number | undefined;
  if (amount !== undefined) {
    top = readInteger(calculator, amount, 'amount');
    decimals = readScale(scale, 'scale');
  } else if (Number(textOfValue(denominator)) > 0) {
    top = readInteger(calculator, numerator, 'numerator');
  } else {
    const read = readPrimitive(factor, field, 0);
    top = calculator.fromDigits(read.digits);
    decimals = read.scale;
  }
  const bottom =
    decimals === undefined
      ? readInteger(calculator, denominator, 'denominator')
      : power(engine, 10, decimals);
  const ratio = { numerator: top, denominator: bottom, decimals, digits: top };
  return Object(factor) === factor ? ratio : remember(engine.factors, factor, ratio);
}

/** Reads a `DecimalInput` without a calculator, keeping its decimals as written. */
export function readDecimal(value: unknown, field: string, code?: MoneyErrorCode): Digits {
  const fields = value as Fields | null | undefined;
  return fields?.amount !== undefined && !fields.currency
    ? { digits: readDigits(fields.amount, 'amount', code), scale: readScale(fields.scale, 'scale', code) }
    : readPrimitive(value, field, undefined, code);
}

/** A number where one holds the digits, since every calculator reads that fastest. */
export function compact(digits: string): number | string {
  return digits.length < 16 ? Number(digits) : digits;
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
