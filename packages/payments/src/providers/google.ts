import { calculator } from '@exactmoney/calculator-bigint';
import type { Money, Snapshot } from '@exactmoney/core';
import { checkObject, fail } from '@exactmoney/core/internal';
import { knownCurrency } from '../amounts/codes.js';
import {
  damaged,
  readCount,
  readEitherCode,
  snapshotOfCount,
  type Received,
  type ReceivedInteger,
} from '../amounts/read.js';
import { codeToWrite, countUnits, isInt64, toInt64, type PaymentOptions } from '../amounts/write.js';

const NAME = 'google.type.Money';
const DECIMALS = 9;
const NANOS_IN_UNIT = 1_000_000_000n;
const FIELDS = ['units', 'nanos', 'currencyCode', 'currency_code'];

/**
 * A `google.type.Money`, in its JSON form. It has nine decimals in every currency, so any code will do.
 *
 * @example
 * toGoogleMoney(money('-1.75', USD));
 * // => { currencyCode: 'USD', units: '-1', nanos: -750000000 }
 *
 * @throws `ROUNDING_REQUIRED` for more than nine decimals and no `rounding`; `OVERFLOW` if `units` is
 * past an int64; `INVALID_ARGUMENT`.
 */
export function toGoogleMoney(
  a: Money,
  options?: PaymentOptions,
): { currencyCode: string; units: string; nanos: number } {
  const currencyCode = codeToWrite(a, options);
  const total = countUnits(NAME, a, DECIMALS, options);
  const units = toInt64(`${NAME}'s units`, a, calculator.integerDivide(total, NANOS_IN_UNIT));
  return { currencyCode, units: String(units), nanos: Number(calculator.modulo(total, NANOS_IN_UNIT)) };
}

/** The value of a `Long` that has lost its class: two halves of 32 bits. */
function joinHalves(value: unknown): bigint | undefined {
  const { low, high, unsigned } = Object(value) as Record<string, unknown>;
  const isHalf = (half: unknown): half is number =>
    Number.isInteger(half) && (half as number) >= -(2 ** 31) && (half as number) < 2 ** 32;
  if (!isHalf(low) || !isHalf(high)) return undefined;
  return BigInt(unsigned ? high >>> 0 : high | 0) * 2n ** 32n + BigInt(low >>> 0);
}

/**
 * Reads a `google.type.Money` as a snapshot for `money()`. An omitted `units` or `nanos` is zero, and
 * `units` may be a `Long` or its plain `{ low, high }`.
 *
 * @example
 * toDecimal(money(fromGoogleMoney({ currencyCode: 'USD', nanos: 2500000 })));
 * // => '0.0025'
 *
 * @throws `INVALID_SNAPSHOT` for a damaged field, or signs that disagree; `UNKNOWN_CURRENCY` unless the
 * code is that of an exported currency; `LIMIT_EXCEEDED`.
 */
export function fromGoogleMoney(
  input: Received<{
    readonly currencyCode?: Received<string>;
    readonly currency_code?: Received<string>;
    readonly units?: ReceivedInteger | { readonly low: number; readonly high: number };
    readonly nanos?: ReceivedInteger;
  }>,
): Snapshot {
  const fields = checkObject(input, `An amount from ${NAME}`, 'INVALID_SNAPSHOT');
  const currency = knownCurrency(NAME, readEitherCode(fields, 'currencyCode', 'currency_code'));
  const { units: givenUnits = 0, nanos: givenNanos = 0 } = fields;
  // With both fields omitted, an amount in another API's shape would be read as zero.
  if (fields.units === undefined && fields.nanos === undefined) {
    for (const field in fields) {
      if (FIELDS.includes(field)) continue;
      fail(
        'INVALID_SNAPSHOT',
        `{field} is not read, and a ${NAME} has units or nanos. Use the reader of the provider that sent this.`,
        { field, value: Reflect.get(fields, field) },
      );
    }
  }
  const units = joinHalves(givenUnits) ?? BigInt(readCount(givenUnits, 'units'));
  const nanos = BigInt(readCount(givenNanos, 'nanos'));
  if (!isInt64(units)) damaged('units', givenUnits, 'an int64');
  if (calculator.integerDivide(nanos, NANOS_IN_UNIT)) damaged('nanos', givenNanos, 'within ±999,999,999');
  if (calculator.multiply(units, nanos) < 0n) damaged('nanos', givenNanos, 'of the same sign as units');
  const total = calculator.add(calculator.multiply(units, NANOS_IN_UNIT), nanos);
  return snapshotOfCount(total, 'units', DECIMALS, currency);
}
