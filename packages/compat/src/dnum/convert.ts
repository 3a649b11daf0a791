import { calculator } from '@exactmoney/calculator-bigint';
import type { Currency, DecimalInput, Money, RoundingOptions } from '@exactmoney/core';
import { bindMoney } from '@exactmoney/core/internal';
import { decimal, type Decimal } from '@exactmoney/decimal';
import { toDecimal } from '@exactmoney/format';
import { pairOf, read, type Dnum, type Numberish } from './value.js';

/**
 * The Dnum for money on any calculator, at its scale and without its currency.
 *
 * @example
 * fromMoney(money('19.90', USD)); // [1990n, 2]
 *
 * @throws `ROUNDING_REQUIRED` for an amount in another base that no decimal holds.
 */
export function fromMoney(a: Money): Dnum {
  return fromDecimal(toDecimal(a));
}

/**
 * Money on the bigint calculator. The options are those of `money`.
 *
 * @example
 * toDecimal(toMoney([19995n, 3], USD, { rounding: 'floor' })); // '19.99'
 *
 * @throws `INVALID_AMOUNT`; the errors of `money`.
 */
export function toMoney<Code extends string>(
  value: Numberish,
  currency: Currency<Code>,
  options?: RoundingOptions,
): Money<bigint, Code> {
  return bindMoney(calculator)(read(value).toString(), currency, options);
}

/**
 * The Dnum for a decimal of `exactmoney/decimal`, at its scale.
 *
 * @example
 * fromDecimal({ amount: 150n, scale: 2 }); // [150n, 2]
 *
 * @throws The errors of `decimal`.
 */
export function fromDecimal(a: DecimalInput): Dnum {
  return pairOf(decimal(a));
}

/**
 * The value as a decimal of `exactmoney/decimal`, which is also a factor for money.
 *
 * @example
 * String(asDecimal([150n, 2])); // '1.50'
 *
 * @throws `INVALID_AMOUNT`, `LIMIT_EXCEEDED`.
 */
export function asDecimal(value: Numberish): Decimal {
  return read(value);
}
