import type { Currency, Money, Snapshot } from '@exactmoney/core';
import { checkObject, readCurrency } from '@exactmoney/core/internal';
import { isoCurrency } from '../amounts/codes.js';
import { readCode, snapshotOfCount, type Received, type ReceivedInteger } from '../amounts/read.js';
import { codeToWrite, countUnits, toSafeInteger, type PaymentOptions } from '../amounts/write.js';

/** The decimals in `value`, where they are not ISO's. */
const DECIMALS: Readonly<Record<string, number>> = { CLP: 2, CVE: 0, IDR: 0, ISK: 2 };

/** Adyen also takes the offshore yuan, which ISO 4217 does not list. */
function adyenCurrency(code: string): Currency {
  return /^CNH$/i.test(code) && code !== 'CNh'
    ? readCurrency({ code: 'CNH', base: 10, exponent: 2 })
    : isoCurrency('Adyen', code);
}

/**
 * Adyen's `Amount`, in Adyen's own unit for that currency.
 *
 * @example
 * toAdyen(money('19.99', USD)); // { value: 1999, currency: 'USD' }
 * toAdyen(money('15000', IDR)); // { value: 15000, currency: 'IDR' }
 *
 * @throws `ROUNDING_REQUIRED` for an amount finer than Adyen takes and no `rounding`; `OVERFLOW` past a
 * safe integer; `UNKNOWN_CURRENCY` unless ISO 4217 gives the code's decimals; `INVALID_ARGUMENT`.
 */
export function toAdyen(a: Money, options?: PaymentOptions): { value: number; currency: string } {
  const { code, exponent } = adyenCurrency(codeToWrite(a, options));
  const value = countUnits('Adyen', a, DECIMALS[code] ?? exponent, options);
  return { value: toSafeInteger("Adyen's value", a, value), currency: code };
}

/**
 * Reads Adyen's `Amount` as a snapshot for `money()`.
 *
 * @example
 * toDecimal(money(fromAdyen({ value: 50000, currency: 'CLP' }))); // '500'
 *
 * @throws `INVALID_SNAPSHOT` for a missing or damaged field; `UNKNOWN_CURRENCY` unless ISO 4217 gives
 * the code's decimals; `LIMIT_EXCEEDED`.
 */
export function fromAdyen(
  input: Received<{ readonly value?: ReceivedInteger; readonly currency?: Received<string> }>,
): Snapshot {
  const fields = checkObject(input, 'An amount from Adyen', 'INVALID_SNAPSHOT');
  const currency = adyenCurrency(readCode(fields.currency, 'currency'));
  return snapshotOfCount(fields.value, 'value', DECIMALS[currency.code] ?? currency.exponent, currency);
}
