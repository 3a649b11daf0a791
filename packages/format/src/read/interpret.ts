// Settles what the tokens of a text mean, or says why they could mean two things or nothing.
import type { Currency } from '@exactmoney/core';
import { fail, parseDecimal } from '@exactmoney/core/internal';
import { readNumeral, type Convention } from './separators.js';
import type { Reader } from './reader.js';
import { isNegative } from './signs.js';
import type { Tokens } from './tokens.js';

export function chooseCurrency(text: string, { meanings, foreign }: Tokens, reader: Reader): Currency {
  const codes = (currencies: readonly Currency[]): string => currencies.map(({ code }) => code).join(' or ');
  const possible = reader.currencies.filter((each) =>
    meanings.every(({ currencies }) => currencies.includes(each)),
  );
  if (foreign !== undefined) {
    fail('CURRENCY_MISMATCH', '{text} is marked {mark}, but {expected} is expected.', {
      text,
      mark: foreign,
      expected: codes(reader.currencies),
    });
  }
  if (!possible.length) fail('CURRENCY_MISMATCH', '{text} names two currencies. Leave one out.', { text });
  const native = possible.filter((each) => meanings.some((meaning) => meaning.native.includes(each)));
  if (possible.length === 1) return possible[0]!;
  if (native.length === 1) return native[0]!;
  return fail('AMBIGUOUS_AMOUNT', '{text} could be in {currencies}. Add the code of the currency.', {
    text,
    currencies: codes(possible),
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
  if (first === undefined) {
    const { locale } = reader;
    fail(
      'INVALID_AMOUNT',
      `The separator {separator} is out of place in {text}.${locale ? ' In {locale} the decimal mark is {decimal}.' : ''}`,
      { text, separator, locale, decimal: conventions[0]!.decimal },
    );
  }
  if (second !== undefined) {
    const cure = reader.locale || tokens.numerals.length > 1 ? 'Write it with its decimals' : 'Pass a locale';
    fail('AMBIGUOUS_AMOUNT', `{text} could mean {first} or {second}. ${cure}.`, { text, first, second });
  }
  return first;
}
