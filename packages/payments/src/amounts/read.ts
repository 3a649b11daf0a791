import type { Currency, Snapshot } from '@exactmoney/core';
import { invalid, placePoint, readDigits } from '@exactmoney/core/internal';
import { snapshotOfText } from '@exactmoney/snapshot/internal';

/** A field as the providers' own types declare it. Whether it may really be absent is checked when run. */
export type Received<T> = T | null | undefined;

/** An integer as an SDK or a JSON parser hands it over. */
export type ReceivedInteger = Received<number | bigint | string>;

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
  if (input[other] === undefined) return readCode(input[usual], usual);
  if (input[usual] !== undefined && input[usual] !== input[other]) {
    damaged(other, input[other], `the same as ${usual}`);
  }
  return readCode(input[other], other);
}

export function readCount(value: unknown, field: string): string {
  return readDigits(value, field, 'INVALID_SNAPSHOT');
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
