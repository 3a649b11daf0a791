import { calculator as ours } from '@exactmoney/calculator-bigint';
import type { Money } from '@exactmoney/core';
import { dineroOf, moneyOf } from './values/bridge.js';
import { bigintCalculator } from './values/calculators.js';
import { bigintDinero } from './values/create.js';
import type { Dinero } from './values/types.js';

export * from './common.js';
export * from './bigint/currencies.js';
export type {
  DineroComparisonOperator,
  DineroComparisonOperator as ComparisonOperator,
} from './values/types.js';
export { bigintCalculator as calculator, bigintDinero as dinero };

/**
 * Makes a Dinero object on `bigint` from money on any calculator.
 *
 * @example
 * import { fromMoney } from 'exactmoney/compat/dinero/bigint';
 * fromMoney(money('19.99', USD)).toJSON().amount; // 1999n
 *
 * @throws `INVALID_ARGUMENT` for what is no money.
 */
export function fromMoney<Code extends string>(a: Money<unknown, Code>): Dinero<bigint, Code> {
  return dineroOf(bigintDinero, bigintCalculator, a);
}

/**
 * Makes money on the bigint calculator from any Dinero object, also one that Dinero.js made.
 *
 * @example
 * import { dinero, toMoney } from 'exactmoney/compat/dinero/bigint';
 * const currency = { code: 'USD', base: 10n, exponent: 2n };
 * String(toMoney(dinero({ amount: 1999n, currency }))); // '19.99'
 *
 * @throws `INVALID_ARGUMENT` for what is no Dinero object; `INVALID_AMOUNT` for a fractional amount;
 * `OVERFLOW` for a number past 2^53.
 */
export function toMoney<T, Code extends string>(d: Dinero<T, Code>): Money<bigint, Code> {
  return moneyOf(ours, d);
}
