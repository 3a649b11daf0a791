import type { Currency } from '@exactmoney/core';
import { fail, readCurrency } from '@exactmoney/core/internal';

/**
 * Makes a frozen currency of your own. `base` is ten unless given. Nothing is registered, so `getCurrency`
 * does not find it.
 *
 * @example
 * defineCurrency({ code: 'MILES', exponent: 0 }); // { code: 'MILES', base: 10, exponent: 0 }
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
  if (typeof definition !== 'object' || definition === null) {
    fail(
      'INVALID_ARGUMENT',
      'defineCurrency() takes an object with a code and an exponent, not {definition}.',
      {
        definition,
      },
    );
  }
  const { code, exponent, base = 10, ...others } = definition;
  // A misspelt `base` would otherwise give a decimal currency without a word.
  for (const field of Object.keys(others)) {
    fail('INVALID_ARGUMENT', 'defineCurrency() takes code, exponent and base, not {field}.', { field });
  }
  return readCurrency({ code, base, exponent }) as Currency<Code>;
}
