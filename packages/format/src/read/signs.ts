// Whether an amount is negative. In some hands a dash is no minus, and DR is whichever the books make it.
import type { Currency } from '@exactmoney/core';
import { fail } from '@exactmoney/core/internal';
import type { Reader } from './reader.js';
import type { Tokens } from './tokens.js';

/** The locales and the currencies in which a way of writing is at home. */
type Custom = readonly [locales: RegExp, codes: RegExp];

/** A receipt closes its figure with a hyphen, so that no digit can be added: `¥10,000-`. */
const CLOSING_DASH: Custom = [/^(ja|ko|zh|yue)\b|-JP/, /^(JPY|KRW|CN[YH]|TWD)$/];

/** A price has a dash for no whole units: `Fr. –.50`. */
const DASH_FOR_ZERO: Custom = [
  /^(de|gsw|lb|nl|fy|da|sv|n[bno]|fi|is|fo)\b|-(CH|LI)/,
  /^(CHF|DKK|NOK|SEK|ISK)$/,
];

export function isNegative(
  text: string,
  { shape, folded, meanings }: Tokens,
  { locale, debit, trailing }: Reader,
  currency: Currency | undefined,
): boolean {
  if (!/^([+\-DC]?#|#[+\-DC]|\(#\))$/.test(shape)) {
    fail('INVALID_AMOUNT', '{text} is no amount: a sign or parenthesis is out of place.', {
      text,
      sign: shape.replace('#', ''),
    });
  }
  if (/[DC]/.test(shape)) {
    if (debit) return shape.includes('D') === (debit === 'negative');
    fail('AMBIGUOUS_AMOUNT', '{text} is a debit or a credit. Pass the sign of DR as debit.', {
      text,
    });
  }

  // A currency brings its custom along, unless the text is a bare number in a locale that lacks it.
  const follows = ([locales, codes]: Custom): boolean =>
    locales.test(locale ?? '') || ((!locale || meanings.length > 0) && codes.test(currency?.code ?? ''));
  const doubtful =
    // Frisian writes its minus last.
    shape === '#-' && !trailing.includes('minusSign')
      ? // In `50 Fr.-` the point of the symbol may serve as the decimal mark too.
        follows(CLOSING_DASH) || (/\.\s*-/.test(folded) && !/\d[.,]\d\d? *\p{L}+\./u.test(folded))
      : /-\s*[.,]\d/.test(folded) && (follows(DASH_FOR_ZERO) || (!locale && /-\s*,/.test(folded)));
  if (doubtful) {
    fail(
      'AMBIGUOUS_AMOUNT',
      'The dash in {text} may not be a minus. Write it in full, with any minus first.',
      { text },
    );
  }
  return /[-(]/.test(shape);
}
