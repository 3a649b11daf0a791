// Reading single values as database drivers return them.
import { calculator } from '@exactmoney/calculator-bigint';
import { isMoney, type Currency, type Snapshot } from '@exactmoney/core';
import {
  engineFor,
  fail,
  fromText,
  invalid,
  parseDecimal,
  readDigits,
  textOfValue,
} from '@exactmoney/core/internal';

export const DAMAGED = 'INVALID_SNAPSHOT';

/** A field's name may come from a document, so it is kept short and out of a template's braces. */
export function label(field: string): string {
  return field.slice(-50).replace(/[{}]/g, '');
}

/** The number in a value that is one, or that wraps one as bson's `Double` does. */
function floatIn(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  const wraps = value instanceof Number || (value as { _bsontype?: unknown } | null)?._bsontype === 'Double';
  return wraps ? Number(textOfValue(value)) : undefined;
}

function lossy(field: string, value: number, cure: string): never {
  return fail(DAMAGED, `${label(field)} came as the float {value}, which may have lost digits. ${cure}`, {
    field,
    value,
  });
}

/** The digits of an amount in minor units. `cure` says how to keep a large one from becoming a float. */
export function readStoredInteger(value: unknown, field: string, cure: string): string {
  if (typeof value === 'string' && /^-?[1-9]\d{0,80}$/.test(value)) return value;
  const float = floatIn(value);
  if (Number.isFinite(float) && !Number.isSafeInteger(float)) {
    lossy(
      field,
      float!,
      Number.isInteger(float) ? cure : 'It should hold whole minor units; in SQLite, as TEXT.',
    );
  }
  // A NUMERIC(12, 2) of cents prints 1999.00, so this must not be called a price, as `readDigits` would.
  if (/\.\d+$/.test(textOfValue(value)))
    invalid(label(field), value, 'a whole count of minor units, with no decimals', DAMAGED);
  return readDigits(value, label(field), DAMAGED);
}

/** Whether an object is of a kind that prints its value. Arrow's decimal, for one, prints 19.99 as 1999. */
function isDecimalObject(value: object): boolean {
  const has = (method: string): boolean => typeof Reflect.get(value, method) === 'function';
  const { _bsontype: bson, amount, value: unscaled, scale } = value as Record<string, unknown>;
  return (
    // Prisma's Decimal, decimal.js, big.js and bignumber.js.
    has('toFixed') ||
    // The integers of long.js and bn.js, and the text in a Buffer.
    has('getHighBits') ||
    has('toTwos') ||
    has('readUInt8') ||
    bson === 'Decimal128' ||
    bson === 'Int32' ||
    // DuckDB's decimal, and our own.
    (typeof (amount ?? unscaled) === 'bigint' && typeof scale === 'number' && !isMoney(value))
  );
}

/** The text of an amount in major units, from a string or a driver's decimal object. */
export function readStoredDecimal(value: unknown, field: string): string {
  // Even a whole number is refused: it may be what was left of a longer decimal.
  const float = floatIn(value);
  if (float !== undefined) {
    // As text, 1999 cents would be read as 1999.00.
    const select = Number.isInteger(float)
      ? 'If it counts minor units, use fromColumns(). If major units, select'
      : 'Select';
    lossy(
      field,
      float,
      `${select} it as text. In mysql2 turn decimalNumbers off; in SQLite use a TEXT column; in MongoDB a Decimal128.`,
    );
  }
  const given = (value as { $numberDecimal?: unknown } | null | undefined)?.$numberDecimal ?? value;
  const known = typeof given !== 'object' || given instanceof String || (given && isDecimalObject(given));
  const text = known ? textOfValue(given) : '';
  const expected = ArrayBuffer.isView(given)
    ? "text (Arrow's decimals have lost their point: use fromArrow)"
    : "decimal text, a Decimal128 or a decimal object such as Prisma's";
  return parseDecimal(text) ? text : invalid(label(field), value, expected, DAMAGED);
}

/** Plain decimal text as a snapshot, at the least scale from the exponent up that holds it. */
export function snapshotOfText<Code extends string>(
  text: string,
  currency: Currency<Code>,
): Snapshot<string, Code> {
  return { ...fromText(engineFor(calculator), text, currency, undefined).toJSON(), currency };
}
