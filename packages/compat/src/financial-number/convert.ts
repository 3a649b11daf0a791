import { calculator } from '@exactmoney/calculator-bigint';
import type { Currency, DecimalInput, Money, RoundingOptions } from '@exactmoney/core';
import { bindMoney } from '@exactmoney/core/internal';
import { decimal, type Decimal } from '@exactmoney/decimal';
import { toDecimal } from '@exactmoney/format';
import { wrap } from './number.js';
import { trim } from './strategies.js';
import type { FinancialNumber, NumberInput } from './types.js';
import { read } from './value.js';

/**
 * The financial number for money on any calculator, at its scale and without its currency.
 *
 * @example
 * fromMoney(money('19.90', USD)).toString(); // '19.90'
 *
 * @throws `ROUNDING_REQUIRED` for an amount in another base that no decimal holds.
 */
export function fromMoney(a: Money): FinancialNumber {
  return fromDecimal(toDecimal(a));
}

/**
 * Money on the bigint calculator. The options are those of `money`.
 *
 * @example
 * const price = { value: 19995n, decimal_places: 3n };
 * toDecimal(toMoney(price, USD, { rounding: 'floor' })); // '19.99'
 *
 * @throws `INVALID_AMOUNT`; the errors of `money`.
 */
export function toMoney<Code extends string>(
  value: NumberInput,
  currency: Currency<Code>,
  options?: RoundingOptions,
): Money<bigint, Code> {
  return bindMoney(calculator)(read(value).toString(), currency, options);
}

/**
 * The financial number for a decimal of `exactmoney/decimal`, at its scale.
 *
 * @example
 * fromDecimal({ amount: 150n, scale: 2 }).toString(); // '1.50'
 *
 * @throws The errors of `decimal`.
 */
export function fromDecimal(a: DecimalInput): FinancialNumber {
  return wrap(decimal(a), trim);
}

/**
 * The value as a decimal of `exactmoney/decimal`, which is also a factor for money.
 *
 * @example
 * String(asDecimal({ value: 150n, decimal_places: 2n })); // '1.50'
 *
 * @throws `INVALID_AMOUNT`, `LIMIT_EXCEEDED`.
 */
export function asDecimal(value: NumberInput): Decimal {
  return read(value);
}
