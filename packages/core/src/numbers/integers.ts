import type { Calculator } from '../calculator/calculator.js';
import { invalid, type MoneyErrorCode } from '../checks/errors.js';
import { checkLength, checkLimit } from '../checks/limits.js';
import { parseDecimal, textOfValue } from './digits.js';

/** An integer as any calculator writes it: a safe integer, a bigint, a string of digits or a `Big`. */
export type IntegerInput = number | bigint | string | object;

/** What reading an integer needs of a calculator. */
export type IntegerReader<T> = Pick<
  Calculator<T>,
  'zero' | 'toDigits' | 'fromDigits' | 'fromInteger' | 'fromDecimal'
>;

/** The digits of an `IntegerInput`. `calculator` reads a value of its own that does not print as a number. */
export function readDigits<T>(
  value: unknown,
  field: string,
  code?: MoneyErrorCode,
  calculator?: IntegerReader<T>,
): string {
  if (typeof value === 'string' && /^-?[1-9]\d*$/.test(value)) return checkLength(value);
  let read;
  if (typeof value === 'object' && value?.constructor) {
    // A Big or a Decimal prints exactly, though perhaps with an exponent. Money prints major units, and a typed
    // array, as Arrow's decimals are, digits with no point. Node's Buffer, which drivers may return, prints its text.
    const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && !('readUInt8' in value));
    if (!isList && !('currency' in value)) read = parseDecimal(textOfValue(value));
    if (!read && value.constructor === calculator?.zero()?.constructor) {
      try {
        read = parseDecimal(calculator.toDigits(value as T), 0);
      } catch {
        // It only looks like a value of this calculator.
      }
    }
  } else if (typeof value === 'string' ? /^-?\d+$/.test(value) : isInteger(value)) {
    read = parseDecimal(String(value), 0);
  }
  if (read?.scale === 0) return read.digits;
  // Only what looks like a price may be one: `1.901e18`, `1999.00` and `1998.9999999999998` are minor units.
  const isPrice = /\.(?!0+$)\d{1,8}$/.test(textOfValue(value));
  const unit =
    code && field === 'amount' ? `, in minor units${isPrice ? ' (19.99 goes to fromNumber)' : ''}` : '';
  return invalid(field, value, `a safe integer, a bigint or a string of digits${unit}`, code);
}

function isInteger(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === 'bigint';
}

export function readInteger<T>(
  calculator: IntegerReader<T>,
  value: unknown,
  field: string,
  code?: MoneyErrorCode,
): T {
  const quick =
    typeof value === 'string' && !value.includes('.') ? calculator.fromDecimal?.(value, 0) : undefined;
  // A bigint past the largest number may be past the limit too, which its digits will show.
  return (
    quick ??
    (calculator.fromInteger && isInteger(value) && isFinite(Number(value))
      ? calculator.fromInteger(value || 0)
      : calculator.fromDigits(readDigits(value, field, code, calculator)))
  );
}

/** An amount as BSON keeps it whole. It would wrap a bigint past 64 bits, and take an object apart. */
export function storedInBson<T>(calculator: Calculator<T>, amount: T): T | string {
  const fits = typeof amount === 'bigint' ? BigInt.asIntN(64, amount) === amount : typeof amount === 'number';
  return fits ? amount : checkLength(calculator.toDigits(amount));
}

/** Reads a scale or an exponent. */
export function readScale<T>(
  value: unknown,
  field: string,
  code?: MoneyErrorCode,
  calculator?: IntegerReader<T>,
): number {
  const scale = Number.isInteger(value)
    ? (value as number)
    : Number(readDigits(value, field, code, calculator));
  return scale < 0 ? invalid(field, value, '0 or more', code) : checkLimit(field, scale) | 0;
}
