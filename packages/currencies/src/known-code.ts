import { fail } from '@exactmoney/core/internal';

/** The key of `table` that `code` spells in any letter case. */
export function knownCode(table: object, code: unknown): string {
  // ASCII only: 'uſd' upper-cases to 'USD' too.
  if (typeof code === 'string' && /^[A-Za-z]{3,4}$/.test(code)) {
    const key = code.toUpperCase();
    if (Object.hasOwn(table, key)) return key;
  }
  return fail(
    'UNKNOWN_CURRENCY',
    "{code} is not a known currency code. Pass one such as 'USD', or make your own currency with defineCurrency().",
    { code },
  );
}
