import type { Currency } from '@exactmoney/core';
import { infoRows } from './generated/info-rows.js';
import type { CurrencyInfo } from './info-types.js';
import { knownCode } from './known-code.js';

/**
 * Describes a currency, given as an object or as a code in any letter case. Only the code is consulted.
 *
 * @example
 * currencyInfo(CHF).cashIncrement; // '0.05'
 * currencyInfo('all').number; // '008'
 * currencyInfo(HRK).withdrawn; // '2023-01'
 *
 * @throws `UNKNOWN_CURRENCY` unless the code is that of an exported currency, and for one such as `GBp`.
 */
export function currencyInfo(currency: Currency | string): CurrencyInfo {
  const code = knownCode(infoRows, (currency as Partial<Currency> | undefined)?.code ?? currency);
  const [name, kind, number, cashIncrement, withdrawn] = infoRows[code]!;
  return { code, name, kind, number, cashIncrement, withdrawn };
}
