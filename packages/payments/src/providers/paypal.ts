import type { Money, Snapshot } from '@exactmoney/core';
import { checkLength, checkObject, fail, placePoint } from '@exactmoney/core/internal';
import { snapshotOfText } from '@exactmoney/snapshot/internal';
import { isoCurrency, knownCurrency } from '../amounts/codes.js';
import { damaged, readEitherCode, type Received } from '../amounts/read.js';
import { codeToWrite, countUnits, type PaymentOptions } from '../amounts/write.js';

const WHOLE = ['HUF', 'JPY', 'TWD'];
const VALUE = /^-?(?:\d+|\d*\.\d+)$/;
const GREATEST_HUNDREDTHS = 10n ** 17n - 1n;

/** PayPal's spelling of a code, and the decimals that it takes. */
export function payPalUnit(given: string): { code: string; decimals: number } {
  const { code, exponent } = isoCurrency('PayPal', given);
  return { code, decimals: WHOLE.includes(code) ? 0 : exponent };
}

/** The `value` for a count of PayPal's steps. */
export function payPalValue(steps: bigint, decimals: number): string {
  const value = checkLength(placePoint(String(steps), decimals));
  if ((steps < 0n ? -steps : steps) * 100n <= GREATEST_HUNDREDTHS * 10n ** BigInt(decimals)) return value;
  return fail(
    'LIMIT_EXCEEDED',
    "PayPal's greatest value is 999999999999999.99, and this is {value}. Send what is payable in parts, with split().",
    { value },
  );
}

/**
 * The amount object of PayPal's REST API.
 *
 * @example
 * toPayPal(money('19.9', USD)); // { currency_code: 'USD', value: '19.90' }
 * toPayPal(money('1500', HUF)); // { currency_code: 'HUF', value: '1500' }
 *
 * @throws `ROUNDING_REQUIRED` for an amount finer than PayPal takes and no `rounding`;
 * `UNKNOWN_CURRENCY` unless ISO 4217 gives the code's decimals; `LIMIT_EXCEEDED` past
 * 999999999999999.99; `INVALID_ARGUMENT`.
 */
export function toPayPal(a: Money, options?: PaymentOptions): { currency_code: string; value: string } {
  const { code, decimals } = payPalUnit(codeToWrite(a, options));
  return { currency_code: code, value: payPalValue(countUnits('PayPal', a, decimals, options), decimals) };
}

/**
 * Reads PayPal's amount object as a snapshot for `money()`. The server SDK's `currencyCode` is read too.
 *
 * @example
 * toDecimal(money(fromPayPal({ currency_code: 'HUF', value: '1500' })));
 * // => '1500.00'
 *
 * @throws `INVALID_SNAPSHOT` for a missing or damaged field; `UNKNOWN_CURRENCY` unless the code is that
 * of an exported currency; `LIMIT_EXCEEDED`.
 */
export function fromPayPal(
  input: Received<{
    readonly currency_code?: Received<string>;
    readonly currencyCode?: Received<string>;
    readonly value?: Received<string>;
  }>,
): Snapshot {
  const fields = checkObject(input, 'An amount from PayPal', 'INVALID_SNAPSHOT');
  const currency = knownCurrency('PayPal', readEitherCode(fields, 'currency_code', 'currencyCode'));
  const { value } = fields;
  return typeof value === 'string' && VALUE.test(checkLength(value))
    ? snapshotOfText(value, currency)
    : damaged('value', value, "decimal text such as '19.99'");
}
