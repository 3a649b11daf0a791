import { calculator } from '@exactmoney/calculator-number';
import type { MoneyFactory } from '@exactmoney/core';
import { bindMoney } from '@exactmoney/core/internal';
import { codecOf, type Form, type MoneyCodec, type WireOptions } from '@exactmoney/snapshot/zod';

/**
 * A zod codec between money and its form in a request or a response. Its `out` takes money and applies the same
 * limits, for a form's resolver. `scale` is `'exponent'` by default, and `money` the number calculator's.
 *
 * @example
 * const price = moneyCodec({
 *   currency: USD,
 *   form: 'decimal',
 *   min: '0',
 *   max: '5000',
 * });
 * toDecimal(price.decode({ amount: '19.99', currency: 'USD' })); // '19.99'
 * price.encode(money('5', USD)); // { amount: '5.00', currency: 'USD' }
 * price.out.safeParse(money('-5', USD)).success; // false
 *
 * @throws `INVALID_ARGUMENT` for bad options, or a zod before 4.1; `CURRENCY_MISMATCH` for a limit that is money,
 * unless `currency` is its currency alone. Bad input is an issue of zod's.
 */
export function moneyCodec<T = number, Code extends string = string, Name extends Form = 'snapshot'>(
  options: WireOptions<Code, Name> & { readonly money?: MoneyFactory<T> | undefined },
): MoneyCodec<NoInfer<T>, Code, Name> {
  return codecOf(options, bindMoney(calculator)) as unknown as MoneyCodec<T, Code, Name>;
}
