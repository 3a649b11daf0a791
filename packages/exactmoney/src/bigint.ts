import { calculator } from '@exactmoney/calculator-bigint';
import type { Money as AnyMoney, MoneyFactory } from '@exactmoney/core';
import { bindFromNumber, bindMoney, type FromNumber } from '@exactmoney/core/internal';
import { bindParse, bindSafeParse, type Parse, type SafeParse } from '@exactmoney/format/internal';

export * from './common.js';
export { calculator };

/**
 * An immutable amount of one currency, worth `amount / base ** scale`. `T` is the type of `amount`.
 *
 * @example
 * const price: Money = money('19.99', USD);
 * [price.scale, price.currency.code]; // [2, 'USD']
 */
export type Money<T = bigint, Code extends string = string> = AnyMoney<T, Code>;

/**
 * Makes money on the bigint calculator: from major units as text, or from an object of minor units.
 *
 * @example
 * toDecimal(money('19.9', USD)); // '19.90'
 * toDecimal(money({ amount: 1999, currency: USD })); // '19.99'
 * toDecimal(money('1.2345', USD, { rounding: 'halfExpand' })); // '1.23'
 *
 * @throws `INVALID_AMOUNT` for a bare number or other text; `INVALID_SNAPSHOT` for a damaged object;
 * `ROUNDING_REQUIRED`, `LIMIT_EXCEEDED`.
 */
export const money: MoneyFactory<bigint> = /* @__PURE__ */ bindMoney(calculator);

/**
 * Makes money from a number of major units, as a JSON API may send it. The number is read as it prints.
 *
 * @example
 * toDecimal(fromNumber(20, USD)); // '20.00'
 * fromNumber(1.1 * 3, USD); // throws ROUNDING_REQUIRED
 * toDecimal(fromNumber(1.1 * 3, USD, { rounding: 'halfExpand' })); // '3.30'
 *
 * @throws `INVALID_AMOUNT` for NaN, Infinity or what is no number; `ROUNDING_REQUIRED` for a digit past
 * the currency's exponent and no `rounding` or `scale`.
 */
export const fromNumber: FromNumber<bigint> = /* @__PURE__ */ bindFromNumber(calculator);

/**
 * Reads money as people type and paste it. It never guesses, and skips nothing. It takes the options of
 * `format` too, and an error about the text has a `reason`.
 *
 * @example
 * toDecimal(parse('1.234,50 €', { currency: EUR, locale: 'de-DE' })); // '1234.50'
 * parse('1.234', { currency: EUR }); // throws AMBIGUOUS_AMOUNT
 * const statement = { notation: 'compact', debit: 'negative' } as const;
 * toDecimal(parse('$54K DR', { ...statement, currency: USD })); // '-54000.00'
 *
 * @throws `INVALID_AMOUNT`, `AMBIGUOUS_AMOUNT`, `CURRENCY_MISMATCH`; `ROUNDING_REQUIRED` for a digit past
 * the exponent; `INVALID_ARGUMENT` for an unknown option or locale; `LIMIT_EXCEEDED`.
 */
export const parse: Parse<bigint> = /* @__PURE__ */ bindParse(calculator);

/**
 * `parse` for forms: it returns the error instead of throwing it.
 *
 * @example
 * const result = safeParse('4,50', { currency: USD, locale: 'en-US' });
 * result.ok ? toDecimal(result.value) : result.error.reason; // 'separator'
 */
export const safeParse: SafeParse<bigint> = /* @__PURE__ */ bindSafeParse(calculator);
