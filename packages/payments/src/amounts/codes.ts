import type { Currency } from '@exactmoney/core';
import { fail } from '@exactmoney/core/internal';
import { currencyInfo, getCurrency } from '@exactmoney/currencies';

/** The exported currency with this code, in any letter case but that of `GBp`. */
export function knownCurrency(provider: string, code: string): Currency {
  if (/^[A-Z]{2}[a-z]$/.test(code)) {
    fail(
      'UNKNOWN_CURRENCY',
      'Markets write a minor unit as {code} is written: GBp is pence, not pounds. Give the same value in the currency itself, as GBP 40.82 for 4082 GBp.',
      { code },
    );
  }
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
    `ISO 4217 gives no decimals for {code}. Check the code, or find the decimals that ${provider} gives it, and use money() or toMinorUnits() at that scale.`,
    { code },
  );
}
