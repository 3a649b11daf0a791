import { calculator } from '@exactmoney/calculator-bigjs';
import type { MoneyFactory } from '@exactmoney/core';
import { bindMoney } from '@exactmoney/core/internal';
import type Big from 'big.js';

export * from './common.js';
export { calculator };

/**
 * Makes money on the big.js calculator: from major units as text, or from an object of minor units.
 *
 * @example
 * toDecimal(money('19.9', USD)); // '19.90'
 * toDecimal(money({ amount: 1999, currency: USD })); // '19.99'
 * toDecimal(money('1.2345', USD, { rounding: 'halfEven' })); // '1.23'
 *
 * @throws `INVALID_AMOUNT` for a bare number or other text; `INVALID_SNAPSHOT` for a damaged object;
 * `ROUNDING_REQUIRED`, `LIMIT_EXCEEDED`.
 */
export const money: MoneyFactory<Big> = /* @__PURE__ */ bindMoney(calculator);
