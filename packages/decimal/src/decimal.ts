import { calculator } from '@exactmoney/calculator-bigint';
import { fraction, type DecimalInput, type Fraction } from '@exactmoney/core';
import {
  checkLength,
  checkLimit,
  engineFor,
  fail,
  LIMIT,
  placePoint,
  power,
  readDecimal,
  storedInBson,
  type Engine,
} from '@exactmoney/core/internal';

/**
 * A number without a currency, worth `amount / 10 ** scale`. It is a factor, so money can be multiplied
 * by it. In JSON its amount is a string, and `decimal()` reads that back.
 *
 * @example
 * JSON.stringify(decimal('1.50')); // '{"amount":"150","scale":2}'
 */
export interface Decimal {
  readonly amount: bigint;
  readonly scale: number;
  toString(): string;
  toJSON(): { readonly amount: string; readonly scale: number };
}

export const engine: Engine<bigint> = /* @__PURE__ */ engineFor(calculator);

/** What the core takes for the currency of a plain number. */
export const NO_CURRENCY = { code: 'XXX', base: 10, exponent: 0 } as const;

const Value = class Decimal {
  declare readonly amount: bigint;
  declare readonly scale: number;

  constructor(amount: bigint, scale: number) {
    this.amount = amount;
    this.scale = scale;
  }

  toString(): string {
    return placePoint(calculator.toDigits(this.amount), this.scale);
  }

  toJSON(): { amount: string; scale: number } {
    return { amount: checkLength(calculator.toDigits(this.amount)), scale: this.scale };
  }

  toBSON(): { amount: bigint | string; scale: number } {
    return { amount: storedInBson(calculator, this.amount), scale: this.scale };
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    return fail(
      'INVALID_ARGUMENT',
      'The decimal {a} takes no operator. Use add(), compare() or toNumber().',
      { a: this.toString() },
    );
  }
};

const SHORT = 10n ** 77n;
const LEAST_SHORT = -(10n ** 77n);

function isShort(amount: bigint): boolean {
  return amount < SHORT && amount > LEAST_SHORT;
}

let bounds: { readonly least: bigint; readonly most: bigint } | undefined;

function checkDigits(amount: bigint): void {
  const { least, most } = (bounds ??= { least: -power(engine, 10, LIMIT), most: power(engine, 10, LIMIT) });
  if (amount >= most || amount <= least) tooLong();
}

/** Products can double in length at every step, so each result is held to the limits. */
export function make(amount: bigint, scale: number): Decimal {
  if (!isShort(amount)) checkDigits(amount);
  return new Value(amount, checkLimit('scale', scale));
}

export function tooLong(): never {
  return fail('LIMIT_EXCEEDED', 'The result has more than {limit} digits. Round on the way.', {
    limit: LIMIT,
  });
}

/**
 * Makes a decimal, keeping the decimals as written. A number is read as it prints.
 *
 * @example
 * [decimal('1.50').amount, decimal('1.50').scale]; // [150n, 2]
 * toDecimal(decimal(1e-7)); // '0.0000001'
 *
 * @throws `INVALID_AMOUNT` for other text, NaN, Infinity or money; `LIMIT_EXCEEDED`.
 */
export function decimal(value: DecimalInput): Decimal {
  if (value instanceof Value) return value;
  if (typeof value === 'string') return plainDecimal(value) ?? fromDigits(value);
  return typeof value === 'object' && value ? fromFields(value) : fromDigits(value);
}

/** The short path for text: a minus, digits and decimals. Other text, and long text, gives `undefined`. */
export function plainDecimal(text: string): Decimal | undefined {
  const point = text.indexOf('.');
  const scale = point < 0 ? 0 : text.length - point - 1;
  const amount = calculator.fromDecimal?.(text, scale);
  return amount === undefined ? undefined : new Value(amount, scale);
}

/** A short bigint at a sound scale needs no trip through its digits. */
function fromFields(value: DecimalInput & object): Decimal {
  const { amount, scale, currency } = value as { amount?: unknown; scale: number; currency?: unknown };
  const short = typeof amount === 'bigint' && isShort(amount);
  return short && currency === undefined && typeof scale === 'number' && (scale & 255) === scale
    ? new Value(amount, scale & 255)
    : fromDigits(value);
}

function fromDigits(value: DecimalInput): Decimal {
  const { digits, scale } = readDecimal(value, 'A decimal', 'INVALID_AMOUNT');
  return make(calculator.fromDigits(digits), scale);
}

export function isFraction(value: DecimalInput | Fraction): value is Fraction {
  if (value instanceof Value) return false;
  return Object(value).numerator !== undefined && Object(value).amount === undefined;
}

/** A decimal or a fraction as a dividend and a positive divisor. */
export function quotientOf(value: DecimalInput | Fraction): [top: Decimal, bottom: Decimal] {
  if (!isFraction(value)) return [decimal(value), make(1n, 0)];
  const { numerator, denominator } = fraction(value.numerator, value.denominator);
  return [decimal(numerator), decimal(denominator)];
}

/** The amount at a scale that is no less than its own. */
export function amountAt(a: Decimal, scale: number): bigint {
  return scale === a.scale ? a.amount : calculator.multiply(a.amount, power(engine, 10, scale - a.scale));
}
