import {
  type Currency,
  format,
  isNegative,
  money,
  type Money,
  safeParse,
  toDecimal,
} from 'exactmoney/bigint';

/** Typed text, with the locale it was typed in: under another, `1.234` would be a different number. */
export interface Figure {
  text: string;
  locale: string;
}

/** Quantities and percentages are read by the same strict parser as prices, as "no currency". */
export const PLAIN: Currency = { code: 'XXX', base: 10, exponent: 3 };

/** Keeps every product of figures far inside the library's limits, so pricing cannot throw. */
const LONGEST = 50;

export type Reading = { value: Money } | { problem: string; roundable?: boolean };

/** The number alone, as the locale writes it. Amounts keep their currency's decimals. */
export function write(decimal: string, unit: Currency, locale: string): Figure {
  const digits = unit === PLAIN ? { minimumFractionDigits: 0 } : {};
  return { text: format(money(decimal, unit), { locale, style: 'decimal', ...digits }), locale };
}

/** Reads a figure that may not be negative. A problem is in a shopper's words, with an example in `shown`. */
export function read({ text, locale }: Figure, unit: Currency, shown: string): Reading {
  const result = safeParse(text, { currency: unit, locale });
  if (result.ok && toDecimal(result.value).length > LONGEST) return { problem: 'This number is too long.' };
  if (result.ok) return isNegative(result.value) ? { problem: 'This can’t be negative.' } : result;

  if (result.error.code === 'ROUNDING_REQUIRED') {
    if (unit === PLAIN) return { problem: `Use at most ${unit.exponent} decimals.` };
    return { problem: `${unit.code} has ${unit.exponent || 'no'} decimals.`, roundable: true };
  }
  if (result.error.code === 'LIMIT_EXCEEDED') return { problem: 'This number is too long.' };
  if (locale !== shown) return { problem: 'This was typed for another locale. Type it again.' };
  if (unit === PLAIN) return { problem: `Type a number, like 2 or ${write('1.5', unit, shown).text}.` };

  const example = write(unit.exponent ? '1234.5' : '1234', unit, shown).text;
  return result.error.code === 'CURRENCY_MISMATCH'
    ? { problem: `This cart is in ${unit.code}. Type an amount like ${example}.` }
    : { problem: `Type an amount like ${example}.` };
}
