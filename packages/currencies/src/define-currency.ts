import type { Currency } from '@exactmoney/core';
import { checkObject, checkOptionNames, readCurrency } from '@exactmoney/core/internal';

/**
 * Makes a frozen currency of your own. `base` is ten unless given. Nothing is registered, so `getCurrency`
 * does not find it.
 *
 * @example
 * defineCurrency({ code: 'MILES', exponent: 0 });
 * // => { code: 'MILES', base: 10, exponent: 0 }
 * defineCurrency({ code: 'LSD', base: [20, 12], exponent: 1 }).base; // [20, 12]
 *
 * @throws `INVALID_ARGUMENT` when the code, base or exponent is missing or malformed, or a field is unknown.
 * @throws `LIMIT_EXCEEDED` when the exponent is above 10,000.
 */
export function defineCurrency<Code extends string>(definition: {
  readonly code: Code;
  readonly exponent: number;
  readonly base?: number | readonly number[] | undefined;
}): Currency<Code> {
  const { code, exponent, base = 10 } = checkObject(definition, 'The definition of a currency');
  checkOptionNames(definition, ['code', 'exponent', 'base']);
  return readCurrency({ code, base, exponent }) as Currency<Code>;
}
