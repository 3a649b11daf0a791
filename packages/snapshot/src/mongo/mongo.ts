import type { Currency, Money, Snapshot } from '@exactmoney/core';
import {
  checkMoneyFields,
  checkObject,
  checkOptionNames,
  fail,
  invalid,
  parseDecimal,
  placePoint,
} from '@exactmoney/core/internal';
import { readStoredCurrency, writeStoredCurrency, type CurrencySource } from '../fields/stored-currency.js';
import { DAMAGED, readStoredDecimal, snapshotOfText } from '../fields/stored-numbers.js';
import { majorUnits } from '../sql/decimal-column.js';

/** Money in MongoDB. `amount` is in major units, so the server can compare and add across scales. */
export interface MongoMoney<Decimal> {
  readonly amount: Decimal;
  readonly currency: string;
  readonly exponent: number;
  /** Only for a base other than ten. */
  readonly base?: string;
}

const MOST_DIGITS = 34;
const MOST_DECIMALS = 6176;

/**
 * An amount as a document with a Decimal128. Pass the class from your driver.
 *
 * @example
 * import { Decimal128 } from 'bson';
 * const price = money('19.99', USD);
 * const { amount, currency, exponent } = toMongo(price, { Decimal128 });
 * [String(amount), currency, exponent]; // ['19.99', 'USD', 2]
 *
 * @throws `OVERFLOW` past the 34 digits or 6,176 decimals of a Decimal128.
 */
export function toMongo<Decimal>(
  a: Money,
  options: { readonly Decimal128: { fromString(text: string): Decimal } },
): MongoMoney<Decimal> {
  checkOptionNames(options, ['Decimal128']);
  if (typeof options?.Decimal128?.fromString !== 'function')
    invalid('options', options, '{ Decimal128 }, from mongodb or bson');
  const { digits, scale } = majorUnits(a);
  if (digits.replace('-', '').length > MOST_DIGITS || scale > MOST_DECIMALS) {
    fail('OVERFLOW', '{a} does not fit the 34 digits of a Decimal128. Store toSnapshot() instead.', { a });
  }
  const amount = options.Decimal128.fromString(
    scale > MOST_DIGITS ? `${digits}E-${scale}` : placePoint(digits, scale),
  );
  return { amount, ...writeStoredCurrency(a.currency, String, undefined) } as MongoMoney<Decimal>;
}

/**
 * Reads the document of `toMongo` into a snapshot for `money()`. A Decimal128 keeps its decimals, so
 * the scale comes back too. For a document with no `exponent`, pass the currency or a look-up.
 *
 * @example
 * import { Decimal128 } from 'bson';
 * const amount = Decimal128.fromString('19.99');
 * toDecimal(money(fromMongo({ amount, currency: 'USD', exponent: 2 })));
 * // => '19.99'
 *
 * @throws `INVALID_SNAPSHOT` for a missing or damaged field, or an amount that is a double.
 */
export function fromMongo<Code extends string = string>(
  document: object,
  options?: { readonly currency?: CurrencySource<Code> | undefined },
): Snapshot<string, Code> {
  checkOptionNames(options, ['currency']);
  checkObject(document, 'A document', DAMAGED);
  // With a scale, the amount would be in minor units.
  if (Reflect.get(document, 'scale') != null) {
    fail(
      DAMAGED,
      'This document has a scale, so toMongo() did not write it. If its amount is in minor units, use fromColumns() or fromJson(). If in major units, leave the scale out.',
    );
  }
  const text = readStoredDecimal(Reflect.get(document, 'amount'), 'amount');
  const currency = readStoredCurrency(document, String, options?.currency);
  if ('scale' in document && mayBeMinorUnits(text, currency)) {
    fail(
      DAMAGED,
      'scale is empty, so the amount {value} may be in minor or major units. If minor, fill in the scale and use fromColumns(). If major, leave the scale out.',
      { field: 'scale', value: text },
    );
  }
  const snapshot = currency.base === 10 ? keepingDecimals(text, currency) : snapshotOfText(text, currency);
  checkMoneyFields(document, snapshot);
  return snapshot as Snapshot<string, Code>;
}

/** Whether a document of `toColumns` that lost its scale could hold this text, and mean another amount. */
function mayBeMinorUnits(text: string, currency: Currency): boolean {
  const { digits, scale } = parseDecimal(text)!;
  return scale === 0 && digits !== '0' && currency.exponent > 0;
}

function keepingDecimals(text: string, currency: Currency): Snapshot {
  const { digits, scale } = parseDecimal(text, Math.max(parseDecimal(text)!.scale, currency.exponent))!;
  return { amount: digits, currency, scale };
}
