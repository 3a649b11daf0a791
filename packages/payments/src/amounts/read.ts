import { MoneyError, type Currency, type Snapshot } from '@exactmoney/core';
import { invalid, parseDecimal, placePoint, readDigits, textOfValue } from '@exactmoney/core/internal';
import { snapshotOfText } from '@exactmoney/snapshot/internal';

/** A field as the providers' own types declare it. Whether it may really be absent is checked when run. */
export type Received<T> = T | null | undefined;

/** An integer as an SDK or a JSON parser hands it over. */
export type ReceivedInteger = Received<number | bigint | string>;

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function damaged(field: string, value: unknown, expected: string): never {
  return invalid(field, value, expected, 'INVALID_SNAPSHOT');
}

export function readCode(value: unknown, field: string): string {
  return typeof value === 'string' && value ? value : damaged(field, value, "a currency code such as 'USD'");
}

/** The code of an API that spells it `currency_code` on the wire and `currencyCode` in an SDK, or the reverse. */
export function readEitherCode<Name extends string>(
  input: { readonly [Key in Name]?: unknown },
  usual: Name,
  other: Name,
): string {
  if (isAbsent(input[other])) return readCode(input[usual], usual);
  if (!isAbsent(input[usual]) && input[usual] !== input[other]) {
    damaged(other, input[other], `the same as ${usual}`);
  }
  return readCode(input[other], other);
}

export function readCount(value: unknown, field: string): string {
  try {
    return readDigits(value, field, 'INVALID_SNAPSHOT');
  } catch (error) {
    if (!(error instanceof MoneyError) || error.code !== 'INVALID_SNAPSHOT') throw error;
    // Core's advice for an `amount` is about major units, and a provider's are not.
    return damaged(field, value, 'a safe integer, a bigint or a string of digits, as the provider sent it');
  }
}

/** The snapshot of a field that counts units of `10 ** -decimals`. */
export function snapshotOfCount(
  value: unknown,
  field: string,
  decimals: number,
  currency: Currency,
): Snapshot {
  return snapshotOfText(placePoint(readCount(value, field), decimals), currency);
}

/** The same, where the count may have decimals: text, or an SDK's decimal object. A float may have lost digits. */
export function snapshotOfDecimalCount(
  value: unknown,
  field: string,
  decimals: number,
  currency: Currency,
): Snapshot {
  const isDecimalObject =
    typeof value === 'object' && !(value instanceof Number) && typeof Object(value).toFixed === 'function';
  const read = typeof value === 'string' || isDecimalObject ? parseDecimal(textOfValue(value)) : undefined;
  return read
    ? snapshotOfText(placePoint(read.digits, read.scale + decimals), currency)
    : damaged(field, value, "decimal text or the SDK's Decimal, as the provider sent it");
}
