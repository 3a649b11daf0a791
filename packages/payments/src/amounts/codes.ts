import type { Currency } from '@exactmoney/core';
import { fail } from '@exactmoney/core/internal';
import { currencyInfo, getCurrency } from '@exactmoney/currencies';

/** The exported currency with this code, in any letter case. */
export function knownCurrency(provider: string, code: string): Currency {
  try {
    return getCurrency(code);
  } catch {
    // The look-up's own advice, to define a currency, would not help here.
    return unknownDecimals(provider, code);
  }
}

/** The same, for a figure that depends on ISO's decimals: tokens, metals and XXX have none. */
export function isoCurrency(provider: string, code: string): Currency {
  const currency = knownCurrency(provider, code);
  const { kind } = currencyInfo(currency);
  return kind === 'currency' || kind === 'fund' ? currency : unknownDecimals(provider, code);
}

function unknownDecimals(provider: string, code: string): never {
  return fail(
    'UNKNOWN_CURRENCY',
    `ISO 4217 gives no decimals for {code}. Check the code, or find its unit in the documentation of ${provider} and use money() or toMinorUnits().`,
    { code },
  );
}
