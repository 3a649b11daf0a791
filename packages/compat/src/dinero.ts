import { calculator as ours } from '@exactmoney/calculator-number';
import type { Money } from '@exactmoney/core';
import { dineroOf, moneyOf } from './dinero/values/bridge.js';
import { numberCalculator } from './dinero/values/calculators.js';
import { numberDinero } from './dinero/values/create.js';
import type { Dinero } from './dinero/values/types.js';

export * from './dinero/common.js';
export * from './dinero/currencies.js';
export {
  DineroComparisonOperator,
  DineroComparisonOperator as ComparisonOperator,
} from './dinero/values/types.js';
export { numberDinero as dinero };

/**
 * Makes a Dinero object on `number` from money on any calculator.
 *
 * @example
 * import { fromMoney } from 'exactmoney/compat/dinero';
 * fromMoney(money('19.99', USD)).toJSON().amount; // 1999
 *
 * @throws `INVALID_ARGUMENT` for what is no money; `OVERFLOW` past 2^53.
 */
export function fromMoney<Code extends string>(a: Money<unknown, Code>): Dinero<number, Code> {
  return dineroOf(numberDinero, numberCalculator, a);
}

/**
 * Makes money on the number calculator from any Dinero object, also one that Dinero.js made.
 *
 * @example
 * import { dinero, toMoney } from 'exactmoney/compat/dinero';
 * const currency = { code: 'USD', base: 10, exponent: 2 };
 * String(toMoney(dinero({ amount: 1999, currency }))); // '19.99'
 *
 * @throws `INVALID_ARGUMENT` for what is no Dinero object; `INVALID_AMOUNT` for a fractional amount;
 * `OVERFLOW` for an amount past 2^53 that has no padding to drop.
 */
export function toMoney<T, Code extends string>(d: Dinero<T, Code>): Money<number, Code> {
  return moneyOf(ours, d);
}
