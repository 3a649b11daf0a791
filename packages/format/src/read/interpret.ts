// Settles what the tokens of a text mean, or says why they could mean two things or nothing.
import type { Currency } from '@exactmoney/core';
import { fail, parseDecimal } from '@exactmoney/core/internal';
import { MINOR_UNIT } from './currency-symbols.js';
import { foldCase } from './fold-characters.js';
import { readNumeral, type Convention } from './separators.js';
import type { Reader } from './reader.js';
import { isNegative } from './signs.js';
import type { Tokens } from './tokens.js';

export function chooseCurrency(
  text: string,
  { meanings, words, foreign }: Tokens,
  { currencies, symbol }: Reader,
): Currency {
  const listed = (some: readonly Currency[]): string => some.map(({ code }) => code).join(' or ');
  let twin: string | undefined;
  const possible = currencies.filter((each) => {
    // Marks are matched in any letter case, but `GBp` is not GBP, nor `GBP` a caller's GBp.
    const other = words.find(
      (code) =>
        code !== each.code &&
        code !== symbol &&
        foldCase(code) === foldCase(each.code) &&
        MINOR_UNIT.test(`${code} ${each.code}`),
    );
    twin ??= other;
    return !other && meanings.every((meaning) => meaning.currencies.has(each));
  });
  const mark = foreign ?? (possible.length ? undefined : twin);
  if (mark) {
    fail(
      'CURRENCY_MISMATCH',
      `{text} is marked {mark}, but {expected} is expected.${MINOR_UNIT.test(mark) ? ' Markets write pence or cents so.' : ''}`,
      { text, mark, expected: listed(currencies) },
    );
  }
  if (!possible.length) fail('CURRENCY_MISMATCH', '{text} names two currencies.', { text });
  const native = possible.filter((each) => meanings.some((meaning) => meaning.native.has(each)));
  const [chosen, rival] = native.length ? native : possible;
  if (!rival) return chosen!;
  return fail('AMBIGUOUS_AMOUNT', '{text} could be in {currencies}. Add its code.', {
    text,
    currencies: listed(possible),
  });
}

/** The one value that the number has under the conventions, as plain decimal text. */
export function chooseValue(
  text: string,
  tokens: Tokens,
  conventions: readonly Convention[],
  reader: Reader,
  currency?: Currency,
): string {
  const sign = isNegative(text, tokens, reader, currency) ? '-' : '';
  const values = new Map<string, string>();
  let separator;
  for (const convention of conventions) {
    for (const numeral of tokens.numerals) {
      const reading = readNumeral(numeral, convention);
      if ('separator' in reading) {
        separator ??= reading.separator;
        continue;
      }
      const plain = sign + reading.plain + tokens.power;
      const { digits, scale } = parseDecimal(plain, 0)!;
      values.set(`${digits}/${scale}`, plain);
    }
  }
  const [first, second] = values.values();
  if (!first) {
    const { locale } = reader;
    fail(
      'INVALID_AMOUNT',
      `The separator {separator} is out of place in {text}.${locale ? ' In {locale} the decimal mark is {decimal}.' : ''}`,
      { text, separator, locale, decimal: conventions[0]!.decimal },
    );
  }
  if (second) {
    const cure = reader.locale || tokens.numerals.length > 1 ? 'Write it with its decimals' : 'Pass a locale';
    fail('AMBIGUOUS_AMOUNT', `{text} could mean {first} or {second}. ${cure}.`, { text, first, second });
  }
  return first;
}
