import type { Currency, Money, Snapshot } from '@exactmoney/core';
import {
  checkCurrency,
  checkLength,
  checkOptionNames,
  engineOf,
  fail,
  invalid,
  parseDecimal,
  placePoint,
  readCurrency,
  readScale,
  textOf,
  type Digits,
} from '@exactmoney/core/internal';
import { readStoredDecimal, snapshotOfText } from '../fields/stored-numbers.js';

/** The column's declaration: `NUMERIC(precision, scale)`. As in SQL, a precision alone means scale 0. */
export interface DecimalColumnOptions {
  readonly precision?: number | undefined;
  readonly scale?: number | undefined;
  /** The currency that the column is read in. Any other is refused. */
  readonly currency?: Currency | undefined;
}

/** The amount in major units, with its own decimals or, given `least`, without padding zeros past that. */
export function majorUnits(a: Money, least?: number): Digits {
  return (
    parseDecimal(textOf(a), least) ??
    fail('ROUNDING_REQUIRED', '{a} has no decimal form. Store it with toColumns().', { a })
  );
}

/**
 * An amount in major units, as text for one `NUMERIC` or `DECIMAL` column. The currency is not in it.
 * Pass the column's precision and scale: a database rounds further decimals silently.
 *
 * @example
 * toDecimalColumn(money('19.99', USD), { precision: 12, scale: 2 }); // '19.99'
 * toDecimalColumn(money('19.995', USD), { precision: 12, scale: 2 });
 * // => throws ROUNDING_REQUIRED
 *
 * @throws `ROUNDING_REQUIRED` if the column would round it; `OVERFLOW` if it is too large for the column;
 * `CURRENCY_MISMATCH` for another currency than the option's.
 */
export function toDecimalColumn(a: Money, options?: DecimalColumnOptions): string {
  engineOf(a);
  checkOptionNames(options, ['precision', 'scale', 'currency']);
  if (options?.currency !== undefined) checkCurrency(a, readCurrency(options.currency));
  const { precision, scale: given = precision === undefined ? undefined : 0 } = options ?? {};
  if (precision !== undefined && !(Number.isInteger(precision) && precision > 0))
    invalid('precision', precision, 'a positive integer');
  const room = given === undefined ? Infinity : readScale(given, 'scale');

  const { digits, scale } = majorUnits(a, room < a.scale ? room : undefined);
  if (scale > room) {
    fail(
      'ROUNDING_REQUIRED',
      'A column of scale {room} would round {a}. Widen the column to scale {scale}, or round() to {room} decimals.',
      {
        a,
        room,
        scale,
      },
    );
  }
  if (
    precision !== undefined &&
    digits !== '0' &&
    digits.replace('-', '').length - scale > precision - room
  ) {
    fail(
      'OVERFLOW',
      '{a} does not fit a column of precision {precision} and scale {room}. Widen the column.',
      { a, precision, room },
    );
  }
  return checkLength(placePoint(digits, scale));
}

/**
 * Reads one decimal column into a snapshot for `money()`: from text, Prisma's decimal object or a
 * Decimal128. Padding zeros past the currency's exponent go.
 *
 * @example
 * toDecimal(money(fromDecimalColumn('19.9900', USD))); // '19.99'
 * toDecimal(money(fromDecimalColumn('1E-8', BTC))); // '0.00000001'
 *
 * @throws `INVALID_SNAPSHOT` for null, `'NaN'` and any JavaScript number, which may have lost digits.
 */
export function fromDecimalColumn<Code extends string>(
  value: unknown,
  currency: Currency<Code>,
): Snapshot<string, Code> {
  return snapshotOfText(readStoredDecimal(value, 'The decimal column'), readCurrency(currency));
}
