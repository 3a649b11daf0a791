import { fail } from '@exactmoney/core/internal';

/** The key of `table` that `code` spells in any letter case, but for that of a minor unit: `GBp`. */
export function knownCode(table: object, code: unknown): string {
  // ASCII only: 'uſd' upper-cases to 'USD' too.
  if (typeof code === 'string' && /^[A-Za-z]{3,4}$/.test(code)) {
    if (/^[A-Z]{2}[a-z]$/.test(code)) {
      fail(
        'UNKNOWN_CURRENCY',
        '{code} has a small last letter, as markets write pence or cents. Make that unit a currency of its own with defineCurrency().',
        { code },
      );
    }
    const key = code.toUpperCase();
    if (Object.hasOwn(table, key)) return key;
  }
  return fail(
    'UNKNOWN_CURRENCY',
    '{code} is not a known currency code. Pass the ISO 4217 code of the currency, or make your own with defineCurrency().',
    { code },
  );
}
