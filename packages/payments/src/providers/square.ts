import type { Money, Snapshot } from '@exactmoney/core';
import { checkObject } from '@exactmoney/core/internal';
import { isoCurrency } from '../amounts/codes.js';
import { readCode, snapshotOfCount, type Received, type ReceivedInteger } from '../amounts/read.js';
import { codeToWrite, countUnits, toInt64, type PaymentOptions } from '../amounts/write.js';

/**
 * Square's `Money`, as its SDK takes it. The code keeps its literal type, which the SDK's types ask for.
 *
 * @example
 * toSquare(money('19.99', USD)); // { amount: 1999n, currency: 'USD' }
 *
 * @throws `ROUNDING_REQUIRED` for an amount finer than ISO's minor unit and no `rounding`; `OVERFLOW`
 * past an int64; `UNKNOWN_CURRENCY` unless ISO 4217 gives the code's decimals; `INVALID_ARGUMENT`.
 */
export function toSquare<Code extends string>(
  a: Money<unknown, Code>,
  options?: PaymentOptions,
): { amount: bigint; currency: string extends Code ? string : Uppercase<Code> };
export function toSquare(a: Money, options?: PaymentOptions): { amount: bigint; currency: string } {
  const { code, exponent } = isoCurrency('Square', codeToWrite(a, options));
  return {
    amount: toInt64("Square's amount", a, countUnits('Square', a, exponent, options)),
    currency: code,
  };
}

/**
 * Reads Square's `Money`, from its SDK or from a webhook's JSON, as a snapshot for `money()`.
 *
 * @example
 * toDecimal(money(fromSquare({ amount: 1999n, currency: 'USD' }))); // '19.99'
 *
 * @throws `INVALID_SNAPSHOT` for a missing or damaged field; `UNKNOWN_CURRENCY` unless ISO 4217 gives
 * the code's decimals; `LIMIT_EXCEEDED`.
 */
export function fromSquare(
  input: Received<{ readonly amount?: ReceivedInteger; readonly currency?: Received<string> }>,
): Snapshot {
  const fields = checkObject(input, 'An amount from Square', 'INVALID_SNAPSHOT');
  const currency = isoCurrency('Square', readCode(fields.currency, 'currency'));
  return snapshotOfCount(fields.amount, 'amount', currency.exponent, currency);
}
