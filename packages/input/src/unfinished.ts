// Text is unfinished only if the parser accepts it with some ending. So nothing here knows a locale's
// rules, and no text is called unfinished that typing could not finish.
import type { MoneyError } from '@exactmoney/core';
import { formatToParts } from '@exactmoney/format';
import type { Settings } from './options.js';

/** Enough to fill a group of any locale. */
const DIGITS = ['', '0', '00', '000', '0000'];

/** The last character of an informal mark, such as `Rs` or `C$`. */
const LAST_CHARACTERS = 'abcdefghijklmnopqrstuvwxyz$';

/** The symbols and names of the currency, in the locale and in English. */
function marksOf<T>({ currency, writing, admit }: Settings<T>): string[] {
  const marks = [currency.code, writing.symbol ?? ''];
  for (const locale of [writing.locale, 'en']) {
    for (const currencyDisplay of ['symbol', 'narrowSymbol', 'name'] as const) {
      const parts = formatToParts(admit('0'), { locale, currencyDisplay });
      const mark = parts.find(({ type }) => type === 'currency')?.value ?? '';
      marks.push(mark, mark.split(' ').pop()!, currency.code.slice(0, 2) + mark);
    }
  }
  return marks;
}

/** What could finish a currency mark that the text ends in the middle of. */
function markEndings<T>(text: string, settings: Settings<T>): Set<string> {
  const endings = new Set(['']);
  const typed = text.normalize('NFKC').toLowerCase();
  for (const written of marksOf(settings)) {
    const mark = written.normalize('NFKC').toLowerCase();
    for (let cut = 1; cut < mark.length; cut++)
      // In capitals too, since `US` and a small `d` would be cents.
      if (typed.endsWith(mark.slice(0, cut))) endings.add(mark.slice(cut)).add(mark.slice(cut).toUpperCase());
  }
  if (/\p{L}$/u.test(typed)) for (const character of LAST_CHARACTERS) endings.add(character);
  return endings;
}

/** Whether typing on at the end could make an amount of text that `accepts` refused with `error`. */
export function isUnfinished<T>(
  text: string,
  error: MoneyError,
  settings: Settings<T>,
  accepts: (text: string) => boolean,
): boolean {
  // One more zero would make a German `1,000` readable, as 1. That is not what its writer is after.
  if (error.reason === 'decimals' || error.reason === 'range') return false;
  const closing = /[(\uff08]/.test(text) ? ')' : '';
  return [...markEndings(text, settings)].some((mark) =>
    DIGITS.some((digits) => accepts(text + mark + digits + closing)),
  );
}
