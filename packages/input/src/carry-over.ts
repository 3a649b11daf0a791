import { MoneyError, type Money } from '@exactmoney/core';
import { sameCurrency, show } from '@exactmoney/core/internal';
import type { ParseResult } from '@exactmoney/format';
import type { Settings } from './options.js';
import { decimalText } from './write.js';

/** Only a bare number can be read as an amount of a currency that has no symbol. */
function namesCurrency<T>(text: string, { currency, parse }: Settings<T>): boolean {
  return !parse(text, { currency: { ...currency, code: 'QQQ' }, symbol: undefined }).ok;
}

/**
 * Reads text that was written under the settings `then`, for a field that has the settings `now`. The
 * separators keep the meaning that they had. A bare number takes the new currency, and `$5` does not.
 */
export function carryOver<T>(text: string, then: Settings<T>, now: Settings<T>): ParseResult<Money<T>> {
  if (then === now) return now.parse(text);
  const { locale, numberingSystem } = then.writing;
  // Only the present settings may round.
  const meant = then.parse(text, { rounding: undefined });
  if (!meant.ok) return now.parse(text, { locale, numberingSystem });

  if (!sameCurrency(then.currency, now.currency) && namesCurrency(text, then)) {
    const values = { text, mark: then.currency.code, expected: now.currency.code };
    const message = `${show(text)} is in ${show(values.mark)}, but ${show(values.expected)} is now expected.`;
    const error = new MoneyError('CURRENCY_MISMATCH', message, values);
    return { ok: false, error: Object.assign(error, { reason: 'currency' }) };
  }
  // Without its padding, since the 8.000 of dinars would look like thousands in dollars.
  const plain = decimalText(meant.value, { locale: 'en-US', minimumFractionDigits: 0 });
  return plain === undefined
    ? now.parse(text, { locale, numberingSystem })
    : now.parse(plain, { locale: 'en-US', numberingSystem: undefined });
}
