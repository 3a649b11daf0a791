// PostgreSQL's `money` type: an int64 whose point and text come from the server's `lc_monetary`.
import type { Currency, Money, Snapshot } from '@exactmoney/core';
import {
  checkCurrency,
  checkLength,
  checkOptionNames,
  fail,
  invalid,
  placePoint,
  readCurrency,
} from '@exactmoney/core/internal';
import { DAMAGED, snapshotOfText } from '../fields/stored-numbers.js';
import { majorUnits } from '../sql/decimal-column.js';
import { conventionsOf, plain, type Conventions, type PostgresMoneyOverrides } from './conventions.js';

/** The options of `toPostgresMoney` and `fromPostgresMoney`. */
export interface PostgresMoneyOptions<Code extends string = string> {
  /** The server's `lc_monetary` as `SHOW lc_monetary` gives it (`'de_DE.UTF-8'`), or a tag (`'de-DE'`). */
  readonly locale: string;
  /** The currency that the column holds. The server's symbol says nothing of it. */
  readonly currency?: Currency<Code> | undefined;
  /** For a server whose locales are not glibc's, as on Windows or macOS. */
  readonly overrides?: PostgresMoneyOverrides | undefined;
}

function readOptions(options: PostgresMoneyOptions | undefined): Conventions {
  checkOptionNames(options, ['locale', 'currency', 'overrides']);
  return conventionsOf(options?.locale, options?.overrides);
}

function fitsInt64(digits: string): boolean {
  return digits.length <= 20 && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);
}

/** The texts that the server may print for the integer it stores. */
function printed(digits: string, conventions: Conventions): string[] {
  const { decimalMark, groupSeparator, fractionDigits, groupSize, positive, negative } = conventions;
  const [whole, fraction] = placePoint(digits.replace('-', ''), fractionDigits).split('.');
  const grouped = whole!.replace(/\B/g, (_, at: number) =>
    (whole!.length - at) % groupSize ? '' : groupSeparator,
  );
  const number = fraction ? grouped + decimalMark + fraction : grouped;
  return (digits[0] === '-' ? negative : positive).map((layout) => layout.replace('#', () => number));
}

/**
 * An amount as text to bind to a PostgreSQL `money` parameter. The currency is not in it: pass
 * `currency` to have any other refused.
 *
 * @example
 * toPostgresMoney(money('1234.50', EUR), { locale: 'de_DE.UTF-8' }); // '1234,50'
 * toPostgresMoney(money('19.99', USD), { locale: 'ja_JP.UTF-8' });
 * // => throws ROUNDING_REQUIRED
 *
 * @throws `ROUNDING_REQUIRED` if the server would round it; `OVERFLOW` if it is too large for the type;
 * `CURRENCY_MISMATCH` if it is not in `currency`; `INVALID_ARGUMENT` for an unknown locale or bad overrides.
 */
export function toPostgresMoney(a: Money, options: PostgresMoneyOptions): string {
  const { decimalMark, fractionDigits } = readOptions(options);
  const { locale, currency } = options;
  const { digits, scale } = majorUnits(a, fractionDigits);
  if (currency !== undefined) checkCurrency(a, readCurrency(currency));
  if (scale > fractionDigits) {
    fail(
      'ROUNDING_REQUIRED',
      'PostgreSQL keeps {fractionDigits} decimals under {locale}, and would round {a}. Use a NUMERIC column, or round() to {fractionDigits} decimals.',
      { a, fractionDigits, locale },
    );
  }
  if (!fitsInt64(digits))
    fail('OVERFLOW', "{a} does not fit PostgreSQL's money type. Use a NUMERIC column.", { a });
  return placePoint(digits, scale).replace('.', () => decimalMark);
}

/**
 * Reads the text of a PostgreSQL `money` value into a snapshot for `money()`. It takes only what the
 * server prints under that locale.
 *
 * @example
 * const column = { currency: EUR, locale: 'de_DE.UTF-8' };
 * toDecimal(money(fromPostgresMoney('-1.234,50 €', column))); // '-1234.50'
 * fromPostgresMoney('$1,234.50', column); // throws INVALID_SNAPSHOT
 *
 * @throws `INVALID_SNAPSHOT` for null, a number and any other text; `INVALID_ARGUMENT` for a missing
 * currency, an unknown locale or bad overrides; `LIMIT_EXCEEDED` past 10,000 characters;
 * `ROUNDING_REQUIRED` if a currency that is not decimal cannot hold the amount.
 */
export function fromPostgresMoney<Code extends string>(
  text: unknown,
  options: PostgresMoneyOptions<Code> & { readonly currency: Currency<Code> },
): Snapshot<string, Code> {
  const conventions = readOptions(options);
  const currency = readCurrency(options.currency);
  if (typeof text !== 'string')
    return invalid('The money column', text, 'the text that PostgreSQL prints', DAMAGED);

  // The digits alone are the stored integer. Printing it again proves the point, the sign and the locale.
  const given = plain(checkLength(text));
  const magnitude = given.replace(/\D/g, '').replace(/^0+/, '');
  const digits = (magnitude ? [magnitude, `-${magnitude}`] : ['0']).find(
    (candidate) => fitsInt64(candidate) && printed(candidate, conventions).includes(given),
  );
  if (digits === undefined) {
    fail(
      DAMAGED,
      'The money column holds {value}, but under {locale} PostgreSQL prints money like {example}. Check SHOW lc_monetary, or pass overrides.',
      { value: text, locale: options.locale, example: printed('-1234567', conventions)[0] },
    );
  }
  return snapshotOfText(placePoint(digits, conventions.fractionDigits), currency);
}
