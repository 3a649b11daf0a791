import { calculator } from '@exactmoney/calculator-bigint';
import type { Money, Snapshot } from '@exactmoney/core';
import { checkObject, engineFor, invalid, power } from '@exactmoney/core/internal';
import { isoCurrency } from '../amounts/codes.js';
import {
  isAbsent,
  readCode,
  snapshotOfCount,
  snapshotOfDecimalCount,
  type Received,
  type ReceivedInteger,
} from '../amounts/read.js';
import { codeToWrite, countUnits, toSafeInteger, type PaymentOptions } from '../amounts/write.js';

/** The decimals in `amount`, where they are not ISO's. */
const SENT: Readonly<Record<string, number>> = { ISK: 2, MGA: 0, UGX: 2 };
/** How many of those may differ from zero, where not all. */
const USED: Readonly<Record<string, number>> = { BHD: 2, ISK: 0, JOD: 2, KWD: 2, OMR: 2, TND: 2, UGX: 0 };
const WHOLE_PAYOUTS = ['HUF', 'TWD'];

/** Stripe's spelling of a code, the decimals that it takes, and what one such step counts in `amount`. */
export function stripeUnit(
  given: string,
  payout: boolean,
): { currency: string; decimals: number; padding: bigint } {
  const { code, exponent } = isoCurrency('Stripe', given);
  const sent = SENT[code] ?? exponent;
  const decimals = payout && WHOLE_PAYOUTS.includes(code) ? 0 : (USED[code] ?? sent);
  return {
    currency: code.toLowerCase(),
    decimals,
    padding: power(engineFor(calculator), 10, sent - decimals),
  };
}

/**
 * The options of `toStripe`.
 *
 * @example
 * const options: StripeOptions = { payout: true, rounding: 'floor' };
 * toStripe(money('10.45', HUF), options).amount; // 1000
 */
export interface StripeOptions extends PaymentOptions {
  /** A payout in HUF or TWD must be whole, where a charge may have two decimals. */
  readonly payout?: boolean | undefined;
}

/**
 * The `amount` and `currency` of a Stripe request, in Stripe's own unit for that currency.
 *
 * @example
 * toStripe(money('19.99', USD)); // { amount: 1999, currency: 'usd' }
 * toStripe(money('80', JPY)); // { amount: 80, currency: 'jpy' }
 * toStripe(money('5', ISK)); // { amount: 500, currency: 'isk' }
 *
 * @throws `ROUNDING_REQUIRED` for an amount finer than Stripe takes and no `rounding`; `OVERFLOW` past a
 * safe integer; `UNKNOWN_CURRENCY` unless ISO 4217 gives the code's decimals; `INVALID_ARGUMENT`.
 */
export function toStripe(a: Money, options?: StripeOptions): { amount: number; currency: string } {
  const code = codeToWrite(a, options, ['rounding', 'payout']);
  const { payout = false } = options ?? {};
  if (typeof payout !== 'boolean') invalid('payout', payout, 'true or false');
  const { currency, decimals, padding } = stripeUnit(code, payout);
  const amount = calculator.multiply(countUnits('Stripe', a, decimals, options), padding);
  return { amount: toSafeInteger("Stripe's amount", a, amount), currency };
}

/**
 * Reads the `amount` and `currency` of a Stripe object, such as a charge, as a snapshot for `money()`.
 * Where there is no `amount`, as on a plan priced in parts of a cent, it reads `amount_decimal`.
 *
 * @example
 * toDecimal(money(fromStripe({ amount: 500, currency: 'jpy' }))); // '500'
 * toDecimal(money(fromStripe({ amount: 500, currency: 'isk' }))); // '5'
 * const plan = { amount: null, amount_decimal: '0.25', currency: 'usd' };
 * toDecimal(money(fromStripe(plan))); // '0.0025'
 *
 * @throws `INVALID_SNAPSHOT` for a missing or damaged field; `UNKNOWN_CURRENCY` unless ISO 4217 gives
 * the code's decimals; `LIMIT_EXCEEDED`.
 */
export function fromStripe(
  input: Received<{
    readonly amount?: ReceivedInteger;
    readonly amount_decimal?: unknown;
    readonly currency?: Received<string>;
  }>,
): Snapshot {
  const fields = checkObject(input, 'An amount from Stripe', 'INVALID_SNAPSHOT');
  const currency = isoCurrency('Stripe', readCode(fields.currency, 'currency'));
  const decimals = SENT[currency.code] ?? currency.exponent;
  return isAbsent(fields.amount) && !isAbsent(fields.amount_decimal)
    ? snapshotOfDecimalCount(fields.amount_decimal, 'amount_decimal', decimals, currency)
    : snapshotOfCount(fields.amount, 'amount', decimals, currency);
}
